import { inTransaction } from '../server/database/transaction.ts';
import type { Queue } from '../server/runtime/queues.ts';
import { endJob } from './job-lifecycle.ts';

/** Fails jobs that no message is left for: those that used up their retries, or were under way during a backup. */
export const orphanedJobsQueue: Queue = {
  name: 'orphaned-jobs',
  cron: '* * * * *',
  async handle(services) {
    const orphans = await services.prisma.$queryRaw<{ id: string }[]>`
      SELECT id FROM "Job" WHERE state IN ('QUEUED', 'RUNNING') AND NOT EXISTS (
        SELECT FROM pgboss.job message
        WHERE message.name = "Job".kind AND message.state < 'completed' AND message.data->>'jobId' = "Job".id)`;
    const error = 'The job was interrupted and could not go on. Start it again.';
    for (const { id } of orphans) {
      await inTransaction(services, (tx) => endJob(tx, services, id, { state: 'FAILED', error }));
    }
  },
};
