import type { Product } from '@rungs/db';
import type { Transaction } from '../server/runtime/context.ts';
import type { Stretch } from './size-shares.ts';

type Size = Pick<Product, 'id' | 'stock'>;

/** `size` is an index into the list of sizes. */
interface Row {
  stretch: number;
  size: number;
  units: number;
}

const unitsOf = (rows: readonly Row[]): Map<number, number> =>
  new Map(rows.map(({ size, units }) => [size, units]));

/** A size that sold in a stretch was in stock, whatever else is known. */
function stretchOf(rows: readonly Row[], soldOut: Iterable<number>): Stretch {
  const units = unitsOf(rows);
  return { units, soldOut: new Set([...soldOut].filter((size) => !units.get(size))) };
}

/** The ledger, cut after each entry at which a size came into stock or ran out. Off sale counts as run out. */
async function ledgerStretches(db: Transaction, ids: string[]): Promise<Stretch[]> {
  const rows = await db.$queryRaw<(Row & { endsInStock: boolean | null })[]>`
    WITH entry AS (
      SELECT *, sellable <> coalesce(lag(sellable) OVER (PARTITION BY "productId" ORDER BY id), false) AS turns
      FROM "StockMovement", LATERAL (SELECT "stockAfter" > 0 AND NOT "offSale" AS sellable) AS state
      WHERE "productId" = ANY(${ids})
    ), cut AS (
      SELECT *, count(*) FILTER (WHERE turns) OVER (ORDER BY id ROWS UNBOUNDED PRECEDING) - turns::int AS stretch FROM entry)
    SELECT stretch::int, array_position(${ids}::text[], "productId") - 1 AS size,
      coalesce(sum(-delta) FILTER (WHERE kind = 'SALE'), 0)::float8 AS units,
      bool_or(sellable) FILTER (WHERE turns) AS "endsInStock"
    FROM cut GROUP BY stretch, "productId" ORDER BY stretch`;
  const soldOut = new Set(ids.keys());
  return [...Map.groupBy(rows, ({ stretch }) => stretch).values()].map((same) => {
    const stretch = stretchOf(same, soldOut);
    for (const { size, endsInStock } of same) {
      if (endsInStock) soldOut.delete(size);
      else if (endsInStock === false) soldOut.add(size);
    }
    return stretch;
  });
}

/** Sales from before the ledger, a day or a period at a time. A size with no stock now ran out at its last sale. */
async function earlierStretches(db: Transaction, sizes: readonly Size[]): Promise<Stretch[]> {
  const ids = sizes.map(({ id }) => id);
  const rows = await db.$queryRaw<(Row & { soldOut: boolean })[]>`
    SELECT day AS stretch, array_position(${ids}::text[], "productId") - 1 AS size,
      sum(greatest(units, 0))::float8 AS units, bool_or("soldOut") AS "soldOut"
    FROM (
      SELECT "productId", day, units, "soldOut" FROM "ImportedSale" WHERE "productId" = ANY(${ids})
      UNION ALL
      SELECT "productId", at::date - DATE '1970-01-01', quantity, false
      FROM "Sale" JOIN "Product" p ON p.id = "productId" WHERE p.id = ANY(${ids}) AND at < p."createdAt"
    ) AS sale GROUP BY day, "productId" ORDER BY day`;
  const lastSales = new Map(rows.flatMap(({ size, stretch, units }) => (units > 0 ? [[size, stretch]] : [])));
  const gone = [...lastSales].filter(([size]) => sizes[size]?.stock === 0);
  // A size that no record mentions is taken to be new.
  const mentioned = new Set(rows.map(({ size }) => size));
  const absent = [...ids.keys()].filter((size) => !mentioned.has(size));
  return [...Map.groupBy(rows, ({ stretch }) => stretch)].map(([day, same]) =>
    stretchOf(
      same.filter(({ soldOut }) => !soldOut),
      [
        ...absent,
        ...same.flatMap(({ size, soldOut }) => (soldOut ? size : [])),
        ...gone.flatMap(([size, last]) => (last < day ? size : [])),
      ],
    ),
  );
}

/** What these sizes have sold, and which were out of stock meanwhile. */
export async function sizeSales(db: Transaction, sizes: readonly Size[]): Promise<Stretch[]> {
  const ids = sizes.map(({ id }) => id);
  return [...(await earlierStretches(db, sizes)), ...(await ledgerStretches(db, ids))];
}
