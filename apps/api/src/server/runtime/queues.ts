import { fromPrisma, PgBoss, type Queue as BossQueue, type SendOptions } from 'pg-boss';
import type { Logger } from 'pino';
import type { Services, Transaction } from './context.ts';
import { DatabaseSockets } from './database-sockets.ts';

export interface Delivery {
  /** Counts from 0. */
  readonly retryCount: number;
  /** Aborts when the process must stop; the message then goes to another worker. */
  readonly signal: AbortSignal;
}

/** A pg-boss queue. Messages arrive at least once, so `handle` must be safe to repeat. */
export interface Queue<Message extends object = object> {
  readonly name: string;
  readonly options?: Omit<BossQueue, 'name'>;
  /** How many messages one process handles at once. */
  readonly concurrency?: (services: Services) => number;
  /** Sends an empty message on this schedule (UTC), for housekeeping. */
  readonly cron?: string;
  handle(services: Services, message: Message, delivery: Delivery): Promise<void>;
}

// Ten seconds is the shortest heartbeat pg-boss allows. With the monitor below, a dead worker's message
// is handed out again within about twenty.
const DEFAULTS: Omit<BossQueue, 'name'> = {
  notify: true,
  heartbeatSeconds: 10,
  expireInSeconds: 3600,
  retryLimit: 10,
  retryDelay: 1,
  deleteAfterSeconds: 3600,
};
const MONITOR_SECONDS = 3;
const POLLING = { pollingIntervalSeconds: 2, notifyPollingIntervalSeconds: 2 };
const DRAIN_MILLISECONDS = 10_000;

export class Queues {
  readonly boss: PgBoss;
  readonly sockets = new DatabaseSockets();

  constructor(connectionString: string, works: boolean, logger: Logger) {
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
    await this.boss.start({ attempts: 3 });
    for (const { name, options, cron } of queues) {
      await this.boss.createQueue(name, { ...DEFAULTS, ...options });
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
          await queue.handle(services, data, { retryCount, signal });
        // pg-boss would otherwise sleep out its polling interval although more is waiting.
        this.boss.notifyWorker(workerId);
      });
    }
  }

  stop(): Promise<void> {
    return this.boss.stop({ graceful: true, timeout: DRAIN_MILLISECONDS });
  }
}
