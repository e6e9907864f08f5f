import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { isContention, isDatabaseLost } from '../../server/errors/public-error.ts';
import { perProcess, type Services } from '../../server/runtime/context.ts';

/** How long one attempt may wait for a lock, and so keep a connection from other products. */
export const LOCK_MILLISECONDS = 50;
/** How long a sale goes on trying, which leaves time to refuse it within two seconds. */
const PATIENCE_MILLISECONDS = 1500;
const POOL_SHARE = 0.7;

/** Checkouts leave connections for price reads, and those that have met a lock leave most of them for the rest. */
const limitsOf = perProcess(({ settings }) => ({
  all: pLimit(Math.floor(settings.RUNGS_DATABASE_POOL_SIZE * POOL_SHARE)),
  retries: pLimit(2),
}));

/** Why a request failed, where those behind it would fail the same way. */
interface Setback {
  readonly error: unknown;
  readonly keys: readonly string[];
}

/** For each SKU or style, when the last request in its queue is done. */
const queuesOf = perProcess(() => new Map<string, Promise<Setback | null>>());

async function retryWhileLocked<Result>(
  services: Services,
  run: () => Promise<Result>,
  waitingSince?: number,
): Promise<Result> {
  const { all, retries } = limitsOf(services);
  let attempt = all(run);
  for (;;) {
    try {
      return await attempt;
    } catch (error) {
      const giveUpAt = (waitingSince ??= performance.now()) + PATIENCE_MILLISECONDS;
      if (!isContention(error) || performance.now() >= giveUpAt) throw error;
      await sleep(LOCK_MILLISECONDS * Math.random());
      attempt = retries(() => {
        if (performance.now() >= giveUpAt) throw error;
        return all(run);
      });
    }
  }
}

/** A rush on one product waits here and not on its row lock, where it would take up every connection. */
export async function inTillQueue<Result>(
  services: Services,
  keys: readonly string[],
  run: () => Promise<Result>,
): Promise<Result> {
  const arrivedAt = performance.now();
  const queues = queuesOf(services);
  const ahead = keys.flatMap((key) => queues.get(key) ?? []);
  const { promise, resolve } = Promise.withResolvers<Setback | null>();
  for (const key of keys) queues.set(key, promise);
  try {
    const setbacks = (await Promise.all(ahead)).filter((setback) => setback !== null);
    const outOfPatience = performance.now() >= arrivedAt + PATIENCE_MILLISECONDS;
    // Fail with the request ahead. Waiting it out one by one would sell to shoppers who gave up long ago.
    for (const { error, keys: blocked } of setbacks) {
      if (isDatabaseLost(error) || (outOfPatience && blocked.every((key) => keys.includes(key)))) throw error;
    }
    return await retryWhileLocked(services, run, setbacks.length > 0 ? arrivedAt : undefined);
  } catch (error) {
    if (isDatabaseLost(error) || isContention(error)) resolve({ error, keys });
    throw error;
  } finally {
    for (const key of keys) if (queues.get(key) === promise) queues.delete(key);
    resolve(null);
  }
}
