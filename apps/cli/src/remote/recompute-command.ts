import type { Command } from 'commander';
import { examples } from '../options.ts';
import { usageError } from '../output/failure.ts';
import { Api } from './api.ts';
import { remote, type RemoteOptions } from './remote-command.ts';
import { runJob, type JobOptions } from './report-job.ts';
import { scenarioFilter, withFilterOptions, type FilterOptions } from './scenario-filter.ts';

interface Options extends RemoteOptions, JobOptions, FilterOptions {
  all?: boolean;
  skipUnchanged?: boolean;
  publish?: boolean;
  idempotencyKey?: string;
}

async function recompute(ids: string[], options: Options): Promise<void> {
  const { skipUnchanged, publish, idempotencyKey } = options;
  const selection = { scenarioIds: ids.length > 0 ? ids : undefined, filter: scenarioFilter(options) };
  if ([options.all, ...Object.values(selection)].filter(Boolean).length > 1) {
    throw usageError('Give only one of: scenario ids, filters, --all.');
  }
  const input = { ...selection, skipUnchanged, publish, idempotencyKey };
  await runJob(new Api(options), 'ladderBulkRecompute', input, options);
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
