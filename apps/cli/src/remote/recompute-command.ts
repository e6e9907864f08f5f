import type { Command } from 'commander';
import { examples } from '../options.ts';
import { usageError } from '../output/failure.ts';
import { Api, USER_ERROR } from './api.ts';
import { JOB } from './follow-job.ts';
import { graphql } from './graphql.ts';
import { remote, type RemoteOptions } from './remote-command.ts';
import { reportJob, type JobOptions } from './report-job.ts';
import { scenarioFilter, withFilterOptions, type FilterOptions } from './scenario-filter.ts';

interface Options extends RemoteOptions, JobOptions, FilterOptions {
  all?: boolean;
  skipUnchanged?: boolean;
  publish?: boolean;
  idempotencyKey?: string;
}

const RECOMPUTE = graphql(
  `
    mutation LadderBulkRecompute($input: LadderBulkRecomputeInput!) {
      payload: ladderBulkRecompute(input: $input) {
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

async function recompute(ids: string[], options: Options): Promise<void> {
  const { skipUnchanged, publish, idempotencyKey } = options;
  const selection = { scenarioIds: ids.length > 0 ? ids : undefined, filter: scenarioFilter(options) };
  if ([options.all, ...Object.values(selection)].filter(Boolean).length > 1) {
    throw usageError('Give only one of: scenario ids, filters, --all.');
  }
  const api = new Api(options);
  const { job } = await api.mutate(RECOMPUTE, { ...selection, skipUnchanged, publish, idempotencyKey });
  await reportJob(api, job, options);
}

export function addRecomputeCommand(program: Command): void {
  const command = program
    .command('recompute')
    .summary('solve scenarios again, as a job')
    .description(
      'Starts a job that stores a new ladder for each scenario. One that fails does not stop the others.',
    )
    .argument('[scenario-ids...]', 'these scenarios');
  withFilterOptions(command)
    .option('--all', 'every scenario that is not archived, which is the default')
    .option('--skip-unchanged', 'skip scenarios whose latest ladder has the same inputs')
    .option('--publish', 'also publish each ladder, where that keeps the promise')
    .option('--idempotency-key <key>', 'a retry with the same key joins the first job')
    .option('--wait', 'follow the job to its end, and exit with 1 if any scenario failed')
    .option('--items', 'list the result of every scenario');
  remote(command)
    .addHelpText(
      'after',
      examples(
        'rungs recompute --wait',
        'rungs recompute --sku COAT-1 COAT-2 --wait --items',
        'rungs recompute --live --publish --wait --idempotency-key "nightly-$(date +%F)"',
      ),
    )
    .action(recompute);
}
