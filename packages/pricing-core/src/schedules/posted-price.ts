import { clamp } from '../numerics/search.ts';
import type { Policy } from './policy.ts';
import type { Past, Rung } from './schedule-reader.ts';
import { readerOf } from './schedules.ts';
import { ROUNDING_SLACK, slideBetween } from './slide.ts';

/** Days count from the season's start; prices are in minor units. */
export interface SellingState {
  stock: number;
  day: number;
  /** The price posted at the last stock movement, and its day. Null before any. */
  lastPrice?: number | null;
  lastPriceDay?: number | null;
  /** Null before the first sale. */
  lastSaleDay?: number | null;
}

function inSeason(policy: Policy, day: number | null | undefined): number {
  return clamp(day ?? policy.startDay, policy.startDay, policy.days);
}

/** `postedPrice` with the stock and the day given apart, so that a caller in a loop need not copy its state. */
export function priceAtLevel(policy: Policy, past: Past, level: number, seasonDay: number): number {
  const { schedule } = policy;
  const { priceAt, priceSince } = readerOf(schedule);
  const day = inSeason(policy, seasonDay);
  const stock = Math.max(1, level);
  // Before any sale, a ladder whose rungs drop slides from its opening price.
  const untouched = past.lastPrice == null && priceSince !== undefined && stock >= policy.stock;
  const lastPrice = untouched ? policy.openingPrice : past.lastPrice;
  const since = untouched ? policy.startDay : Math.min(day, inSeason(policy, past.lastPriceDay ?? day));
  const held = policy.maxFallPerDay !== null && lastPrice != null;
  const rung =
    held && priceSince
      ? priceSince(schedule, stock, since, day, policy)
      : priceAt(schedule, stock, day, Math.max(0, day - inSeason(policy, past.lastSaleDay)), past);
  const price = held ? Math.max(rung, lastPrice - slideBetween(policy, since, day)) : rung;
  return policy.unrounded ? price : Math.ceil(price - ROUNDING_SLACK);
}

/** The price that shoppers see. Over any interval it slides by less than its rate allows plus one minor unit. */
export function postedPrice(policy: Policy, state: SellingState): number {
  return priceAtLevel(policy, state, state.stock, state.day);
}

/** The rungs on that day, in selling order, covering every stock level. None when sold out. */
export function rungsOn(policy: Policy, day = 0): Rung[] {
  const { schedule, stock } = policy;
  return stock === 0 ? [] : readerOf(schedule).rungsOn(schedule, stock, inSeason(policy, day));
}
