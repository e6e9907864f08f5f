import { postedPrice } from '@rungs/pricing-core';
import { dayOf, type LiveLadder } from './live-ladder.ts';
import { clockOf, type PriceState } from './price-state.ts';

export type PricePatch = Partial<Pick<PriceState, 'onOffer' | 'lastSaleAt' | 'listPrice' | 'currency'>>;

/** The stock at which the ladder is read. With none, or none known, that is not the last and dearest rung. */
export function levelOf(state: PriceState, ladder: LiveLadder): number {
  return state.onOffer > 0 ? state.onOffer : (state.keptLevel ?? ladder.policy.stock);
}

/** A floor that outlives its ladder: that of a season which a later one replaced. */
function promisedAt({ promisedUntil, anchorPrice }: PriceState, at: number): number | null {
  return promisedUntil !== null && at < promisedUntil ? anchorPrice : null;
}

function ladderPrice(state: PriceState, ladder: LiveLadder, stock: number, at: number): number {
  const { policy, startsAt } = ladder;
  const { anchorAt, lastSaleAt } = state;
  const day = dayOf(ladder, at);
  const lastSaleDay = lastSaleAt === null ? null : dayOf(ladder, lastSaleAt);
  if (anchorAt !== null && anchorAt >= startsAt) {
    const lastPriceDay = dayOf(ladder, anchorAt);
    return postedPrice(policy, { stock, day, lastSaleDay, lastPrice: state.anchorPrice, lastPriceDay });
  }
  const floor = Math.max(policy.openingPrice, promisedAt(state, startsAt) ?? 0);
  const opening = postedPrice(policy, { stock, day: policy.startDay, lastPrice: floor });
  return postedPrice(policy, { stock, day, lastPrice: opening, lastPriceDay: policy.startDay });
}

/** Of the present level and the kept one, the level that sets the price. */
function dearerLevel(state: PriceState, ladder: LiveLadder, at: number): number {
  const level = levelOf(state, ladder);
  const { keptLevel } = state;
  if (keptLevel === null || keptLevel === level) return level;
  return ladderPrice(state, ladder, keptLevel, at) > ladderPrice(state, ladder, level, at)
    ? keptLevel
    : level;
}

/** The posted price at any time from the product's last change on, if nothing changes meanwhile. */
export function priceAt(state: PriceState, now: number): number | null {
  const { ladder, listPrice, anchorAt, anchorPrice } = state;
  const at = clockOf(state, now);
  if (!ladder || at < ladder.startsAt) {
    const promised = promisedAt(state, at);
    return promised === null ? listPrice : Math.max(promised, listPrice ?? 0);
  }
  if (anchorAt !== null && anchorAt >= ladder.endsAt) return anchorPrice;
  return ladderPrice(state, ladder, dearerLevel(state, ladder, at), at);
}

/**
 * The last price is no floor for a ladder that was let fall by an override. There, a return or a count
 * is kept from lowering the price by reading the ladder at the old level until sales reach it again.
 */
function levelToKeep(before: PriceState, after: PriceState, at: number, taken: boolean): number | null {
  const { ladder } = before;
  if (!ladder || at < ladder.startsAt) return null;
  const available = after.onOffer;
  const level = dearerLevel(before, ladder, at);
  if (available === 0) return level;
  if (ladder.policy.maxFallPerDay !== null) return null;
  if (taken) return before.keptLevel !== null && available > before.keptLevel ? before.keptLevel : null;
  return ladderPrice(after, ladder, level, at) > ladderPrice(after, ladder, available, at) ? level : null;
}

export function anchored(state: PriceState, at: number): PriceState {
  return { ...state, anchorPrice: priceAt(state, at), anchorAt: at };
}

/** Every change but a publication or a close goes through here, which is what keeps the promise. */
export function afterChange(state: PriceState, at: number, patch: PricePatch): PriceState {
  const before = anchored(state, at);
  const after = { ...before, ...patch };
  if (after.onOffer === before.onOffer) return anchored(after, at);
  return anchored({ ...after, keptLevel: levelToKeep(before, after, at, 'lastSaleAt' in patch) }, at);
}
