import type { Product } from '@rungs/db';
import { batched } from '../server/database/loaders.ts';
import { type FieldPath, notFound } from '../server/errors/refusal.ts';
import type { Context } from '../server/runtime/context.ts';
import { collectionsOf } from './labels.ts';

export const loadCollectionNames = batched(
  ({ prisma }, productIds) => collectionsOf(prisma, productIds),
  ({ productId }) => productId,
);

export const loadProduct = batched(
  ({ prisma }, ids) => prisma.product.findMany({ where: { id: { in: ids } } }),
  (product) => product.id,
);

export const loadProductBySku = batched(
  ({ prisma }, skus) => prisma.product.findMany({ where: { sku: { in: skus } } }),
  (product) => product.sku,
);

export async function requireProduct(
  context: Context,
  sku: string,
  field: FieldPath = ['input', 'sku'],
): Promise<Product> {
  const product = await loadProductBySku(context, sku);
  if (!product) throw notFound(field, 'product', sku);
  return product;
}
