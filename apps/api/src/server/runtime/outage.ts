import { ServiceError } from '../errors/refusal.ts';
import type { Services } from './context.ts';
import { DatabaseSockets } from './database-sockets.ts';

const GRACE_MILLISECONDS = 1500;

const databaseAway = (): ServiceError =>
  new ServiceError('UNAVAILABLE', 'The database cannot be reached. Try again shortly.');

/**
 * A database that refuses connections fails a query at once, but one that hangs would hold it for
 * minutes. When `Changes` has lost it and the pool gets no answer either, this gives up on all that waits.
 */
export class Outage {
  readonly #waiting = new Set<(error: Error) => void>();
  readonly #sockets = new DatabaseSockets();
  readonly #stopWatching: () => void;
  #grace: NodeJS.Timeout | undefined;
  #answers = 0;
  #away = false;

  constructor(private readonly services: Services) {
    const { changes, pool } = services;
    pool.options.stream = this.#sockets.create;
    pool.on('release', (error: Error | undefined) => (this.#answers += error ? 0 : 1));
    this.#stopWatching = changes.onGap(() => {
      clearTimeout(this.#grace);
      if (changes.listening) this.#away = false;
      else this.#suspect();
    });
  }

  /** The result of `work`, unless the database is away or goes away first. */
  unlessAway<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#away) return Promise.reject(databaseAway());
    return new Promise((resolve, reject) => {
      this.#waiting.add(reject);
      void work()
        .then(resolve, reject)
        .finally(() => this.#waiting.delete(reject));
    });
  }

  stop(): void {
    this.#stopWatching();
    clearTimeout(this.#grace);
  }

  /** An overloaded machine also misses a ping. Any answer within the grace shows that the database is there. */
  #suspect(): void {
    const answers = this.#answers;
    this.services.pool.query('SELECT 1').catch(() => undefined);
    this.#grace = setTimeout(
      () => (this.#answers > answers ? this.#suspect() : this.#giveUp()),
      GRACE_MILLISECONDS,
    );
  }

  #giveUp(): void {
    this.#away = true;
    for (const reject of this.#waiting) reject(databaseAway());
    this.#waiting.clear();
    // After a failover these would never answer, and would keep their places in the pools.
    this.#sockets.destroyAll();
    this.services.queues.sockets.destroyAll();
  }
}
