import type { Transaction } from '../../server/runtime/context.ts';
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
  // Array literals by way of JSON, which writes NaN as null. Spreading or joining would leave far more garbage.
  const values = new Array<number>(to - from);
  const column = (field: LineField): string => {
    const source = lines[field];
    for (let at = from; at < to; at++) values[at - from] = source[at] ?? 0;
    return `{${JSON.stringify(values).slice(1, -1)}}`;
  };
  const firstProduct = lines.product[from] ?? 0;
  const covered = products.slice(firstProduct, (lines.product[to - 1] ?? 0) + 1);
  const [result] = await db.$queryRaw<{ fates: string }[]>`
    WITH product AS (
      SELECT id, currency, ${firstProduct}::int + position - 1 AS index
      FROM unnest(${covered.map((product) => product?.id ?? '')}::text[], ${covered.map((product) => product?.currency ?? '')}::text[])
        WITH ORDINALITY AS covered(id, currency, position)
    ), incoming AS (
      SELECT product.id AS "productId", currency, day, reference, occurrence, price,
        CASE WHEN cancelled THEN 0 ELSE units END AS units, "soldOut", cancelled, position
      FROM unnest(
        ${column('product')}::text::int[], ${column('day')}::text::int[], ${column('reference')}::text::bigint[],
        ${column('occurrence')}::text::int[], ${column('price')}::text::float8[], ${column('units')}::text::float8[],
        ${column('soldOut')}::text::bool[], ${column('cancelled')}::text::bool[]
      ) WITH ORDINALITY AS line(index, day, reference, occurrence, price, units, "soldOut", cancelled, position)
      JOIN product USING (index)
    ), compared AS (
      SELECT *, CASE WHEN currency = '' THEN '-' ELSE coalesce((
        SELECT CASE WHEN (stored.currency, stored.price, stored.units, stored."soldOut")
          IS DISTINCT FROM (line.currency, line.price, line.units, line."soldOut") THEN 'U' ELSE 'N' END
        FROM "ImportedSale" stored
        WHERE (stored."productId", stored.kind, stored.day, stored.reference, stored.occurrence)
          = (line."productId", ${kind}::"ImportedSaleKind", line.day, line.reference, line.occurrence)
      ), CASE WHEN cancelled THEN 'X' ELSE 'C' END) END AS fate
      FROM incoming line
    ), created AS (
      INSERT INTO "ImportedSale" ("productId", kind, day, reference, occurrence, currency, price, units, "soldOut")
      SELECT "productId", ${kind}::"ImportedSaleKind", day, reference, occurrence, currency, price, units, "soldOut"
      FROM compared WHERE ${store} AND fate = 'C'
    ), updated AS (
      -- An upsert always goes by the index. An UPDATE, planned from stale statistics, could scan the table each time.
      INSERT INTO "ImportedSale" ("productId", kind, day, reference, occurrence, currency, price, units, "soldOut")
      SELECT "productId", ${kind}::"ImportedSaleKind", day, reference, occurrence, currency, price, units, "soldOut"
      FROM compared WHERE ${store} AND fate = 'U'
      ON CONFLICT ("productId", kind, day, reference, occurrence) DO UPDATE
      SET currency = excluded.currency, price = excluded.price, units = excluded.units, "soldOut" = excluded."soldOut"
    )
    SELECT string_agg(fate, '' ORDER BY position) AS fates FROM compared`;
  return result?.fates ?? '';
}
