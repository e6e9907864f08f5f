import { setTimeout as sleep } from 'node:timers/promises';
import { perProcess, type Services } from '../../server/context.ts';
import { ServiceError } from '../../server/refusal.ts';

const PROBE_MILLISECONDS = 1500;

/** A database that stops answering raises no error, so requests that wait for it have to be failed from outside. */
class Watchdog {
  readonly #waiting = new Set<(error: Error) => void>();
  #probing = false;

  constructor(private readonly services: Services) {
    services.changes.onGap(() => void this.#probeWhileDeaf());
  }

  guard<Result>(work: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#waiting.add(reject);
      void work.then(resolve, reject).finally(() => this.#waiting.delete(reject));
      if (!this.services.changes.listening) void this.#probeWhileDeaf();
    });
  }

  // A lost listener alone proves little: a stalled process loses it too.
  async #probeWhileDeaf(): Promise<void> {
    const { changes, pool } = this.services;
    if (this.#probing) return;
    this.#probing = true;
    while (!changes.listening && this.#waiting.size > 0) {
      const probe = { answered: false };
      pool.query('SELECT 1').then(
        () => (probe.answered = true),
        () => undefined,
      );
      await sleep(PROBE_MILLISECONDS, undefined, { ref: false });
      if (!probe.answered && !this.services.changes.listening) this.#failAll();
    }
    this.#probing = false;
  }

  #failAll(): void {
    const error = new ServiceError('UNAVAILABLE', 'The database cannot be reached. Try again shortly.');
    for (const reject of this.#waiting) reject(error);
    this.#waiting.clear();
  }
}

const watchdogOf = perProcess((services) => new Watchdog(services));

/** Settles as `work` does, or as UNAVAILABLE soon after the database falls silent. */
export function unlessDatabaseIsAway<Result>(services: Services, work: Promise<Result>): Promise<Result> {
  return watchdogOf(services).guard(work);
}
