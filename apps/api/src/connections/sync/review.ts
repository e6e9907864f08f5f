import { ensureCollections } from '../../catalog/labels.ts';
import { DAY_MILLISECONDS } from '../../server/runtime/time.ts';
import type { CollectionPart } from '../shops/shop.ts';
import { label } from './product-changes.ts';
import { inRound, nowOf, type Round, updateConnection } from './round.ts';
import { takeOrders } from './take-orders.ts';

/** A refund may leave an order's time of change as it was, so orders this recent are read again each day. */
const REVIEW_DAYS = 45;

export function isReviewDue(round: Round): boolean {
  const { reviewedAt, reviewFrom } = round.connection;
  return (
    reviewFrom === null && (reviewedAt === null || nowOf(round) >= reviewedAt.getTime() + DAY_MILLISECONDS)
  );
}

/** Among the shop's products, a collection has exactly the shop's members. Other products in it stay. */
async function storeCollection(round: Round, name: string, parts: readonly CollectionPart[]): Promise<void> {
  const idsOf = (of: CollectionPart['of']): string[] =>
    parts.flatMap((part) => (part.of === of ? part.ids : []));
  const { id } = round.connection;
  await inRound(round, async (tx) => {
    await ensureCollections(tx, [name]);
    await tx.$executeRaw`
      WITH collection AS (SELECT id FROM "Collection" WHERE name = ${name}),
      wanted AS (
        SELECT "productId" FROM "ProductLink" WHERE "connectionId" = ${id} AND NOT gone
          AND ("variantId" = ANY(${idsOf('variantId')}::text[]) OR "groupId" = ANY(${idsOf('groupId')}::text[]))),
      dropped AS (
        DELETE FROM "CollectionMember" member WHERE "collectionId" = (SELECT id FROM collection)
          AND "productId" NOT IN (SELECT * FROM wanted)
          AND (SELECT "connectionId" FROM "ProductLink" WHERE "productId" = member."productId" AND NOT gone) = ${id})
      INSERT INTO "CollectionMember" ("collectionId", "productId") SELECT * FROM collection, wanted ON CONFLICT DO NOTHING`;
  });
}

/** Reads the collections, and sets out to read recent orders again, unless this is the first time. */
export async function beginReview(round: Round): Promise<void> {
  const parts: CollectionPart[] = [];
  for await (const part of round.shop.collections()) parts.push(part);
  for (const [name, same] of Map.groupBy(parts, (part) => label(part.name))) {
    if (name !== '') await storeCollection(round, name, same);
  }
  const reviewFrom = round.connection.reviewedAt && new Date(nowOf(round) - REVIEW_DAYS * DAY_MILLISECONDS);
  await updateConnection(round, { reviewFrom, reviewedAt: round.context.now() });
}

/** Goes on for a slice of time, and says whether it is through. */
export async function continueReview(round: Round): Promise<boolean> {
  const from = round.connection.reviewFrom?.getTime();
  if (from === undefined) return true;
  const timer = round.timer();
  for await (const orders of round.shop.orders(from)) {
    await takeOrders(round, orders);
    const reached = orders.at(-1)?.updatedAt ?? from;
    if (timer.isUp && reached > from) {
      await updateConnection(round, { reviewFrom: new Date(reached) });
      return false;
    }
  }
  await updateConnection(round, { reviewFrom: null });
  return true;
}
