import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import { isDatabaseLost } from '../../server/errors/public-error.ts';
import { type Context, perProcess } from '../../server/runtime/context.ts';
import type { Draft } from '../promise/draft.ts';
import { lockProducts, StyleChanged } from '../store/lock-products.ts';
import { saveDrafts, touched } from '../store/save-drafts.ts';
import { inPlainTransaction, type Reader } from '../store/sql.ts';
import { Statement } from '../store/statement.ts';

export interface Till {
  readonly db: Reader;
  readonly drafts: Draft[];
  /** For the rows that belong to the change. */
  readonly statement: Statement;
}

// Sales that wait for an import's locks must leave connections for price reads.
const POOL_SHARE = 0.7;
const limitOf = perProcess(({ settings }) =>
  pLimit(Math.floor(settings.RUNGS_DATABASE_POOL_SIZE * POOL_SHARE)),
);

/** For each SKU, when the last request in its queue is done: with an error only if it lost the database. */
const queuesOf = perProcess(() => new Map<string, Promise<Error | null>>());

/** The style that each SKU was last seen in. Only a hint, so that a rush on all its sizes forms one queue. */
const stylesOf = perProcess(() => new LRUCache<string, string>({ max: 100_000 }));

/** A rush on one product waits here and not on its row lock, where it would take up every connection. */
async function inTurn<Result>(
  context: Context,
  skus: readonly string[],
  run: () => Promise<Result>,
): Promise<Result> {
  const queues = queuesOf(context);
  const ahead = skus.flatMap((sku) => queues.get(sku) ?? []);
  const { promise, resolve } = Promise.withResolvers<Error | null>();
  for (const sku of skus) queues.set(sku, promise);
  try {
    // Fail with the request ahead. Waiting out an outage one by one would sell to shoppers who gave up long ago.
    const lost = (await Promise.all(ahead)).find((error) => error !== null);
    if (lost) throw lost;
    return await limitOf(context)(run);
  } catch (error) {
    if (isDatabaseLost(error)) resolve(error as Error);
    throw error;
  } finally {
    for (const sku of skus) if (queues.get(sku) === promise) queues.delete(sku);
    resolve(null);
  }
}

/** Locks the products, lets `change` work on them, and saves it all in one transaction. */
export function atTill<Result>(
  context: Context,
  skus: readonly string[],
  change: (till: Till) => Result | Promise<Result>,
): Promise<Result> {
  const styles = stylesOf(context);
  const run = (): Promise<Result> =>
    inPlainTransaction(context, async (db) => {
      const drafts = await lockProducts(db, context, 'sku', skus);
      for (const { stored } of drafts) styles.set(stored.state.sku, stored.state.styleCode ?? undefined);
      const statement = new Statement();
      const result = await change({ db, drafts, statement });
      await saveDrafts(db, context, drafts, { statement, columns: touched });
      return result;
    }).catch((error: unknown) => {
      if (error instanceof StyleChanged) return run();
      throw error;
    });
  return inTurn(
    context,
    skus.map((sku) => styles.get(sku) ?? sku),
    run,
  );
}
