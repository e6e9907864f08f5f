import type { Prisma, Product, TradingProduct } from '@rungs/db';
import { z } from 'zod';
import { type Page, readPage } from '../server/graphql/pages.ts';
import type { Context } from '../server/runtime/context.ts';
import { productWhere } from './product-filter.ts';
import type { ProductsArgs, ProductSort } from './product-types.ts';

type Where = Prisma.ProductWhereInput;
type Listed = Product & { trading: TradingProduct | null };
type SortValue = string | number | null;
type Cursor = [ProductSort, SortValue, string];

interface SortKey {
  readonly value: z.ZodType<SortValue>;
  readonly of: (product: Listed) => SortValue;
  /** Selects the products that have no value, where some may not. They come last in either direction. */
  readonly blank?: Where;
  /** It is a column of the report's totals, not of the product. */
  readonly traded?: true;
}

const traded = (column: 'revenue' | 'paceIndex'): SortKey => ({
  value: z.number().nullable(),
  of: ({ trading }) => trading?.[column] ?? null,
  blank: { OR: [{ trading: null }, { trading: { [column]: null } }] },
  traded: true,
});

const KEYS: Record<ProductSort, SortKey> = {
  sku: { value: z.string(), of: ({ sku }) => sku },
  title: { value: z.string(), of: ({ title }) => title },
  stock: { value: z.int32().nullable(), of: ({ stock }) => stock, blank: { stock: null } },
  updatedAt: { value: z.iso.datetime(), of: ({ updatedAt }) => updatedAt.toISOString() },
  recordedPrice: {
    value: z.int().nullable(),
    of: ({ recordedPrice }) => (recordedPrice === null ? null : Number(recordedPrice)),
    blank: { recordedPrice: null },
  },
  revenue: traded('revenue'),
  paceIndex: traded('paceIndex'),
};

/** Puts a condition or an order on the sort's column. */
function on(sort: ProductSort, what: unknown): object {
  return KEYS[sort].traded ? { trading: { [sort]: what } } : { [sort]: what };
}

function following([sort, value, id]: Cursor, descending: boolean): Where {
  const [past, atOrPast] = descending ? ['lt', 'lte'] : ['gt', 'gte'];
  const { blank } = KEYS[sort];
  if (value === null) return { ...blank, id: { [past]: id } };
  const tie = { ...on(sort, value), id: { [past]: id } };
  // The redundant bound lets PostgreSQL start its index scan at the cursor.
  const later = { ...on(sort, { [atOrPast]: value }), OR: [on(sort, { [past]: value }), tie] };
  return blank ? { OR: [later, blank] } : later;
}

export function listProducts({ prisma, now }: Context, args: ProductsArgs): Promise<Page<Product>> {
  const { sort, descending } = args;
  const key = KEYS[sort];
  const where = productWhere(args.search, args.filter, now());
  const direction = descending ? 'desc' : 'asc';
  return readPage<Listed, Cursor>(args, {
    cursor: z.tuple([z.literal(sort), key.value, z.string()]),
    cursorOf: (product) => [sort, key.of(product), product.id],
    fetch: (after, take) =>
      prisma.product.findMany({
        where: { AND: [where, after ? following(after, descending) : {}] },
        orderBy: [on(sort, key.blank ? { sort: direction, nulls: 'last' } : direction), { id: direction }],
        include: { trading: true },
        take,
      }),
    count: () => prisma.product.count({ where }),
  });
}
