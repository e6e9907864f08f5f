import { LRUCache } from 'lru-cache';
import { type Context, perProcess } from '../../server/runtime/context.ts';
import type { Draft } from '../promise/draft.ts';
import { lockProducts, StyleChanged } from '../store/lock-products.ts';
import { saveDrafts, touched } from '../store/save-drafts.ts';
import { inPlainTransaction, type Reader } from '../store/sql.ts';
import { Statement } from '../store/statement.ts';
import { inTillQueue, LOCK_MILLISECONDS } from './till-queue.ts';

export interface Till {
  readonly db: Reader;
  readonly drafts: Draft[];
  /** For the rows that belong to the change. */
  readonly statement: Statement;
}

/** The style that each SKU was last seen in. Only a hint, so that a rush on all its sizes forms one queue. */
const stylesOf = perProcess(() => new LRUCache<string, string>({ max: 100_000 }));

/** Locks the products, lets `change` work on them, and saves it all in one transaction. */
export function atTill<Result>(
  context: Context,
  skus: readonly string[],
  change: (till: Till) => Result | Promise<Result>,
): Promise<Result> {
  const styles = stylesOf(context);
  const run = (): Promise<Result> =>
    inPlainTransaction(
      context,
      async (db) => {
        const drafts = await lockProducts(db, context, 'sku', skus);
        for (const { stored } of drafts) styles.set(stored.state.sku, stored.state.styleCode ?? undefined);
        const statement = new Statement();
        const result = await change({ db, drafts, statement });
        await saveDrafts(db, context, drafts, { statement, columns: touched });
        return result;
      },
      LOCK_MILLISECONDS,
    ).catch((error: unknown) => {
      if (error instanceof StyleChanged) return run();
      throw error;
    });
  return inTillQueue(
    context,
    skus.map((sku) => styles.get(sku) ?? sku),
    run,
  );
}
