import { RULE_NAMES, RULES, type RuleType, type RuleValues } from '@rungs/pricing-core/internal';
import type { Command } from 'commander';
import { parseList, parseNumber } from '../options.ts';

const ARGUMENTS: { [Type in RuleType]: { name: string; parse: (text: string) => RuleValues[Type] } } = {
  amount: { name: 'amount', parse: String },
  amounts: { name: 'price,…', parse: parseList },
  share: { name: 'percent', parse: parseNumber },
  percent: { name: 'percent', parse: parseNumber },
  count: { name: 'count', parse: parseNumber },
  endings: { name: 'ending,…', parse: parseList },
};

/** A flag for each rule: `--max-rungs` for `maxRungs`. */
export function addRuleOptions(command: Command): Command {
  command.optionsGroup('Rules:');
  for (const name of RULE_NAMES) {
    const { type, description } = RULES[name];
    const flag = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    const help = description.charAt(0).toLowerCase() + description.slice(1, -1);
    command.option<unknown>(`--${flag} <${ARGUMENTS[type].name}>`, help, ARGUMENTS[type].parse);
  }
  return command;
}
