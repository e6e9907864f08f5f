import type { ImportedSaleKind, Product } from '@rungs/db';
import type { Transaction } from '../server/runtime/context.ts';

/** `count` equal rows of imported sales. */
export interface ImportedRecord {
  kind: ImportedSaleKind;
  day: number;
  /** The length of a period; 1 for lines. */
  days: number;
  price: number | null;
  units: number;
  soldOut: boolean;
  count: number;
}

/** By day. Rows in a currency that the product no longer has are left out. */
export function importedRecords(
  db: Transaction,
  products: readonly Pick<Product, 'id' | 'currency'>[],
): Promise<(ImportedRecord & { productId: string })[]> {
  const ids = products.map(({ id }) => id);
  return db.$queryRaw`
    SELECT kind::text, day, CASE WHEN kind IN ('ORDER_LINE', 'LINE') THEN 1 ELSE reference::int END AS days,
      price, units, "soldOut", "productId", count(*)::int AS count
    FROM "ImportedSale" JOIN unnest(${ids}::text[], ${products.map(({ currency }) => currency)}::text[])
      AS wanted ("productId", currency) USING ("productId", currency)
    WHERE "productId" = ANY(${ids})
    GROUP BY 1, 2, 3, 4, 5, 6, 7 ORDER BY day, price, units`;
}
