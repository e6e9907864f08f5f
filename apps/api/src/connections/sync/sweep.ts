import { chunksOf } from '../shops/replies.ts';
import { noticePrices } from '../store/notices.ts';
import { refreshVariants, retireReplaced } from './read-variants.ts';
import { inRound, nowOf, type Round, updateConnection } from './round.ts';
import { takeVariants } from './take-variants.ts';

const UNLINKED_SHOWN = 20;
const VARIANTS_AT_ONCE = 100;

export function isSweepDue(round: Round): boolean {
  const { sweptAt, sweepSeconds } = round.connection;
  return sweptAt === null || nowOf(round) >= sweptAt.getTime() + sweepSeconds * 1000;
}

export function beginSweep(round: Round): Promise<void> {
  return updateConnection(round, { sweepBeganAt: round.context.now(), sweepPage: null, unlinked: [] });
}

async function finishSweep(round: Round, began: Date): Promise<void> {
  const { context, connection } = round;
  // Pages shift when variants are deleted, so one that was not seen is asked for before it counts as gone.
  const unseen = await context.prisma.productLink.findMany({
    where: { connectionId: connection.id, gone: false, seenAt: { lt: began } },
    select: { variantId: true },
  });
  for (const chunk of chunksOf(unseen, VARIANTS_AT_ONCE)) {
    await refreshVariants(
      round,
      chunk.map(({ variantId }) => variantId),
    );
  }
  // This is also what tries a refused price again.
  if (connection.writePrices) await noticePrices(context.prisma, connection.id);
  await updateConnection(round, { sweepBeganAt: null, sweepPage: null, sweptAt: context.now() });
}

/** Goes on reading the catalogue, with its stock and prices, for a slice of time. Says whether it is through. */
export async function continueSweep(round: Round): Promise<boolean> {
  const began = round.connection.sweepBeganAt;
  if (!began) return true;
  const timer = round.timer();
  do {
    const { variants, next } = await round.shop.catalog(round.connection.sweepPage);
    await retireReplaced(round, variants);
    const unlinked = await inRound(round, (tx) => takeVariants(tx, round, variants));
    const all = [...new Set([...round.connection.unlinked, ...unlinked])].slice(0, UNLINKED_SHOWN);
    await updateConnection(round, { sweepPage: next, unlinked: all });
    if (next === null) return finishSweep(round, began).then(() => true);
  } while (!timer.isUp);
  return false;
}
