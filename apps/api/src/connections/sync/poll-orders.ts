import { DAY_MILLISECONDS } from '../../server/runtime/time.ts';
import { chunksOf } from '../shops/replies.ts';
import { refreshVariants } from './read-variants.ts';
import { nowOf, type Round, updateConnection } from './round.ts';
import { takeOrders } from './take-orders.ts';

const HISTORY_DAYS = 730;
const VARIANTS_AT_ONCE = 100;

function pollStart(round: Round): number {
  const { ordersUntil, ordersReadAt, caughtUpAt } = round.connection;
  if (!ordersUntil || !ordersReadAt) return nowOf(round) - HISTORY_DAYS * DAY_MILLISECONDS;
  const overlap = round.platform.overlapSeconds * 1000;
  // Once a whole poll has begun that long after the cursor last moved, no straggler can be behind it.
  const settled = caughtUpAt !== null && caughtUpAt.getTime() > ordersReadAt.getTime() + overlap;
  return ordersUntil.getTime() - (settled ? 0 : overlap);
}

/** Counts the falls in stock that no order has explained, although every order of their time is now known. */
async function countShortfalls(round: Round, ordersKnownUntil: number): Promise<void> {
  const due = await round.context.prisma.$queryRaw<{ variantId: string }[]>`
    SELECT "variantId" FROM "ProductLink"
    WHERE "connectionId" = ${round.connection.id} AND shortfall > 0 AND "shortfallAt" < ${new Date(ordersKnownUntil)}`;
  const timer = round.timer();
  for (const chunk of chunksOf(due, VARIANTS_AT_ONCE)) {
    await refreshVariants(
      round,
      chunk.map(({ variantId }) => variantId),
      { ordersKnownUntil },
    );
    if (timer.isUp) return;
  }
}

/** Books every order that has changed since the last poll. The cursor moves after its orders, so a crash repeats them. */
export async function pollOrders(round: Round): Promise<void> {
  const began = nowOf(round);
  for await (const orders of round.shop.orders(pollStart(round))) {
    await takeOrders(round, orders);
    // One order dated in the future must not carry the cursor past all the others.
    const newest = Math.max(...orders.map(({ updatedAt }) => updatedAt).filter((at) => at <= nowOf(round)));
    if (newest > (round.connection.ordersUntil?.getTime() ?? 0)) {
      await updateConnection(round, { ordersUntil: new Date(newest), ordersReadAt: round.context.now() });
    }
  }
  await updateConnection(round, { caughtUpAt: new Date(began) });
  await countShortfalls(round, began - round.platform.orderLagSeconds * 1000);
}
