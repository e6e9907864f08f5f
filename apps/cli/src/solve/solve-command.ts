import type { Command } from 'commander';
import { examples, jsonOption, parseList, parseNumber, toEnumValue } from '../options.ts';
import { addRuleOptions } from './rule-options.ts';
import {
  CURVE_EXAMPLES,
  parseCalendar,
  parseCurve,
  parseNamedNumbers,
  parseRungs,
  parseSizes,
  type SolveFlags,
} from './solve-flags.ts';

const CURVES = `
Curves (the share of shoppers who would pay each price):
${CURVE_EXAMPLES.map((example) => `  ${example}`).join('\n')}

Policies: recommended (the default), paced-ladder, stock-ladder, guaranteed, discounted, fixed,
  myopic-optimal, custom-ladder, calendar`;

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .summary('print a ladder, its verdict and its projection')
    .description(
      'Prints a ladder, whether shoppers gain by waiting, and what it earns. Flags override the file.',
    )
    .argument('[file]', 'a JSON file holding an EvaluateInput, or - for standard input')
    .optionsGroup('Market:')
    .option('--stock <units>', 'units to sell', parseNumber)
    .option('--days <days>', "the season's length", parseNumber)
    .option('--arrivals-per-day <shoppers>', 'average traffic', parseNumber)
    .option('--arrival-pattern <weights>', 'relative traffic in equal slices of the season: 3,2,1', (text) =>
      parseList(text).map(parseNumber),
    )
    .option('--curve <curve>', 'the demand curve; see below', parseCurve)
    .option('--monitoring-cost <amount>', 'what watching the price costs a shopper a day', parseNumber)
    .option('--salvage-value <amount>', 'what a leftover unit fetches', parseNumber)
    .option(
      '--uncertainty <doubts>',
      'how far off demand may be: traffic=0.4,willingness-to-pay=0.15',
      parseNamedNumbers,
    )
    .option(
      '--returns <returns>',
      'the share that comes back, and after how long: share=0.3,days=14',
      parseNamedNumbers,
    )
    .option(
      '--sizes <stock=share,…>',
      "each size's stock and relative share of shoppers: 20=1,50=2,30=1",
      parseSizes,
    )
    .option('--unit-cost <amount>', 'what a unit cost')
    .option('--currency <code>', 'USD when left out', toEnumValue)
    .optionsGroup('Policy:')
    .option('--policy <kind>', 'see below', toEnumValue)
    .option('--discount-rate <rate>', 'discounted: per day; tuned when left out', parseNumber)
    .option('--drift <amount>', 'discounted: how far the price slides a day', parseNumber)
    .option('--rungs <stock=price,…>', 'a custom ladder: 100=39.99,40=49.99', parseRungs)
    .option(
      '--calendar <day=price,…>',
      'a calendar of prices: 0=60,30=45; 30=45@0.5 applies only if under half has sold',
      parseCalendar,
    );
  addRuleOptions(command)
    .optionsGroup('Options:')
    .option('--day <day>', 'show the rungs of this day of the season', parseNumber, 0)
    .option('--all-rungs', 'list every rung of a long ladder (JSON always does)')
    .option('--require-robust', 'exit with 1 if shoppers gain by waiting')
    .addOption(jsonOption())
    .addHelpText('after', CURVES)
    .addHelpText(
      'after',
      examples(
        'rungs solve --stock 100 --days 60 --arrivals-per-day 20 --curve exponential:mean=40 --max-rungs 5',
        'rungs solve season.json --uncertainty traffic=0.4 --returns share=0.3,days=14',
        'rungs solve season.json --json',
        'rungs solve season.json --calendar 0=90,30=60 --require-robust',
      ),
    )
    .action(async (file: string | undefined, flags: SolveFlags) => {
      const { runSolve } = await import('./run-solve.ts');
      await runSolve(file, flags);
    });
}
