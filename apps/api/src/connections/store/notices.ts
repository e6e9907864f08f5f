import type { Transaction } from '../../server/runtime/context.ts';

/** Asks for a look at the prices that Rungs may have to write or put back: in these groups, or in all. */
export async function noticePrices(
  db: Transaction,
  connectionId: string,
  groupIds?: readonly string[],
): Promise<void> {
  if (groupIds?.length === 0) return;
  await db.$executeRaw`
    INSERT INTO "PriceNotice" ("connectionId", "groupId")
    SELECT DISTINCT "connectionId", "groupId" FROM "ProductLink" link
    WHERE "connectionId" = ${connectionId} AND (${!groupIds} OR "groupId" = ANY(${groupIds ?? []}::text[])) AND NOT gone
      AND ("shopPrice" <> "ownPrice" OR cardinality(unanswered) > 0
        OR (SELECT "liveLadderId" FROM "Product" WHERE id = link."productId") IS NOT NULL)`;
}
