import { setTimeout as sleep } from 'node:timers/promises';
import { withConnection } from '@rungs/db';
import type pg from 'pg';
import { fromPrisma, PgBoss, type Queue as BossQueue, type SendOptions } from 'pg-boss';
import type { Logger } from 'pino';
import { isBusy } from '../errors/public-error.ts';
import type { Services, Transaction } from './context.ts';
import { DatabaseSockets } from './database-sockets.ts';

export interface Delivery {
  /** Counts from 0. */
  readonly retryCount: number;
  /** Aborts when the process must stop; the message then goes to another worker. */
  readonly signal: AbortSignal;
}

/** Those that can be changed once a queue exists. */
type Options = Omit<BossQueue, 'name' | 'policy' | 'partition'>;

/** A pg-boss queue. Messages arrive at least once, so `handle` must be safe to repeat. */
export interface Queue<Message extends object = object> {
  readonly name: string;
  readonly options?: Options;
  /** How many messages one process handles at once. */
  readonly concurrency?: (services: Services) => number;
  /** Sends an empty message on this schedule (UTC), for housekeeping. */
  readonly cron?: string;
  handle(services: Services, message: Message, delivery: Delivery): Promise<void>;
}

const KEEP_WAITING_DAYS = 3650;
// Ten seconds is the shortest heartbeat pg-boss allows. With the monitor below, a dead worker's message
// is handed out again within about twenty.
const DEFAULTS: Options = {
  notify: true,
  heartbeatSeconds: 10,
  expireInSeconds: 3600,
  retryLimit: 10,
  retryDelay: 1,
  deleteAfterSeconds: 3600,
  // By default a message that has waited for 14 days is deleted.
  retentionSeconds: KEEP_WAITING_DAYS * 86_400,
};
const MONITOR_SECONDS = 3;
const POLLING = { pollingIntervalSeconds: 2, notifyPollingIntervalSeconds: 2 };
const BUSY_PAUSE_MILLISECONDS = 2000;
const DRAIN_MILLISECONDS = 10_000;

async function keepWaitingMessages(client: pg.Client): Promise<void> {
  const { rowCount } = await client.query(`SELECT WHERE to_regclass('pgboss.job') IS NOT NULL`);
  if (!rowCount) return;
  await client.query(`UPDATE pgboss.job SET keep_until = start_after + interval '${KEEP_WAITING_DAYS} days'
    WHERE state <= 'active' AND keep_until < start_after + interval '1 year'`);
}

/** Waiting for a long import must not use up a message's retries. The signal ends this when the message expires. */
async function untilNotBusy(handle: () => Promise<void>, signal: AbortSignal): Promise<void> {
  try {
    await handle();
  } catch (error) {
    if (!isBusy(error)) throw error;
    await sleep(BUSY_PAUSE_MILLISECONDS, undefined, { signal });
    await untilNotBusy(handle, signal);
  }
}

export class Queues {
  readonly boss: PgBoss;
  readonly sockets = new DatabaseSockets();

  constructor(
    private readonly connectionString: string,
    works: boolean,
    logger: Logger,
  ) {
    // pg-boss hands its options on to pg, although its types list only some of them.
    const connection = { connectionString, stream: this.sockets.create };
    this.boss = new PgBoss({
      ...connection,
      max: 4,
      connectionTimeoutMillis: 5000,
      supervise: works,
      schedule: works,
      useListenNotify: works,
      superviseIntervalSeconds: MONITOR_SECONDS,
      monitorIntervalSeconds: MONITOR_SECONDS,
    });
    this.boss.on('error', (error) => logger.warn({ reason: error.message }, 'queue error'));
  }

  async start(queues: readonly Queue[]): Promise<void> {
    // Before pg-boss starts, whose first sweep would delete what an earlier release or an old backup left waiting.
    await withConnection(this.connectionString, keepWaitingMessages);
    await this.boss.start({ attempts: 3 });
    for (const { name, options, cron } of queues) {
      await this.boss.createQueue(name, { ...DEFAULTS, ...options });
      // createQueue leaves a queue that exists as an earlier release made it.
      await this.boss.updateQueue(name, { ...DEFAULTS, ...options });
      if (cron) await this.boss.schedule(name, cron);
    }
  }

  /** The messages commit or roll back with `tx`. */
  async send<Message extends object>(
    tx: Transaction,
    queue: Pick<Queue<Message>, 'name'>,
    messages: readonly Message[],
    options: Pick<SendOptions, 'startAfter' | 'priority'> = {},
  ): Promise<void> {
    const jobs = messages.map((data) => ({ data, ...options }));
    if (jobs.length > 0) await this.boss.insert(queue.name, jobs, { db: fromPrisma(tx) });
  }

  async work(services: Services, queue: Queue): Promise<void> {
    for (let lane = queue.concurrency?.(services) ?? 1; lane > 0; lane--) {
      const workerId: string = await this.boss.work<object>(queue.name, POLLING, async (messages) => {
        for (const { data, retryCount, signal } of messages)
          await untilNotBusy(() => queue.handle(services, data, { retryCount, signal }), signal);
        // pg-boss would otherwise sleep out its polling interval although more is waiting.
        this.boss.notifyWorker(workerId);
      });
    }
  }

  stop(): Promise<void> {
    return this.boss.stop({ graceful: true, timeout: DRAIN_MILLISECONDS });
  }
}
