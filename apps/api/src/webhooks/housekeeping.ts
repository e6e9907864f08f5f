import type { Queue } from '../server/runtime/queues.ts';
import { DAY_MILLISECONDS } from '../server/runtime/time.ts';

const LOG_DAYS = 30;

/** Trims the delivery log, and removes what is left of deleted endpoints. */
export const housekeepingQueue: Queue = {
  name: 'webhook-housekeeping',
  cron: '17 * * * *',
  async handle({ prisma, now }) {
    const olderThan = (days: number): { lt: Date } => ({
      lt: new Date(now().getTime() - days * DAY_MILLISECONDS),
    });
    await prisma.webhookDelivery.deleteMany({ where: { createdAt: olderThan(LOG_DAYS) } });
    await prisma.webhookEndpoint.deleteMany({ where: { deletedAt: olderThan(1) } });
  },
};
