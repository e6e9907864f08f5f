import type { Job } from '@rungs/db';
import type { Context, Transaction } from '../server/runtime/context.ts';
import type { Queue } from '../server/runtime/queues.ts';
import { createJob, endJob, resumeJob } from './job-lifecycle.ts';
import type { JobKind } from './job-types.ts';
import { type BatchMessage, type PrepareItem, type PrepareTogether, workOffBatch } from './work-off-batch.ts';

export interface Subject {
  readonly id: string;
  /** Names the item for people, such as its SKU. */
  readonly label: string;
}

/** Subjects come in pages, so that a job over a whole catalogue never holds it in memory. */
export type SubjectPages = Iterable<readonly Subject[]> | AsyncIterable<readonly Subject[]>;

export interface ItemJob<Input> {
  /** List it in the feature's `queues`. */
  readonly queue: Queue<BatchMessage>;
  start(tx: Transaction, context: Context, input: Input, subjects: SubjectPages): Promise<Job>;
}

const BATCH_SIZE = 25;
export const SUBJECT_PAGE_SIZE = 5000;

/** Reads subjects in id order until `fetch` returns a short page. */
export async function* subjectPages(
  fetch: (query: {
    where: { id: { gt: string } };
    orderBy: { id: 'asc' };
    take: number;
  }) => Promise<Subject[]>,
): AsyncGenerator<Subject[]> {
  for (let after: string | undefined = ''; after !== undefined;) {
    const page: Subject[] = await fetch({
      where: { id: { gt: after } },
      orderBy: { id: 'asc' },
      take: SUBJECT_PAGE_SIZE,
    });
    yield page;
    after = page[SUBJECT_PAGE_SIZE - 1]?.id;
  }
}

function batchesOf(jobId: string, from: number, count: number): BatchMessage[] {
  return Array.from({ length: Math.ceil(count / BATCH_SIZE) }, (_, index) => ({
    jobId,
    from: from + index * BATCH_SIZE,
    to: from + Math.min(count, (index + 1) * BATCH_SIZE),
  }));
}

/** A job that does the same to many subjects. Each commits exactly once, and fails alone. */
export function defineItemJob<Input extends object>(
  kind: JobKind,
  prepare: PrepareItem<Input>,
  together?: PrepareTogether<Input>,
): ItemJob<Input> {
  const queue: Queue<BatchMessage> = {
    name: kind,
    // One more than there are threads keeps them busy while a result is being stored.
    concurrency: ({ solver }) => solver.threads + 1,
    async handle(services, batch, { signal }) {
      const resumed = await resumeJob(services, batch.jobId);
      if (resumed)
        await workOffBatch(resumed.context, batch, resumed.job.input as Input, { prepare, together }, signal);
    },
  };
  return {
    queue,
    async start(tx, context, input, subjects) {
      const { id } = await createJob(tx, context, kind, input);
      let total = 0;
      for await (const page of subjects) {
        await tx.$executeRaw`
          INSERT INTO "JobItem" ("jobId", position, "subjectId", label)
          SELECT ${id}, ${total}::int + n - 1, id, label
          FROM unnest(${page.map((s) => s.id)}::text[], ${page.map((s) => s.label)}::text[]) WITH ORDINALITY AS s(id, label, n)`;
        // A small job goes ahead of the nightly run over everything.
        const priority = total === 0 && page.length < SUBJECT_PAGE_SIZE / 10 ? 1 : 0;
        await context.queues.send(tx, queue, batchesOf(id, total, page.length), { priority });
        total += page.length;
      }
      if (total === 0) await endJob(tx, context, id, { state: 'SUCCEEDED' });
      return tx.job.update({ where: { id }, data: { total } });
    },
  };
}
