import { clamp } from '../numerics/search.ts';
import { rungAfterSliding } from './by-pace.ts';
import type { Policy } from './policy.ts';
import type { Rung } from './schedule-reader.ts';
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

/** The price that shoppers see. Over any interval it slides by less than its rate allows plus one minor unit. */
export function postedPrice(policy: Policy, state: SellingState): number {
  const { schedule, maxFallPerDay } = policy;
  const day = inSeason(policy, state.day);
  const daysSinceSale = Math.max(0, day - inSeason(policy, state.lastSaleDay));
  const stock = Math.max(1, state.stock);
  // Before any sale, a paced ladder slides from its opening price.
  const untouched = state.lastPrice == null && schedule.by === 'pace' && stock >= policy.stock;
  const lastPrice = untouched ? policy.openingPrice : state.lastPrice;
  const held = maxFallPerDay !== null && lastPrice != null;
  const since = untouched ? policy.startDay : Math.min(day, inSeason(policy, state.lastPriceDay ?? day));
  let price =
    held && schedule.by === 'pace'
      ? rungAfterSliding(policy, schedule, stock, since, day)
      : readerOf(schedule).priceAt(schedule, stock, day, daysSinceSale);
  if (held) price = Math.max(price, lastPrice - slideBetween(policy, since, day));
  return policy.unrounded ? price : Math.ceil(price - ROUNDING_SLACK);
}

/** The rungs on that day, in selling order, covering every stock level. None when sold out. */
export function rungsOn(policy: Policy, day = 0): Rung[] {
  const { schedule, stock } = policy;
  return stock === 0 ? [] : readerOf(schedule).rungsOn(schedule, stock, inSeason(policy, day));
}
