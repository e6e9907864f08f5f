import { Prisma, type Product } from '@rungs/db';
import type { Services } from '../server/runtime/context.ts';

/** Few enough that turning them into rows does not hold up other requests. */
const BATCH_SIZE = 250;

export type ExportedProduct = Pick<
  Product,
  'id' | 'sku' | 'title' | 'currency' | 'stock' | 'listPrice' | 'unitCost' | 'liveLadderId'
>;

/** Walks the catalogue without holding a transaction open for as long as a slow download takes. */
export async function* productBatches(
  { prisma }: Services,
  { where = Prisma.sql`true`, order = Prisma.sql`sku` }: { where?: Prisma.Sql; order?: Prisma.Sql } = {},
): AsyncGenerator<ExportedProduct[]> {
  const batches = await prisma.$queryRaw<{ ids: string }[]>`
    SELECT string_agg(id, ',' ORDER BY position) AS ids
    FROM (SELECT id, row_number() OVER (ORDER BY ${order}) - 1 AS position FROM "Product" WHERE ${where}) numbered
    GROUP BY position / ${BATCH_SIZE}::int ORDER BY min(position)`;
  for (const { ids } of batches) {
    yield await prisma.$queryRaw<ExportedProduct[]>`
      SELECT id, sku, title, currency, stock, "listPrice", "unitCost", "liveLadderId"
      FROM string_to_table(${ids}, ',') WITH ORDINALITY AS wanted(id, position) JOIN "Product" USING (id)
      ORDER BY position`;
  }
}
