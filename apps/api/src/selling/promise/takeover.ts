import type { Override } from '@rungs/db';
import { postedPrice } from '@rungs/pricing-core';
import { dayOf, type LiveLadder } from './live-ladder.ts';
import { anchored, levelOf, priceAt } from './posted-price.ts';
import type { ProductState } from './product-state.ts';

/** What publishing a ladder would do. */
export interface Takeover {
  readonly state: ProductState;
  readonly priceBefore: number | null;
  readonly priceAfter: number | null;
  /** What needs a reason. `state` is as it would be with one. */
  readonly overrides: Override[];
  /** The fall that PRICE_CUT stands for: at once, or else when the new season starts. */
  readonly cut: { from: number; to: number; atStart: boolean } | null;
}

/** Until when the promise made so far binds `next`. A season that follows a finished one starts afresh. */
function boundUntil({ ladder, promisedUntil }: ProductState, next: LiveLadder, at: number): number | null {
  if (!ladder) return null;
  if (at < ladder.startsAt) return promisedUntil !== null && at < promisedUntil ? promisedUntil : null;
  const overlaps = next.startsAt <= at && next.startsAt < ladder.endsAt;
  return at < ladder.endsAt || overlaps ? ladder.endsAt : null;
}

function startingLater(state: ProductState, ladder: LiveLadder, at: number, until: number | null): Outcome {
  const free = anchored({ ...state, ladder, keptLevel: null, promisedUntil: null }, at);
  const price = priceAt(state, at);
  if (until === null || price === null) return { state: free, cut: null };
  const listed = state.listPrice ?? price;
  if (listed < price) return { state: free, cut: { from: price, to: listed, atStart: false } };
  const opening = priceAt(free, ladder.startsAt) ?? listed;
  if (ladder.startsAt < until && opening < listed) {
    return { state: free, cut: { from: listed, to: opening, atStart: true } };
  }
  return { state: { ...free, anchorPrice: listed, promisedUntil: until }, cut: null };
}

function startingNow(state: ProductState, ladder: LiveLadder, at: number, until: number | null): Outcome {
  const { policy } = ladder;
  const day = dayOf(ladder, at);
  const base = { ...state, ladder, keptLevel: null, promisedUntil: null };
  const stock = levelOf(base, ladder);
  const lastSaleDay = state.lastSaleAt === null ? null : dayOf(ladder, state.lastSaleAt);
  const opening = { day, lastPrice: policy.openingPrice };
  const unsold = postedPrice(policy, { ...opening, stock: policy.stock, lastPriceDay: policy.startDay });
  const from = (floor: number): ProductState => ({
    ...base,
    anchorAt: at,
    anchorPrice: postedPrice(policy, { stock, day, lastSaleDay, lastPrice: Math.max(unsold, floor) }),
  });
  const price = until === null ? null : priceAt(state, at);
  if (price === null) return { state: from(0), cut: null };
  // Without its slide since it was solved, or every sliding ladder would be a cut by the time it is published.
  const asked = postedPrice(policy, { ...opening, stock, lastSaleDay: day });
  const next = from(asked < price ? 0 : price);
  const to = next.anchorPrice ?? price;
  return { state: next, cut: to < price ? { from: price, to, atStart: false } : null };
}

type Outcome = Pick<Takeover, 'state' | 'cut'>;

export function takeover(before: ProductState, ladder: LiveLadder, at: number): Takeover {
  const start = at < ladder.startsAt ? startingLater : startingNow;
  const { state, cut } = start(before, ladder, at, boundUntil(before, ladder, at));
  const overrides: Override[] = [];
  if (!ladder.robust) overrides.push('NOT_ROBUST');
  if (cut) overrides.push('PRICE_CUT');
  return { state, cut, overrides, priceBefore: priceAt(before, at), priceAfter: priceAt(state, at) };
}

export function afterClose(state: ProductState, at: number): ProductState {
  return anchored({ ...state, ladder: null, keptLevel: null, promisedUntil: null }, at);
}

/** Whether shoppers are relying on the promise at this moment. */
export function isPromised({ ladder, promisedUntil }: ProductState, at: number): boolean {
  if (!ladder) return false;
  return at < (at < ladder.startsAt ? (promisedUntil ?? at) : ladder.endsAt);
}
