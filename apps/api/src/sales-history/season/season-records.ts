import type { Transaction } from '../../server/runtime/context.ts';
import { dailySales, type SoldOnDay } from '../daily-sales.ts';

/** The products that share one price, and a stretch of their season. Times are in milliseconds. */
export interface SeasonWindow {
  readonly leadId: string;
  readonly productIds: readonly string[];
  readonly currency: string;
  readonly from: number;
  /** Included. */
  readonly to: number;
}

export interface SeasonRecords {
  /** The shop's days that the window touches, whole. */
  readonly days: { day: number; from: number; to: number }[];
  /** The price as the window opens, and each change in it; in minor units. */
  readonly prices: { at: number; price: number | null }[];
  /** Up to each of these moments a connected shop asked this price; null where it asked the posted one. */
  readonly asked: { at: number; price: number | null }[];
  /** Each time that a product ran out or came back, up to the window's end. */
  readonly stock: { at: number; productId: string; inStock: boolean }[];
  /** By product id. */
  readonly sold: Map<string, SoldOnDay[]>;
  /** When a ladder of this season was first published, and the first sale in it that Rungs recorded. */
  readonly publishedAt: number | null;
  readonly firstSaleAt: number | null;
  /** The first and last day that an imported file covers, whether or not anything sold on them. */
  readonly firstFileDay: number | null;
  readonly lastFileDay: number | null;
}

type Dates = Pick<SeasonRecords, 'publishedAt' | 'firstSaleAt' | 'firstFileDay' | 'lastFileDay'>;

export function soldIn(
  db: Transaction,
  timeZone: string,
  window: SeasonWindow,
): Promise<SeasonRecords['sold']> {
  const span = { currency: window.currency, from: new Date(window.from), to: new Date(window.to + 1) };
  return dailySales(
    db,
    timeZone,
    window.productIds.map((productId) => ({ productId, ...span })),
  );
}

export function daysIn(
  db: Transaction,
  zone: string,
  { from, to }: SeasonWindow,
): Promise<SeasonRecords['days']> {
  return db.$queryRaw`
    SELECT midnight::date - DATE '1970-01-01' AS day, 1000 * date_part('epoch', midnight AT TIME ZONE ${zone}) AS "from",
      1000 * date_part('epoch', (midnight + INTERVAL '1 day') AT TIME ZONE ${zone}) AS "to"
    FROM generate_series(date_trunc('day', ${new Date(from)}::timestamptz AT TIME ZONE ${zone}),
      ${new Date(to)}::timestamptz AT TIME ZONE ${zone}, '1 day') AS midnight`;
}

export async function seasonRecords(
  db: Transaction,
  zone: string,
  window: SeasonWindow,
): Promise<SeasonRecords> {
  const { leadId, productIds, currency } = window;
  const [from, to] = [new Date(window.from), new Date(window.to)];
  const days = await daysIn(db, zone, window);
  const prices = await db.$queryRaw<SeasonRecords['prices']>`
    SELECT round(1000 * date_part('epoch', at)) AS at, CASE WHEN currency = ${currency} THEN amount::float8 END AS price
    FROM "PriceChange" WHERE "productId" = ${leadId} AND at <= ${to} AND at >= coalesce(
      (SELECT max(at) FROM "PriceChange" WHERE "productId" = ${leadId} AND at <= ${from}), ${from})
    ORDER BY sequence`;
  const asked = await db.$queryRaw<SeasonRecords['asked']>`
    SELECT at, price FROM (
      SELECT round(1000 * date_part('epoch', s.at)) AS at, price, lead(price) OVER later AS next, lead(s.id) OVER later AS more
      FROM "Sale" s JOIN "OrderLine" l ON l.id = s.id JOIN "Order" o ON o.id = l."orderId"
        JOIN "Connection" c ON c.source = o.source, LATERAL (SELECT nullif("askedPrice", "postedPrice")::float8) AS own(price)
      WHERE s."productId" = ANY(${productIds}) AND s.currency = ${currency} AND s.at BETWEEN ${from} AND ${to}
        AND "postedPrice" IS NOT NULL
      WINDOW later AS (ORDER BY s.at, s.serial)) AS line
    WHERE more IS NULL OR price IS DISTINCT FROM next ORDER BY at`;
  const stock = await db.$queryRaw<SeasonRecords['stock']>`
    SELECT round(1000 * date_part('epoch', at)) AS at, "productId", "stockAfter" > 0 AND NOT m."offSale" AS "inStock"
    FROM "StockMovement" m JOIN "Product" p ON p.id = "productId" AND p.stock IS NOT NULL
    WHERE "productId" = ANY(${productIds}) AND at <= ${to} AND ("stockAfter" = 0 OR "stockAfter" = delta OR delta = 0)
    ORDER BY at, m.id`;
  const [dates] = await db.$queryRaw<[Dates]>`
    SELECT min("firstDay") AS "firstFileDay", max("lastDay") AS "lastFileDay",
      (SELECT round(1000 * date_part('epoch', min(coalesce("decidedAt", "requestedAt"))))
        FROM "Publication" p JOIN "Ladder" l ON l.id = "ladderId"
        WHERE "productId" = ${leadId} AND state = 'PUBLISHED' AND l."endsAt" > ${from}) AS "publishedAt",
      (SELECT round(1000 * date_part('epoch', min(at))) FROM "Sale"
        WHERE "productId" = ANY(${productIds}) AND at BETWEEN ${from} AND ${to}) AS "firstSaleAt"
    FROM "ImportedSpan"
    WHERE "productId" = ANY(${productIds}) AND "lastDay" >= ${days[0]?.day ?? 0} AND "firstDay" <= ${days.at(-1)?.day ?? 0}`;
  return { days, prices, asked, stock, sold: await soldIn(db, zone, window), ...dates };
}

export interface SoldInSpell {
  readonly productId: string;
  readonly spell: number;
  readonly units: number;
  /** Of those, the units that have not come back, and what was paid for them in minor units. */
  readonly kept: number;
  readonly keptValue: number;
}

/** Recorded sales between ascending `borders`. One on a border belongs to the spell before it, whose price it paid. */
export function soldBetween(
  db: Transaction,
  window: SeasonWindow,
  borders: readonly number[],
): Promise<SoldInSpell[]> {
  return db.$queryRaw`
    SELECT "productId", width_bucket((extract(epoch FROM at) * 1000 - 1)::float8, ${borders}::float8[]) AS spell,
      sum(quantity)::float8 AS units, sum(quantity - "returnedQuantity")::float8 AS kept,
      sum((quantity - "returnedQuantity") * "unitPrice"::float8) AS "keptValue"
    FROM "Sale" WHERE "productId" = ANY(${window.productIds}) AND currency = ${window.currency}
      AND at BETWEEN ${new Date(window.from)} AND ${new Date(window.to)}
    GROUP BY 1, 2`;
}
