import { haveSameTerms } from '../rules/amounts.ts';
import { ShopError } from '../shops/shop.ts';
import { markDisconnected } from '../store/disconnect.ts';
import { noticePrices } from '../store/notices.ts';
import { pollOrders } from './poll-orders.ts';
import { beginReview, continueReview, isReviewDue } from './review.ts';
import { inRound, type Round, updateConnection } from './round.ts';
import { beginSweep, continueSweep, isSweepDue } from './sweep.ts';
import { writePrices } from './write-prices.ts';

// What each kind of round does, in order. Each says whether it has left work that should not wait for the next poll.

async function checkShop(round: Round): Promise<void> {
  const inspection = await round.session.inspect();
  if (!haveSameTerms(inspection, round.connection)) {
    throw new ShopError(
      'The shop has changed its currency, its decimals or whether prices include tax, so Rungs has stopped. Change it back, or disconnect and connect again.',
    );
  }
  await updateConnection(round, { warnings: inspection.warnings });
}

/** What the timer starts. Orders in and prices out come first; longer reading gets a slice of each round. */
export async function timedRound(round: Round): Promise<boolean> {
  const sweepIsDue = round.connection.sweepBeganAt === null && isSweepDue(round);
  if (sweepIsDue || round.connection.failures > 0) await checkShop(round);
  if (sweepIsDue) await beginSweep(round);
  if (!round.connection.sweptAt && !(await continueSweep(round))) return true;

  await pollOrders(round);
  const wroteAll = await writePrices(round);
  await continueSweep(round);
  if (isReviewDue(round)) await beginReview(round);
  await continueReview(round);
  return !wroteAll;
}

async function keepUp(round: Round): Promise<void> {
  do await pollOrders(round);
  while (!(await writePrices(round)));
}

/** What `connectionSync` starts: everything, to its end. In a large shop, orders and prices get turns on the way. */
export async function wholeRound(round: Round): Promise<boolean> {
  await checkShop(round);
  // With the orders booked first, the stock that is read next has less to be explained.
  if (round.connection.sweptAt) await pollOrders(round);
  await beginSweep(round);
  while (!(await continueSweep(round))) if (round.connection.sweptAt) await keepUp(round);
  await beginReview(round);
  while (!(await continueReview(round))) await keepUp(round);
  await keepUp(round);
  return false;
}

/** Puts the shop's own prices back, and then lets go. */
export async function partingRound(round: Round): Promise<boolean> {
  const { prisma } = round.context;
  const connectionId = round.connection.id;
  const unrestored = {
    connectionId,
    gone: false,
    pause: null,
    NOT: { shopPrice: { equals: prisma.productLink.fields.ownPrice } },
  };
  if ((await prisma.priceNotice.findFirst({ where: { connectionId } })) === null)
    await noticePrices(prisma, connectionId);
  if (!(await writePrices(round))) return true;
  const left = await prisma.productLink.findFirst({ where: unrestored, include: { product: true } });
  if (left?.refusal)
    throw new ShopError(`The price of ${left.product.sku} could not be put back. ${left.refusal}`);
  if (!left) await inRound(round, (tx) => markDisconnected(tx, connectionId));
  return false;
}
