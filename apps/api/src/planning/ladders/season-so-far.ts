import type { Market, Start } from '@rungs/pricing-core';
import { type SeasonEvidence, seasonEvidence } from '../../sales-history/season/evidence.ts';
import type { SeasonWindow } from '../../sales-history/season/season-records.ts';
import type { Draft } from '../../selling/promise/draft.ts';
import { seasonEnd } from '../../selling/season-dates.ts';
import type { Services } from '../../server/runtime/context.ts';

const NO_EVIDENCE: SeasonEvidence = { seen: [], comingBack: 0, refundsDue: 0 };

/** The products that share a price, in the order of a market's sizes. */
function sizesOf({ sharing }: Draft): Draft[] {
  return sharing.toSorted((left, right) => (left.state.id < right.state.id ? -1 : 1));
}

export function seasonWindow(draft: Draft, from: number, to: number): SeasonWindow {
  const { id, leadId, currency } = draft.state;
  return {
    leadId: leadId ?? id,
    productIds: sizesOf(draft).map(({ state }) => state.id),
    currency,
    from,
    to,
  };
}

/** When a curve was fitted, if it was: the sales until then are in it, and must not be learnt from again. */
async function fittedAt(
  { prisma }: Services,
  { leadId, from }: SeasonWindow,
  { curve }: Market,
): Promise<number> {
  const [{ at }] = await prisma.$queryRaw<[{ at: Date | null }]>`
    SELECT min("createdAt") AS at FROM "DemandFit" WHERE "productId" = ${leadId}
      AND jsonb_strip_nulls(fit -> 'demand' -> 'curve') = jsonb_strip_nulls(${JSON.stringify(curve)}::jsonb)`;
  return at?.getTime() ?? from;
}

/** What has sold in a season that started at `startsAt`, as far as this market can learn from it. */
export async function evidenceFor(
  services: Services,
  draft: Draft,
  startsAt: Date,
  market: Market,
): Promise<SeasonEvidence> {
  if (draft.at < startsAt.getTime() || (!market.uncertainty && !market.returns)) return NO_EVIDENCE;
  const end = seasonEnd(startsAt, market.days).getTime();
  const window = seasonWindow(draft, startsAt.getTime(), Math.min(draft.at, end));
  const pendingPrices = draft.priceRecords.map(({ at, amount }) => ({ at, price: amount }));
  return seasonEvidence(services, {
    window,
    market,
    pendingPrices,
    learnFrom: await fittedAt(services, window, market),
  });
}

/** The stock of now, with whatever else this market can make use of. */
export function stockAndEvidence(
  draft: Draft,
  market: Market,
  { seen, comingBack }: SeasonEvidence,
): Omit<Start, 'day' | 'price'> {
  const { onHand } = draft.state;
  const sizes = sizesOf(draft).map(({ state }) => state.stock ?? 0);
  return {
    stock: onHand ?? market.stock,
    ...(market.uncertainty && seen.length > 0 && { seen }),
    ...(comingBack > 0 && { comingBack }),
    ...(onHand !== null && sizes.length === market.sizes?.length && { sizes }),
  };
}
