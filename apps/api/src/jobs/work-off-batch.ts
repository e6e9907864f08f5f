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

/** Stores the results of several subjects, and returns their outcomes by subject. */
export type CommitItems = (tx: Transaction) => Promise<Map<string, ItemOutcome>>;

/**
 * A short cut for items that are too quick to have queries and a commit of their own. Whatever it leaves out, or fails
 * to store, is then done alone.
 */
export type PrepareTogether<Input> = (
  context: Context,
  input: Input,
  subjectIds: string[],
  signal: AbortSignal,
) => AsyncIterable<CommitItems>;

export interface ItemWork<Input> {
  readonly prepare: PrepareItem<Input>;
  readonly together?: PrepareTogether<Input>;
}

class NotWanted extends Error {}

/** Marks items in the transaction that holds their work, so a repeated message cannot do the work twice. */
async function settle(
  tx: Transaction,
  context: Context,
  jobId: string,
  outcomes: (ItemOutcome & Pick<JobItem, 'position'>)[],
): Promise<void> {
  const rows = outcomes.map(({ message: wording, ...outcome }) => {
    const { message = null, parameters = [] } = wording === undefined ? {} : toMessage(wording);
    return { ...outcome, message, parameters: parameters.length > 0 ? parameters : null };
  });
  const [job] = await tx.$queryRaw<{ total: number; done: number; failed: number }[]>`
    WITH item AS (
      UPDATE "JobItem" SET state = o.state, "resultId" = o."resultId", message = o.message, parameters = o.parameters
      FROM jsonb_populate_recordset(NULL::"JobItem", ${JSON.stringify(rows)}::jsonb) o
      WHERE "JobItem"."jobId" = ${jobId} AND "JobItem".position = o.position AND "JobItem".state = 'PENDING'
        AND "JobItem".position = ANY(${rows.map(({ position }) => position)}::int[])
      RETURNING o.state),
    counted AS (
      SELECT count(*) AS marked, count(*) FILTER (WHERE state = 'FAILED') AS failures,
        count(*) FILTER (WHERE state = 'SKIPPED') AS skips FROM item)
    UPDATE "Job" SET done = done + marked - failures, failed = failed + failures, skipped = skipped + skips
    FROM counted WHERE id = ${jobId} AND state = 'RUNNING' AND marked = ${rows.length}
    RETURNING total, done, failed`;
  // The job was cancelled, or another worker holds the same batch and got here first.
  if (!job) throw new NotWanted();
  if (job.done + job.failed < job.total) return;
  await endJob(
    tx,
    context,
    jobId,
    job.done > 0 ? { state: 'SUCCEEDED' } : { state: 'FAILED', error: 'Every item failed.' },
  );
}

export async function workOffBatch<Input>(
  context: Context,
  { jobId, from, to }: BatchMessage,
  input: Input,
  { prepare, together }: ItemWork<Input>,
  signal: AbortSignal,
): Promise<void> {
  const items = await context.prisma.jobItem.findMany({
    where: { jobId, position: { gte: from, lt: to }, state: 'PENDING' },
    orderBy: { position: 'asc' },
  });
  const left = new Set(items);

  /** Resolves to whether the job goes on. */
  async function store(among: JobItem[], commit: CommitItems): Promise<boolean> {
    try {
      const stored = await inTransaction(context, async (tx) => {
        const outcomes = await commit(tx);
        const marks = among.flatMap(({ subjectId, position }) => {
          const outcome = outcomes.get(subjectId);
          return outcome ? [{ ...outcome, position }] : [];
        });
        await settle(tx, context, jobId, marks);
        return outcomes;
      });
      for (const item of among) if (stored.has(item.subjectId)) left.delete(item);
      return true;
    } catch (error) {
      if (!(error instanceof NotWanted)) throw error;
      return (await context.prisma.job.count({ where: { id: jobId, state: 'RUNNING' } })) > 0;
    }
  }

  const subjectIds = items.map(({ subjectId }) => subjectId);
  for await (const commit of together?.(context, input, subjectIds, signal) ?? []) {
    try {
      if (!(await store(items, commit))) return;
    } catch (error) {
      context.logger.warn({ err: error }, 'Items could not be stored together, and are done one by one');
    }
  }
  for (const item of left) {
    const { subjectId } = item;
    signal.throwIfAborted();
    const storeAlone = (commit: CommitItem): Promise<boolean> =>
      store([item], async (tx) => new Map([[subjectId, await commit(tx)]]));
    const goesOn = await prepare(context, input, subjectId)
      .then(storeAlone)
      .catch((error: unknown) => {
        const message = failureMessage(error, context, signal);
        return storeAlone(() => Promise.resolve({ state: 'FAILED', message }));
      });
    if (!goesOn) return;
  }
}
