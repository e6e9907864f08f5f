import type { Product } from '@rungs/db';
import type { Services } from '../server/runtime/context.ts';
import { shopTimeZone } from '../shop/shop-settings.ts';
import { notFiledOnAnotherDay } from './filed-orders.ts';

/** Times are in milliseconds. */
export interface LiveRecords {
  /** The shop's days from the first sale on. */
  days: { day: number; from: number; to: number }[];
  /** Net of returns. Those of orders taken `elsewhere` need not have been made at the posted price. */
  sales: { day: number; price: number; units: number; elsewhere: boolean }[];
  /** Each change of the price (in minor units) or of whether there is stock, in order. */
  changes: (
    { at: number; price: number | null; inStock: null } | { at: number; price: null; inStock: boolean }
  )[];
}

/** A price that slides is recorded at every tick, so a long season can have very many. */
const MAX_PRICE_CHANGES = 50_000;

export async function liveRecords(
  services: Services,
  { id, currency }: Pick<Product, 'id' | 'currency'>,
): Promise<LiveRecords> {
  const { prisma, now } = services;
  const zone = await shopTimeZone(services);
  const sales = await prisma.$queryRaw<LiveRecords['sales']>`
    SELECT (at AT TIME ZONE ${zone})::date - '1970-01-01'::date AS day, "unitPrice"::float8 AS price,
      sum(quantity - "returnedQuantity")::float8 AS units,
      bool_or((SELECT 1 FROM "OrderLine" WHERE id = s.id) IS NOT NULL) AS elsewhere
    FROM "Sale" s WHERE "productId" = ${id} AND currency = ${currency} AND "unitPrice" > 0
      AND ${notFiledOnAnotherDay(zone)}
    GROUP BY 1, 2 ORDER BY 1`;
  const [first, last] = [sales[0], sales.at(-1)];
  if (!first || !last) return { days: [], sales, changes: [] };

  // Silence after the last sale is only a zero while a ladder is live. Otherwise the shop may have stopped reporting.
  const days = await prisma.$queryRaw<LiveRecords['days']>`
    SELECT day, 1000 * date_part('epoch', midnight AT TIME ZONE ${zone}) AS "from",
      1000 * date_part('epoch', least((midnight + interval '1 day') AT TIME ZONE ${zone}, ${now()}::timestamptz)) AS "to"
    FROM generate_series(${first.day}::int, greatest(${last.day}::int, (
      SELECT (least("endsAt", ${now()}::timestamptz) AT TIME ZONE ${zone})::date - '1970-01-01'::date
      FROM "Product" JOIN "Ladder" ON "Ladder".id = "liveLadderId" WHERE "Product".id = ${id}
    ))) AS day, LATERAL (SELECT ('1970-01-01'::date + day)::timestamp AS midnight) AS local ORDER BY day`;
  const changes = await prisma.$queryRaw<LiveRecords['changes']>`
    SELECT 1000 * date_part('epoch', at) AS at, price, "inStock" FROM (
      (SELECT at, sequence::bigint AS position, CASE WHEN currency = ${currency} THEN amount::float8 END AS price,
        NULL::bool AS "inStock"
      FROM "PriceChange" WHERE "productId" = ${id} ORDER BY sequence DESC LIMIT ${MAX_PRICE_CHANGES})
      UNION ALL
      SELECT at, id, NULL, "stockAfter" > 0 AND NOT "offSale" FROM "StockMovement"
      WHERE "productId" = ${id} AND ("stockAfter" = 0 OR "stockAfter" = delta OR delta = 0)
    ) AS change ORDER BY change.at, position`;
  return { days, sales, changes };
}
