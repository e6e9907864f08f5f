import type { Prisma } from '@rungs/db';
import { everySizeWhere } from '../catalog/product-filter.ts';
import { notFound, refusal } from '../server/errors/refusal.ts';
import type { Transaction } from '../server/runtime/context.ts';
import { MAX_STATUS_PRODUCTS, type ProductSelection } from './life-cycle-types.ts';

/** Refuses an unknown SKU. A product that is named is found although it is archived. */
export async function selectionWhere(
  tx: Transaction,
  { skus, search, filter }: ProductSelection,
  now: Date,
): Promise<Prisma.ProductWhereInput> {
  const matching = everySizeWhere(search, filter, now);
  if (!skus) return matching;
  if (skus.length > MAX_STATUS_PRODUCTS) {
    throw refusal('TOO_LARGE', ['input', 'skus'], `skus must list at most ${MAX_STATUS_PRODUCTS} SKUs.`);
  }
  const named = { sku: { in: skus } };
  const known = new Set(
    (await tx.product.findMany({ where: named, select: { sku: true } })).map(({ sku }) => sku),
  );
  const unknown = skus.find((sku) => !known.has(sku));
  if (unknown !== undefined) throw notFound(['input', 'skus'], 'product', unknown);
  return (search ?? filter) ? { AND: [named, matching] } : named;
}
