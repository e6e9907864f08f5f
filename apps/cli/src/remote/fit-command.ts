import { InvalidArgumentError, type Command } from 'commander';
import { enumOption, examples, parseNumber } from '../options.ts';
import { usageError } from '../output/failure.ts';
import { print } from '../output/print.ts';
import { Api } from './api.ts';
import { describeFit, FIT_FIELDS, type Fit } from './fit-report.ts';
import { remote, type RemoteOptions } from './remote-command.ts';
import { runJob, type JobOptions } from './report-job.ts';

interface Options extends RemoteOptions, JobOptions {
  family?: string;
  controls: boolean;
  all?: boolean;
  days?: number;
  startsAt?: string;
  name?: string;
  idempotencyKey?: string;
}

const FAMILIES = ['EXPONENTIAL', 'UNIFORM', 'LOGIT', 'LOGNORMAL', 'WEIBULL', 'CONSTANT_ELASTICITY'];

/** The server checks the calendar; Date would turn 30 February into March. */
function parseInstant(text: string): string {
  if (text === 'now') return new Date().toISOString();
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return `${text}T00:00:00Z`;
  if (/^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/.test(text)) return text;
  throw new InvalidArgumentError('Write now, 2027-03-01 or 2027-03-01T09:00:00+01:00.');
}

function seasonOf({ days, startsAt, name, idempotencyKey }: Options): object | undefined {
  if (days !== undefined && startsAt !== undefined) return { days, startsAt, name, idempotencyKey };
  if ((days ?? startsAt ?? name) !== undefined)
    throw usageError('A scenario needs both --starts-at and --days.');
  return undefined;
}

async function fitOne(api: Api, sku: string, options: Options): Promise<void> {
  const season = seasonOf(options);
  const { family, controls } = options;
  const { fit } = await api.mutate<{ fit: Fit }>(
    'demandFit',
    { sku, family, controls },
    `fit { ${FIT_FIELDS} }`,
  );
  const { scenario } = season
    ? await api.mutate<{ scenario: { id: string } }>(
        'scenarioCreateFromFit',
        { ...season, fitId: fit.id },
        'scenario { id name }',
      )
    : { scenario: null };
  print(options, { fit, scenario }, () => [
    ...describeFit(fit),
    scenario !== null && `Created scenario ${scenario.id}.`,
  ]);
}

async function fit(sku: string | undefined, options: Options): Promise<void> {
  if ((sku === undefined) === !options.all) throw usageError('Give a SKU or --all.');
  if (sku !== undefined) return fitOne(new Api(options), sku, options);
  const season = seasonOf(options);
  if (!season || options.family !== undefined || !options.controls) {
    throw usageError('--all needs --starts-at and --days, and takes neither --family nor --no-controls.');
  }
  await runJob(
    new Api(options),
    'scenarioBulkCreateFromFits',
    { ...season, refit: true },
    { ...options, wait: true },
  );
}

export function addFitCommand(program: Command): void {
  const command = program
    .command('fit')
    .summary('fit a demand curve to sales, and plan a season with it')
    .description(
      "Fits a demand curve to a product's sales. With --starts-at and --days it also creates a scenario.",
    )
    .argument('[sku]', 'the product')
    .option('--all', 'fit and plan every product')
    .addOption(enumOption('--family <family>', 'instead of the one that predicts best', FAMILIES))
    .option('--no-controls', 'fit price alone, without weekday and trend')
    .option(
      '--starts-at <time>',
      "the season's start: now, a date (midnight UTC), or a time with its offset",
      parseInstant,
    )
    .option('--days <days>', "the season's length", parseNumber)
    .option('--name <name>', "the scenario's name")
    .option('--idempotency-key <key>', 'with --all: a retry with the same key joins the first job');
  remote(command)
    .addHelpText('after', examples('rungs fit COAT-1', 'rungs fit --all --starts-at 2027-03-01 --days 90'))
    .action(fit);
}
