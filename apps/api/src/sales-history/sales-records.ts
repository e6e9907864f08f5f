import type { ImportedSpan, Product } from '@rungs/db';
import type { Services } from '../server/runtime/context.ts';
import { type ImportedRecord, importedRecords } from './imported-records.ts';
import { type LiveRecords, liveRecords } from './live-records.ts';

export type Sold = Pick<Product, 'id' | 'currency'>;

/** Of the sales recorded live. */
export interface LiveTotals {
  sold: number;
  returned: number;
  /** The days that each returned unit was away, summed. */
  daysAway: number;
}

/** Everything stored about one product's sales. */
export interface SalesRecords {
  imported: ImportedRecord[];
  spans: Pick<ImportedSpan, 'firstDay' | 'lastDay' | 'totals'>[];
  live: LiveRecords;
  totals: LiveTotals;
}

/** Reads many products in a few queries. Gives a function that hands out each one's records. */
export async function loadSalesRecords(
  services: Services,
  products: readonly Sold[],
): Promise<(product: Sold) => SalesRecords> {
  const { prisma } = services;
  const ids = products.map(({ id }) => id);
  const byProduct = <Row extends { productId: string }>(rows: Row[]) =>
    Map.groupBy(rows, ({ productId }) => productId);
  const imported = byProduct(await importedRecords(prisma, products));
  const spans = byProduct(await prisma.importedSpan.findMany({ where: { productId: { in: ids } } }));
  const totals = byProduct(
    await prisma.$queryRaw<(LiveTotals & { productId: string })[]>`
      SELECT "productId", sum(quantity)::float8 AS sold, sum("returnedQuantity")::float8 AS returned,
        coalesce(sum(CASE WHEN "returnedQuantity" > 0 THEN (
          SELECT sum(r.quantity * date_part('epoch', r.at - s.at)) / 86400 FROM "SaleReturn" r WHERE r."saleId" = s.id
        ) END), 0)::float8 AS "daysAway"
      FROM "Sale" s WHERE "productId" = ANY(${ids}) GROUP BY 1`,
  );
  const live = new Map<string, LiveRecords>();
  for (const product of products) {
    if (totals.has(product.id)) live.set(product.id, await liveRecords(services, product));
  }
  return ({ id }) => ({
    imported: imported.get(id) ?? [],
    spans: spans.get(id) ?? [],
    live: live.get(id) ?? { days: [], sales: [], changes: [] },
    totals: totals.get(id)?.[0] ?? { sold: 0, returned: 0, daysAway: 0 },
  });
}
