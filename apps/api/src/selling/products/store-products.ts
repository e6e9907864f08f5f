import { randomUUIDv7 } from 'node:crypto';
import type { Product } from '@rungs/db';
import type { ProductFields } from '../../catalog/product-fields.ts';
import { afterTransaction } from '../../server/database/transaction.ts';
import { refusal } from '../../server/errors/refusal.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';
import type { Draft } from '../promise/draft.ts';
import { productCacheOf } from '../store/product-cache.ts';
import { lockProducts } from '../store/read-products.ts';
import { saveDrafts, touched } from '../store/save-drafts.ts';
import { writerOf } from '../store/sql.ts';

export interface ProductChange {
  /** As read under its row lock; null for a new product. */
  readonly before: Product | null;
  readonly after: ProductFields;
}

/** The database opens the ledger and price history of each. */
async function addProducts(tx: Transaction, context: Context, added: ProductFields[]): Promise<void> {
  const now = context.now();
  const rows = added.map(({ listPrice, unitCost, ...rest }) => ({
    ...rest,
    id: randomUUIDv7(),
    listPrice: listPrice?.toString(),
    unitCost: unitCost?.toString(),
  }));
  // Prisma's createMany takes so long to build a large batch that price reads would wait for it.
  const count = await tx.$executeRaw`
    INSERT INTO "Product" (id, sku, title, currency, stock, "listPrice", "unitCost", "createdAt", "updatedAt")
    SELECT id, sku, title, currency, stock, "listPrice", "unitCost", ${now}::timestamptz, ${now}::timestamptz
    FROM json_populate_recordset(NULL::"Product", ${JSON.stringify(rows)}::json) ON CONFLICT DO NOTHING`;
  if (count < added.length) {
    throw refusal('CONFLICT', null, 'Someone added one of these products at the same moment. Try again.');
  }
  const skus = added.map(({ sku }) => sku);
  afterTransaction(tx, () => productCacheOf(context).forget(skus));
}

function applyFields(draft: Draft, { sku, stock, listPrice, currency }: ProductFields): void {
  const { state } = draft;
  if (currency !== state.currency && state.held > 0) {
    const message = `currency cannot change: carts hold ${sku} at a price in ${state.currency}.`;
    throw refusal('CONFLICT', ['input', 'currency'], message);
  }
  const amount = listPrice === null ? null : Number(listPrice);
  if (amount !== state.listPrice || currency !== state.currency) draft.setListPrice(amount, currency);
  if (stock !== state.stock) draft.setStock(stock, { kind: 'COUNT' });
}

/** Adds and changes a batch of checked products with a fixed number of statements, keeping ledger and promise. */
export async function storeProducts(
  tx: Transaction,
  context: Context,
  changes: readonly ProductChange[],
): Promise<void> {
  const added = changes.flatMap(({ before, after }) => (before ? [] : [after]));
  if (added.length > 0) await addProducts(tx, context, added);

  const changed = new Map(changes.flatMap(({ before, after }) => (before ? [[before.id, after]] : [])));
  if (changed.size === 0) return;
  const db = writerOf(tx);
  const drafts = await lockProducts(db, context, 'id', [...changed.keys()]);
  const fieldsOf = (draft: Draft): ProductFields => changed.get(draft.state.id) as ProductFields;
  for (const draft of drafts) applyFields(draft, fieldsOf(draft));
  await saveDrafts(db, context, drafts, {
    columns: (draft) => {
      const { title, unitCost } = fieldsOf(draft);
      return { title, unitCost: unitCost?.toString() ?? null, ...touched(draft) };
    },
  });
}
