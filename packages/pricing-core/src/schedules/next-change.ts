import type { Policy } from './policy.ts';
import { postedPrice, type SellingState } from './posted-price.ts';
import { readerOf } from './schedules.ts';

export interface PriceChange {
  day: number;
  price: number;
}

/** About 0.1 ms. */
const DAY_PRECISION = 1e-9;

/** When the posted price next changes if no stock moves, and to what. Null if it holds for good. */
export function nextPriceChange(policy: Policy, state: SellingState): PriceChange | null {
  const { schedule, days } = policy;
  const unmoved = { ...state, lastPriceDay: state.lastPriceDay ?? state.day };
  const priceOn = (day: number): number => postedPrice(policy, { ...unmoved, day });
  const price = priceOn(state.day);

  for (let day = Math.max(state.day, policy.startDay); day < days;) {
    const step = readerOf(schedule).nextStepDay(schedule, Math.max(1, state.stock), day);
    const until = Math.min(days, Math.max(step, day + DAY_PRECISION));
    // Between steps the price can only slide down, so its first change can be bisected.
    let changed = Math.max(day, until - DAY_PRECISION);
    if (priceOn(changed) !== price) {
      while (changed - day > DAY_PRECISION) {
        const middle = (day + changed) / 2;
        if (priceOn(middle) === price) day = middle;
        else changed = middle;
      }
      return { day: changed, price: priceOn(changed) };
    }
    if (priceOn(until) !== price) return { day: until, price: priceOn(until) };
    day = until;
  }
  return null;
}
