import { clamp } from '../numerics/search.ts';
import type { Policy } from '../policies/policy.ts';
import type { Rung } from './schedule-reader.ts';
import { readerOf } from './schedules.ts';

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

/** Absorbs the error of `rate × days`, so that a slide which lands on a whole price is not rounded past it. */
const ROUNDING_SLACK = 1e-7;

function inSeason(policy: Policy, day: number | null | undefined): number {
  return clamp(day ?? policy.startDay, policy.startDay, policy.days);
}

/**
 * A slide takes off one minor unit at each tick of the season's clock. Rounding afresh at every sale would lose
 * the whole slide whenever sales come faster than ticks.
 */
function ticksBy(fallPerDay: number, day: number): number {
  return Math.floor(fallPerDay * day + ROUNDING_SLACK);
}

/** The price that shoppers see. Over any interval it slides by less than its rate allows plus one minor unit. */
export function postedPrice(policy: Policy, state: SellingState): number {
  const { schedule, maxFallPerDay } = policy;
  const day = inSeason(policy, state.day);
  const daysSinceSale = Math.max(0, day - inSeason(policy, state.lastSaleDay));
  let price = readerOf(schedule).priceAt(schedule, Math.max(1, state.stock), day, daysSinceSale);
  if (maxFallPerDay !== null && state.lastPrice != null) {
    const since = Math.min(day, inSeason(policy, state.lastPriceDay ?? day));
    const slid = policy.unrounded
      ? maxFallPerDay * (day - since)
      : ticksBy(maxFallPerDay, day) - ticksBy(maxFallPerDay, since);
    price = Math.max(price, state.lastPrice - slid);
  }
  return policy.unrounded ? price : Math.ceil(price - ROUNDING_SLACK);
}

/** The rungs on that day, in selling order, covering every stock level. None when sold out. */
export function rungsOn(policy: Policy, day = 0): Rung[] {
  const { schedule, stock } = policy;
  return stock === 0 ? [] : readerOf(schedule).rungsOn(schedule, stock, inSeason(policy, day));
}
