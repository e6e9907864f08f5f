import type { Prisma, Product } from '@rungs/db';
import { registerEnumType } from 'type-graphql';

export const ProductStatus = { ON_SALE: 'ON_SALE', OFF_SALE: 'OFF_SALE', ARCHIVED: 'ARCHIVED' } as const;
export type ProductStatus = keyof typeof ProductStatus;

registerEnumType(ProductStatus, {
  name: 'ProductStatus',
  description: 'Where a product stands in its life.',
  valuesConfig: {
    ON_SALE: { description: 'It sells while it has stock and a price.' },
    OFF_SALE: {
      description: 'It reads as sold out, and takes no new sale or hold. Its stock and price stay.',
    },
    ARCHIVED: { description: 'Off sale, and left out of lists and plans. Its history stays.' },
  },
});

export function statusOf({ archivedAt, offSale }: Pick<Product, 'archivedAt' | 'offSale'>): ProductStatus {
  if (archivedAt) return 'ARCHIVED';
  return offSale ? 'OFF_SALE' : 'ON_SALE';
}

/** With no status: all that are not archived. */
export function statusWhere(status?: ProductStatus | null): Prisma.ProductWhereInput {
  if (status === 'ARCHIVED') return { archivedAt: { not: null } };
  return { archivedAt: null, offSale: status ? status === 'OFF_SALE' : undefined };
}
