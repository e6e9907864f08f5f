import { CURVE_FAMILIES } from '@rungs/pricing-core/internal';
import { type Command } from 'commander';
import { enumOption, examples, parseInstant, parseNumber } from '../options.ts';
import { usageError } from '../output/failure.ts';
import { bullets, print } from '../output/print.ts';
import { Api, USER_ERROR } from './api.ts';
import { describeFit, FIT } from './fit-report.ts';
import { JOB } from './follow-job.ts';
import { graphql, type Named } from './graphql.ts';
import { remote, type RemoteOptions } from './remote-command.ts';
import { reportJob, type JobOptions } from './report-job.ts';

interface Options extends RemoteOptions, JobOptions {
  family?: Named<'CurveFamily'>;
  controls: boolean;
  all?: boolean;
  style?: string;
  collection?: string;
  borrow?: Named<'Borrowing'>;
  like?: string;
  sellThrough?: number;
  days?: number;
  startsAt?: string;
  name?: string;
  idempotencyKey?: string;
}

const FIT_ONE = graphql(
  `
    mutation DemandFit($input: DemandFitInput!) {
      payload: demandFit(input: $input) {
        fit {
          ...Fit
        }
        userErrors {
          ...Problem
        }
      }
    }
  `,
  [FIT, USER_ERROR],
);

const PLAN_ONE = graphql(
  `
    mutation ScenarioCreateFromFit($input: ScenarioCreateFromFitInput!) {
      payload: scenarioCreateFromFit(input: $input) {
        scenario {
          id
          name
          latestLadder {
            forecastWarnings {
              code
              message
            }
          }
        }
        userErrors {
          ...Problem
        }
      }
    }
  `,
  [USER_ERROR],
);

const PLAN_ALL = graphql(
  `
    mutation ScenarioBulkCreateFromFits($input: ScenarioBulkCreateFromFitsInput!) {
      payload: scenarioBulkCreateFromFits(input: $input) {
        job {
          ...Job
        }
        userErrors {
          ...Problem
        }
      }
    }
  `,
  [JOB, USER_ERROR],
);

type Season = Pick<Named<'ScenarioCreateFromFitInput'>, 'days' | 'startsAt' | 'name' | 'idempotencyKey'>;

function seasonOf({ days, startsAt, name, idempotencyKey }: Options): Season | undefined {
  if (days !== undefined && startsAt !== undefined) return { days, startsAt, name, idempotencyKey };
  if ((days ?? startsAt ?? name) !== undefined)
    throw usageError('A scenario needs both --starts-at and --days.');
  return undefined;
}

async function fitOne(api: Api, sku: string | undefined, options: Options): Promise<void> {
  const season = seasonOf(options);
  const { style, family, controls, borrow, like, sellThrough, days } = options;
  const { fit } = await api.mutate(FIT_ONE, {
    sku,
    style,
    family,
    controls,
    borrow,
    like,
    sellThrough,
    days,
  });
  const { scenario } = season ? await api.mutate(PLAN_ONE, { ...season, fitId: fit.id }) : { scenario: null };
  const warnings = scenario?.latestLadder?.forecastWarnings.map(({ message }) => message) ?? [];
  print(options, { fit, scenario }, () => [
    ...describeFit(fit),
    scenario !== null && `Created scenario ${scenario.id}.`,
    bullets(warnings.filter((warning) => !fit.warnings.includes(warning))),
  ]);
}

async function fit(sku: string | undefined, options: Options): Promise<void> {
  const { style, collection, all, borrow, like, sellThrough } = options;
  if ([sku, style, collection, all].filter((given) => given !== undefined).length !== 1) {
    throw usageError('Give a SKU or --all, or else one of --style and --collection.');
  }
  if ((sku ?? style) !== undefined) return fitOne(new Api(options), sku, options);
  const season = seasonOf(options);
  if (!season || options.family !== undefined || !options.controls) {
    throw usageError(
      `${all ? '--all' : '--collection'} needs --starts-at and --days, and takes neither --family nor --no-controls.`,
    );
  }
  const api = new Api(options);
  const { job } = await api.mutate(PLAN_ALL, {
    ...season,
    filter: { collection },
    refit: true,
    borrow,
    like,
    sellThrough,
  });
  await reportJob(api, job, { ...options, wait: true, warnings: true });
}

export function addFitCommand(program: Command): void {
  const command = program
    .command('fit')
    .summary('fit a demand curve to sales, and plan a season with it')
    .description(
      "Fits a demand curve to a product's sales. With --starts-at and --days it also creates a scenario.",
    )
    .argument('[sku]', 'the product')
    .option('--style <code>', 'a style, with all its sizes')
    .option('--collection <name>', 'fit and plan every style of a collection')
    .option('--all', 'fit and plan every product')
    .addOption(
      enumOption('--borrow <from>', 'whose sales fill in for a thin history', ['NONE', 'COLLECTION', 'SHOP']),
    )
    .option('--like <style>', 'without sales: sell like this style or SKU')
    .option(
      '--sell-through <share>',
      'without sales: sell this share of the stock at the list price, such as 0.8',
      parseNumber,
    )
    .addOption(enumOption('--family <family>', 'instead of the one that predicts best', CURVE_FAMILIES))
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
