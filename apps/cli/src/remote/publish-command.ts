import type { Command } from 'commander';
import { examples } from '../options.ts';
import { failure, usageError } from '../output/failure.ts';
import { bullets, print, printable } from '../output/print.ts';
import { Api, USER_ERROR } from './api.ts';
import { JOB } from './follow-job.ts';
import { graphql } from './graphql.ts';
import { remote, type RemoteOptions } from './remote-command.ts';
import { reportJob, type JobOptions } from './report-job.ts';
import { scenarioFilter, withFilterOptions, type FilterOptions } from './scenario-filter.ts';

interface Options extends RemoteOptions, JobOptions, FilterOptions {
  scenario?: string;
  all?: boolean;
  overrideReason?: string;
}

const LATEST_LADDER = graphql(`
  query LatestLadder($id: ID!) {
    scenario(id: $id) {
      latestLadder {
        id
      }
    }
  }
`);

const PUBLISH_ONE = graphql(
  `
    mutation LadderPublish($input: LadderPublishInput!) {
      payload: ladderPublish(input: $input) {
        ladder {
          id
          version
          forecastWarnings {
            code
            message
          }
          publication {
            id
            state
          }
          scenario {
            id
            name
            product {
              sku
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

const PUBLISH_MANY = graphql(
  `
    mutation LadderBulkPublish($input: LadderBulkPublishInput!) {
      payload: ladderBulkPublish(input: $input) {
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

async function latestLadderId(api: Api, id: string): Promise<string> {
  const { scenario } = await api.query(LATEST_LADDER, { id });
  if (!scenario) throw failure('NOT_FOUND', `There is no scenario ${id}.`);
  if (!scenario.latestLadder)
    throw failure('NOT_FOUND', `Scenario ${id} has no ladder yet. Recompute it first.`);
  return scenario.latestLadder.id;
}

async function publishOne(api: Api, ladderId: string, options: Options): Promise<void> {
  const result = await api.mutate(PUBLISH_ONE, { ladderId, overrideReason: options.overrideReason });
  const { version, publication, scenario, forecastWarnings } = result.ladder;
  const outcome = publication?.state === 'PENDING' ? "waits for a second person's approval" : 'is published';
  print(options, result, () => [
    printable(`Version ${version} of "${scenario.name}" for ${scenario.product.sku} ${outcome}.`),
    bullets(forecastWarnings.map(({ message }) => message)),
  ]);
}

async function publish(ladderId: string | undefined, options: Options): Promise<void> {
  const filter = scenarioFilter(options);
  if ([ladderId, options.scenario, filter, options.all].filter((given) => given !== undefined).length !== 1) {
    throw usageError('Give exactly one of: a ladder id, --scenario, filters, --all.');
  }
  const api = new Api(options);
  if (ladderId !== undefined) return publishOne(api, ladderId, options);
  if (options.scenario !== undefined)
    return publishOne(api, await latestLadderId(api, options.scenario), options);
  if (options.overrideReason !== undefined) {
    throw usageError('--override-reason is for one ladder at a time: give its id, or --scenario.');
  }
  const { job } = await api.mutate(PUBLISH_MANY, { filter });
  await reportJob(api, job, { ...options, wait: true, warnings: true });
}

export function addPublishCommand(program: Command): void {
  const command = program
    .command('publish')
    .summary('make ladders set the posted price')
    .description(
      'Publishes one ladder, or the latest ladder of many scenarios. A ladder that is not robust, or that would cut the price, is refused.',
    )
    .argument('[ladder-id]', 'this ladder; an earlier version is the rollback')
    .option('--scenario <id>', "this scenario's latest ladder")
    .option(
      '--override-reason <reason>',
      'publish one ladder although it breaks the promise; this is recorded',
    );
  withFilterOptions(command)
    .option('--all', 'every scenario that is not archived')
    .option('--items', 'list the result of every scenario');
  remote(command)
    .addHelpText(
      'after',
      examples(
        'rungs publish --sku COAT-1',
        'rungs publish LADDER_ID --override-reason "Clearing water-damaged stock"',
      ),
    )
    .action(publish);
}
