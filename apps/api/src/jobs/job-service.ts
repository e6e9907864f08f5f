import type { Job, JobItem, JobItemState, Prisma } from '@rungs/db';
import { z } from 'zod';
import { recordAudit } from '../access/record-audit.ts';
import { batched } from '../server/database/loaders.ts';
import { inTransaction } from '../server/database/transaction.ts';
import { notFound, refusal } from '../server/errors/refusal.ts';
import { type Page, type PageArgs, readNewestFirst, readPage } from '../server/graphql/pages.ts';
import type { Context } from '../server/runtime/context.ts';
import { endJob } from './job-lifecycle.ts';

export const loadJob = batched(
  ({ prisma }, ids) => prisma.job.findMany({ where: { id: { in: ids } } }),
  (job) => job.id,
);

export function listJobs(
  { prisma }: Context,
  page: PageArgs,
  where: Prisma.JobWhereInput,
): Promise<Page<Job>> {
  return readNewestFirst(
    page,
    (query) => prisma.job.findMany({ ...query, where: { ...where, ...query.where } }),
    () => prisma.job.count({ where }),
  );
}

export function listJobItems(
  { prisma }: Context,
  page: PageArgs,
  where: { jobId: string; state?: JobItemState },
): Promise<Page<JobItem>> {
  return readPage(page, {
    cursor: z.int32(),
    cursorOf: (item) => item.position,
    fetch: (after, take) =>
      prisma.jobItem.findMany({
        where: { ...where, position: { gt: after ?? -1 } },
        orderBy: { position: 'asc' },
        take,
      }),
    count: () => prisma.jobItem.count({ where }),
  });
}

export function cancelJob(context: Context, jobId: string): Promise<Job> {
  const field = ['input', 'jobId'];
  return inTransaction(context, async (tx) => {
    const cancelled = await endJob(tx, context, jobId, { state: 'CANCELLED' });
    if (cancelled) {
      await recordAudit(tx, context, { action: 'jobCancel', subjectId: jobId, summary: 'Cancelled a job.' });
      return cancelled;
    }
    const job = await tx.job.findUnique({ where: { id: jobId } });
    if (!job) throw notFound(field, 'job', jobId);
    if (job.state !== 'CANCELLED') throw refusal('CONFLICT', field, 'The job has already ended.');
    return job;
  });
}
