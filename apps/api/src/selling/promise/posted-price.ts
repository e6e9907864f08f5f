// A product's dates and list price around pricing-core's shelf, which holds the rules of the season itself.
import {
  afterStockChange,
  openShelf,
  priceWithHolds,
  type Shelf,
  shelfLevel,
  shelfPrice,
} from '@rungs/pricing-core/internal';
import { dayOf, type LiveLadder, phaseAt } from './live-ladder.ts';
import { clockOf, type PriceState } from './price-state.ts';

export type PricePatch = Partial<
  Pick<PriceState, 'onHand' | 'inCarts' | 'lastSaleAt' | 'listPrice' | 'currency'>
>;

/** The stock at which the ladder is read. */
export function levelOf(state: PriceState, ladder: LiveLadder): number {
  return shelfLevel(ladder.policy, { stock: state.onHand ?? 0, keptLevel: state.keptLevel });
}

/** A floor that outlives its ladder: that of a season which a later one replaced, or of a style that was left. */
function promisedAt({ promisedUntil, anchorPrice }: PriceState, at: number): number | null {
  return promisedUntil !== null && at < promisedUntil ? anchorPrice : null;
}

function shelfOf(state: PriceState, ladder: LiveLadder): Shelf {
  const { anchorAt, anchorPrice, lastSaleAt, keptLevel } = state;
  const stock = state.onHand ?? 0;
  if (anchorAt === null || anchorAt < ladder.startsAt) {
    return openShelf(ladder.policy, stock, promisedAt(state, ladder.startsAt) ?? 0);
  }
  const lastSaleDay = lastSaleAt === null ? null : dayOf(ladder, lastSaleAt);
  return { stock, lastPrice: anchorPrice, lastPriceDay: dayOf(ladder, anchorAt), lastSaleDay, keptLevel };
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
  return shelfPrice(ladder.policy, shelfOf(state, ladder), dayOf(ladder, at));
}

export function anchored(state: PriceState, at: number): PriceState {
  return { ...state, anchorPrice: priceAt(state, at), anchorAt: at };
}

/** Every change but a publication or a close goes through here, which is what keeps the promise. */
export function afterChange(state: PriceState, at: number, patch: PricePatch): PriceState {
  const { ladder } = state;
  const after = { ...anchored(state, at), ...patch };
  if (!ladder || phaseAt(ladder, at) !== 'RUNNING') return anchored(after, at);
  const taken = 'lastSaleAt' in patch;
  const change = { day: dayOf(ladder, at), stock: after.onHand ?? 0, taken };
  const shelf = afterStockChange(ladder.policy, shelfOf(state, ladder), change);
  // Carts count when a shopper acts. A release or an edit must not raise the price on their account.
  const held = taken || after.inCarts > state.inCarts ? after.inCarts : 0;
  const anchorPrice = priceWithHolds(ladder.policy, shelf, held, ladder.holdLimits);
  return { ...after, anchorPrice, keptLevel: shelf.keptLevel };
}
