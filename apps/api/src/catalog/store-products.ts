import type { Product } from '@rungs/db';
import type { Context, Transaction } from '../server/context.ts';
import { refusal } from '../server/refusal.ts';
import type { ProductFields } from './product-fields.ts';

export interface ProductChange {
  /** As read under its row lock; null for a new product. */
  readonly before: Product | null;
  readonly after: ProductFields;
}

/** Adds and changes a batch of checked products with a fixed number of statements. */
export async function storeProducts(
  tx: Transaction,
  context: Context,
  changes: readonly ProductChange[],
): Promise<void> {
  const added = changes.flatMap(({ before, after }) => (before ? [] : [after]));
  const { count } = await tx.product.createMany({ data: added, skipDuplicates: true });
  if (count < added.length) {
    throw refusal('CONFLICT', null, 'Someone added one of these products at the same moment. Try again.');
  }
  const changed = changes.flatMap(({ before, after }) => (before ? [{ ...after, id: before.id }] : []));
  if (changed.length === 0) return;
  const rows = JSON.stringify(changed, (_key, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value,
  );
  await tx.$executeRaw`
    UPDATE "Product" SET title = next.title, currency = next.currency, stock = next.stock,
      "listPrice" = next."listPrice", "unitCost" = next."unitCost", "updatedAt" = ${context.now()}
    FROM json_populate_recordset(NULL::"Product", ${rows}::json) next WHERE "Product".id = next.id`;
}
