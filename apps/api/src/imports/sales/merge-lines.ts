import type { Transaction } from '../../server/context.ts';
import type { MatchedProduct } from './match-products.ts';
import type { SalesContent } from './read-sales.ts';
import type { LineField } from './sales-lines.ts';

/** One letter a line: Created, Updated, No change, cancelled (X), or of a product that was turned down (-). */
export type LineFates = string;

/**
 * Compares a run of lines with the stored ones and, if `store`, writes those that differ. A cancelled line that an
 * earlier file had stored is set to zero units.
 */
export async function mergeLines(
  db: Transaction,
  { kind, lines }: SalesContent,
  products: (MatchedProduct | null)[],
  { from, to, store }: { from: number; to: number; store: boolean },
): Promise<LineFates> {
  // Array literals of plain numbers and ids: far cheaper than having the driver encode each element.
  const column = (field: LineField): string => `{${lines[field].subarray(from, to).join()}}`;
  const ofProducts = (text: (product: MatchedProduct) => string): string =>
    `{${Array.from(lines.product.subarray(from, to), (index) => (products[index] ? text(products[index]) : 'NULL')).join()}}`;
  const [result] = await db.$queryRaw<{ fates: string }[]>`
    WITH incoming AS (
      SELECT "productId", currency, day, reference, occurrence, nullif(price, 'NaN') AS price,
        CASE WHEN cancelled THEN 0 ELSE units END AS units, "soldOut", cancelled, position
      FROM unnest(
        ${ofProducts(({ id }) => id ?? 'new')}::text::text[], ${ofProducts(({ currency }) => currency)}::text::text[],
        ${column('day')}::text::int[], ${column('reference')}::text::bigint[], ${column('occurrence')}::text::int[],
        ${column('price')}::text::float8[], ${column('units')}::text::float8[],
        ${column('soldOut')}::text::bool[], ${column('cancelled')}::text::bool[]
      ) WITH ORDINALITY AS line("productId", currency, day, reference, occurrence, price, units, "soldOut", cancelled, position)
    ), compared AS (
      SELECT *, CASE WHEN "productId" IS NULL THEN '-' ELSE coalesce((
        SELECT CASE WHEN (stored.currency, stored.price, stored.units, stored."soldOut")
          IS DISTINCT FROM (line.currency, line.price, line.units, line."soldOut") THEN 'U' ELSE 'N' END
        FROM "ImportedSale" stored
        WHERE (stored."productId", stored.kind, stored.day, stored.reference, stored.occurrence)
          = (line."productId", ${kind}::"ImportedSaleKind", line.day, line.reference, line.occurrence)
      ), CASE WHEN cancelled THEN 'X' ELSE 'C' END) END AS fate
      FROM incoming line
    ), written AS (
      INSERT INTO "ImportedSale" ("productId", kind, day, reference, occurrence, currency, price, units, "soldOut")
      SELECT "productId", ${kind}::"ImportedSaleKind", day, reference, occurrence, currency, price, units, "soldOut"
      FROM compared WHERE ${store} AND fate IN ('C', 'U')
      ON CONFLICT ("productId", kind, day, reference, occurrence) DO UPDATE
      SET currency = excluded.currency, price = excluded.price, units = excluded.units, "soldOut" = excluded."soldOut"
    )
    SELECT string_agg(fate, '' ORDER BY position) AS fates FROM compared`;
  return result?.fates ?? '';
}
