import { minorPerMajor } from '@rungs/pricing-core';
import type { Transaction } from '../server/runtime/context.ts';
import { notFiledOnAnotherDay } from './filed-orders.ts';

/** Net of returns, in major units. */
export interface SoldOnDay {
  /** Days since 1970-01-01, in the shop's time zone. */
  readonly day: number;
  readonly units: number;
  readonly revenue: number;
  /** Units before returns. */
  readonly ordered: number;
  /** Whether the figures are a file's. */
  readonly imported: boolean;
}

export interface SalesWindow {
  readonly productId: string;
  readonly currency: string;
  readonly from: Date;
  readonly to: Date;
}

interface Entry extends SoldOnDay {
  readonly productId: string;
  readonly days: number;
}

/** A period that reaches outside its window keeps the share of its days that lie inside. */
function readEntries(db: Transaction, timeZone: string, windows: readonly SalesWindow[]): Promise<Entry[]> {
  return db.$queryRaw`
    WITH w AS (
      SELECT *, (since AT TIME ZONE ${timeZone})::date - DATE '1970-01-01' AS first,
        ((until - INTERVAL '1 millisecond') AT TIME ZONE ${timeZone})::date - DATE '1970-01-01' AS last
      FROM unnest(${windows.map((w) => w.productId)}::text[], ${windows.map((w) => w.currency)}::text[],
        ${windows.map((w) => minorPerMajor(w.currency))}::float8[],
        ${windows.map((w) => w.from.toISOString())}::timestamptz[], ${windows.map((w) => w.to.toISOString())}::timestamptz[]
      ) AS w(id, currency, minor, since, until)
    ), sale AS (
      SELECT s.id, s."productId", s.at, s.quantity, s."returnedQuantity", s."unitPrice" / w.minor AS price
      FROM w JOIN "Sale" s ON s."productId" = w.id AND s.currency = w.currency AND s.at >= w.since AND s.at < w.until
      WHERE ${notFiledOnAnotherDay(timeZone)}
    ), live AS (
      SELECT "productId", at, quantity, price FROM sale
      UNION ALL SELECT "productId", r.at, -r.quantity, price
      FROM sale JOIN "SaleReturn" r ON r."saleId" = sale.id WHERE "returnedQuantity" > 0
    ), imported AS (
      SELECT i.*, CASE WHEN kind = 'PERIOD' THEN reference::int ELSE 1 END AS length, w.first, w.last
      FROM w JOIN "ImportedSale" i ON i."productId" = w.id AND i.currency = w.currency
        AND i.kind <> 'NUMBERED_PERIOD' AND i.day <= w.last AND (i.day >= w.first OR i.kind = 'PERIOD')
    ), inside AS (
      SELECT *, least(day + length, last + 1) - greatest(day, first) AS days FROM imported WHERE day + length > first
    )
    SELECT "productId", (at AT TIME ZONE ${timeZone})::date - DATE '1970-01-01' AS day, 1 AS days,
      sum(quantity)::float8 AS units, sum(quantity * price) AS revenue,
      sum(greatest(quantity, 0))::float8 AS ordered, false AS imported
    FROM live GROUP BY 1, 2
    UNION ALL
    SELECT "productId", greatest(day, first), days,
      sum(units * days / length), coalesce(sum(units * price * days / length), 0),
      sum(greatest(units, 0) * days / length), true
    FROM inside GROUP BY 1, 2, 3, kind = 'PERIOD'
    ORDER BY days`;
}

const unitsOf = (sold: readonly (SoldOnDay | undefined)[]): number =>
  sold.reduce((sum, each) => sum + (each?.units ?? 0), 0);

/**
 * A shop's export holds the sales that Rungs recorded too, but may have been made before the last of them.
 * So for each stretch of days that a file covers, the source with more units counts. Shorter stretches come first.
 */
function countedOnce(entries: readonly Entry[]): SoldOnDay[] {
  const byDay = new Map<number, SoldOnDay>();
  for (const { day: first, days, units, revenue, ordered, imported } of entries) {
    const covered = Array.from({ length: days }, (_, index) => first + index);
    const known = covered.map((day) => byDay.get(day));
    if (known.some(Boolean) && unitsOf(known) >= units) continue;
    for (const day of covered)
      byDay.set(day, {
        day,
        units: units / days,
        revenue: revenue / days,
        ordered: ordered / days,
        imported,
      });
  }
  return [...byDay.values()].sort((left, right) => left.day - right.day);
}

/** By product id: what sold on each day of its window, whether it was recorded here or imported. */
export async function dailySales(
  db: Transaction,
  timeZone: string,
  windows: readonly SalesWindow[],
): Promise<Map<string, SoldOnDay[]>> {
  const entries = Map.groupBy(await readEntries(db, timeZone, windows), ({ productId }) => productId);
  return new Map([...entries].map(([productId, own]) => [productId, countedOnce(own)]));
}
