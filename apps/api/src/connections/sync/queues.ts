import { setTimeout as sleep } from 'node:timers/promises';
import { defineSingleJob } from '../../jobs/single-job.ts';
import { inTransaction } from '../../server/database/transaction.ts';
import { isDatabaseLost } from '../../server/errors/public-error.ts';
import { refusal } from '../../server/errors/refusal.ts';
import type { Services } from '../../server/runtime/context.ts';
import type { Queue } from '../../server/runtime/queues.ts';
import { runRound } from './run-round.ts';

const TICK_MILLISECONDS = 400;
const LOCK_RETRY_MILLISECONDS = 200;
const ROUNDS_AT_ONCE = 4;

interface Message {
  readonly connectionId: string;
}

/** A message that fails or finds its connection busy is dropped: the next is never far behind. */
export const pollQueue: Queue<Message & { dueAt: number }> = {
  name: 'connection-poll',
  options: { retryLimit: 0, deleteAfterSeconds: 60 },
  concurrency: () => ROUNDS_AT_ONCE,
  async handle(services, { connectionId: id, dueAt }, { signal }) {
    // Messages that piled up while every worker was busy are answered by the first of them.
    const answered = await services.prisma.connection.count({
      where: {
        id,
        state: 'CONNECTED',
        OR: [{ caughtUpAt: { gt: new Date(dueAt) } }, { lastErrorAt: { gt: new Date(dueAt) } }],
      },
    });
    if (answered === 0) await runRound(services, id, { whole: false, signal });
  },
};

export const syncJob = defineSingleJob<Message>('CONNECTION_SYNC', async (context, { connectionId }, job) => {
  for (;;) {
    const outcome = await runRound(context, connectionId, { whole: true, signal: job.signal });
    if (outcome !== 'busy' && outcome.error !== null) throw refusal('CONFLICT', null, outcome.error);
    await job.progress({ done: outcome === 'busy' ? 0 : 1 });
    if (outcome !== 'busy') return undefined;
    await sleep(LOCK_RETRY_MILLISECONDS, undefined, { signal: job.signal });
  }
});

async function sendDuePolls(services: Services): Promise<void> {
  const now = services.now();
  const isDue = `SELECT id FROM "Connection" WHERE state <> 'DISCONNECTED' AND "nextPollAt" <= $1`;
  if ((await services.pool.query(isDue, [now])).rowCount === 0) return;
  await inTransaction(services, async (tx) => {
    // Counted from when the poll was due, so that the ticks add nothing to the interval.
    const due = await tx.$queryRawUnsafe<Message[]>(
      `UPDATE "Connection" SET "nextPollAt" = greatest("nextPollAt", $1::timestamptz - interval '0.5 s') + "pollSeconds" * interval '1 s'
      WHERE id IN (${isDue} FOR NO KEY UPDATE SKIP LOCKED) RETURNING id AS "connectionId"`,
      now,
    );
    await services.queues.send(
      tx,
      pollQueue,
      due.map((message) => ({ ...message, dueAt: now.getTime() })),
    );
  });
}

/** Queues each connection's poll when it is due, more often than cron could. Any number of workers may run this. */
export function keepPolling(services: Services): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const run = async (): Promise<void> => {
    while (await sleep(TICK_MILLISECONDS, true, { signal }).catch(() => false)) {
      await sendDuePolls(services).catch((error: unknown) => {
        if (!isDatabaseLost(error)) services.logger.error({ err: error }, 'could not queue polls');
      });
    }
  };
  const running = run();
  return () => {
    stopping.abort();
    return running;
  };
}
