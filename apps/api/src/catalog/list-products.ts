import type { Prisma, Product } from '@rungs/db';
import { z } from 'zod';
import { type Page, readPage } from '../server/graphql/pages.ts';
import type { Context } from '../server/runtime/context.ts';
import { productWhere } from './product-filter.ts';
import type { ProductsArgs, ProductSort } from './product-types.ts';

type SortValue = string | number | null;
type Cursor = [ProductSort, SortValue, string];

const SORT_VALUES: Record<ProductSort, z.ZodType<SortValue>> = {
  sku: z.string(),
  title: z.string(),
  stock: z.int32().nullable(),
  updatedAt: z.iso.datetime(),
};

function following([sort, value, id]: Cursor, descending: boolean): Prisma.ProductWhereInput {
  const [past, atOrPast] = descending ? ['lt', 'lte'] : ['gt', 'gte'];
  const tie = { [sort]: value, id: { [past]: id } };
  if (value === null) return tie;
  // The redundant bound lets PostgreSQL start its index scan at the cursor.
  const later = { [sort]: { [atOrPast]: value }, OR: [{ [sort]: { [past]: value } }, tie] };
  return sort === 'stock' ? { OR: [later, { stock: null }] } : later;
}

export function listProducts({ prisma }: Context, args: ProductsArgs): Promise<Page<Product>> {
  const { sort, descending } = args;
  const where = productWhere(args.search, args.filter);
  const direction = descending ? 'desc' : 'asc';
  const order = sort === 'stock' ? { sort: direction, nulls: 'last' } : direction;
  return readPage<Product, Cursor>(args, {
    cursor: z.tuple([z.literal(sort), SORT_VALUES[sort], z.string()]),
    cursorOf: (product) => [
      sort,
      sort === 'updatedAt' ? product.updatedAt.toISOString() : product[sort],
      product.id,
    ],
    fetch: (after, take) =>
      prisma.product.findMany({
        where: { AND: [where, after ? following(after, descending) : {}] },
        orderBy: [{ [sort]: order }, { id: direction }],
        take,
      }),
    count: () => prisma.product.count({ where }),
  });
}
