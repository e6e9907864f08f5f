import type { JobItem } from '@rungs/db';
import { toMessage, type Wording } from '@rungs/pricing-core/internal';
import { inTransaction } from '../server/database/transaction.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import { endJob, failureMessage, type JobMessage } from './job-lifecycle.ts';

export interface BatchMessage extends JobMessage {
  readonly from: number;
  readonly to: number;
}

export interface ItemOutcome {
  readonly state: 'SUCCEEDED' | 'SKIPPED' | 'FAILED';
  /** The id of what was made. */
  readonly resultId?: string;
  readonly message?: Wording;
}

export type CommitItem = (tx: Transaction) => Promise<ItemOutcome>;

/** Does the slow part outside any transaction, and returns the part that stores the result. */
export type PrepareItem<Input> = (context: Context, input: Input, subjectId: string) => Promise<CommitItem>;

class NotWanted extends Error {}

/** Marks the item in the transaction that holds its work, so a repeated message cannot do the work twice. */
async function settle(tx: Transaction, context: Context, item: JobItem, commit: CommitItem): Promise<void> {
  const { state, resultId = null, message: wording } = await commit(tx);
  const { message = null, parameters = [] } = wording === undefined ? {} : toMessage(wording);
  const [job] = await tx.$queryRaw<{ total: number; done: number; failed: number }[]>`
    WITH item AS (
      UPDATE "JobItem" SET state = ${state}::"JobItemState", "resultId" = ${resultId}, message = ${message},
        parameters = ${parameters.length > 0 ? JSON.stringify(parameters) : null}::jsonb
      WHERE "jobId" = ${item.jobId} AND position = ${item.position} AND state = 'PENDING'
      RETURNING state)
    UPDATE "Job" SET
      done = done + (item.state <> 'FAILED')::int,
      failed = failed + (item.state = 'FAILED')::int,
      skipped = skipped + (item.state = 'SKIPPED')::int
    FROM item WHERE id = ${item.jobId} AND "Job".state = 'RUNNING'
    RETURNING total, done, failed`;
  // The job was cancelled, or another worker holds the same batch and got here first.
  if (!job) throw new NotWanted();
  if (job.done + job.failed < job.total) return;
  await endJob(
    tx,
    context,
    item.jobId,
    job.done > 0 ? { state: 'SUCCEEDED' } : { state: 'FAILED', error: 'Every item failed.' },
  );
}

export async function workOffBatch<Input>(
  context: Context,
  { jobId, from, to }: BatchMessage,
  input: Input,
  prepare: PrepareItem<Input>,
  signal: AbortSignal,
): Promise<void> {
  const items = await context.prisma.jobItem.findMany({
    where: { jobId, position: { gte: from, lt: to }, state: 'PENDING' },
    orderBy: { position: 'asc' },
  });
  for (const item of items) {
    signal.throwIfAborted();
    const store = (commit: CommitItem): Promise<boolean> =>
      inTransaction(context, (tx) => settle(tx, context, item, commit)).then(
        () => true,
        (error: unknown) => {
          if (error instanceof NotWanted) return false;
          throw error;
        },
      );
    const stored = await prepare(context, input, item.subjectId)
      .then(store)
      .catch((error: unknown) => {
        const message = failureMessage(error, context, signal);
        return store(() => Promise.resolve({ state: 'FAILED', message }));
      });
    if (!stored && (await context.prisma.job.count({ where: { id: jobId, state: 'RUNNING' } })) === 0) return;
  }
}
