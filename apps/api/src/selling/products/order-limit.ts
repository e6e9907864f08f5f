import { refusal } from '../../server/errors/refusal.ts';
import { afterTransaction } from '../../server/database/transaction.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';
import { productCacheOf } from '../store/product-cache.ts';

/** For a locked product and the rest of its style, as an order's sizes count together. Null lifts the limit. */
export async function setOrderLimit(
  tx: Transaction,
  context: Context,
  id: string,
  limit: number | null,
): Promise<void> {
  if (limit !== null && limit < 1) {
    throw refusal('INVALID', ['input', 'maxUnitsPerOrder'], 'maxUnitsPerOrder must be at least 1.');
  }
  const changed = await tx.$queryRaw<{ sku: string }[]>`
    UPDATE "Product" SET "maxUnitsPerOrder" = ${limit}
    WHERE id = ${id} OR "styleCode" = (SELECT "styleCode" FROM "Product" WHERE id = ${id}) RETURNING sku`;
  afterTransaction(tx, () => productCacheOf(context).forget(changed.map(({ sku }) => sku)));
}
