import { Prisma } from '@rungs/db';

/**
 * A condition on the sale `s`: its order is not in an imported file under the day before or after. Sales and files are
 * otherwise matched day by day, which an export written in another time zone would slip past.
 */
export function notFiledOnAnotherDay(timeZone: string): Prisma.Sql {
  return Prisma.sql`(
    SELECT 1 FROM "OrderLine" line JOIN "Order" ON "Order".id = "orderId"
      CROSS JOIN LATERAL (SELECT (s.at AT TIME ZONE ${timeZone})::date - DATE '1970-01-01' AS day) sold
      JOIN "ImportedSale" filed ON filed."productId" = s."productId" AND filed.kind = 'ORDER_LINE'
        AND filed.day IN (sold.day - 1, sold.day + 1) AND filed.reference = "Order".reference
    WHERE line.id = s.id LIMIT 1) IS NULL`;
}
