import { lastAtOrUnder } from '../numerics/search.ts';
import type { Rung, ScheduleReader } from './schedule-reader.ts';
import { type Slide, slideBetween } from './slide.ts';

/** A few prices, and for each period of the season the stock at which the ladder steps up to each. */
export interface PaceSchedule {
  by: 'pace';
  /** Ascending. `prices[0]` is the rung wherever no step up applies. */
  prices: number[];
  /** The day on which each period starts. */
  fromDay: number[];
  /**
   * In period i the rung is at least `prices[k + 1]` with `stepUpAt[i][k]` units or fewer; zeros are left off.
   * No figure grows along a row or down a column, so no rung rises with stock or with time.
   */
  stepUpAt: number[][];
}

export function periodOn({ fromDay }: PaceSchedule, day: number): number {
  return lastAtOrUnder(fromDay, day);
}

// The search is written out, as the simulator asks millions of times a second.
export function rungInPeriod({ prices, stepUpAt }: PaceSchedule, period: number, stock: number): number {
  const row = stepUpAt[period];
  let low = 0;
  let high = row.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (row[middle] < stock) high = middle;
    else low = middle + 1;
  }
  return prices[low];
}

/** The highest rung since the day `since`, less what the price has slid from it: a rung drops, but a price cannot. */
function priceSince(schedule: PaceSchedule, stock: number, since: number, day: number, slide: Slide): number {
  let period = periodOn(schedule, day);
  let price = rungInPeriod(schedule, period, stock);
  for (; period > 0 && schedule.fromDay[period] > since; period--) {
    const slid = slideBetween(slide, schedule.fromDay[period], day);
    price = Math.max(price, rungInPeriod(schedule, period - 1, stock) - slid);
  }
  return price;
}

function rungsOn(schedule: PaceSchedule, stock: number, day: number): Rung[] {
  const limits = [stock, ...schedule.stepUpAt[periodOn(schedule, day)], 0];
  return limits
    .slice(1)
    .map((below, level) => ({ fromStock: limits[level], toStock: below + 1, price: schedule.prices[level] }))
    .filter(({ fromStock, toStock }) => fromStock >= toStock);
}

export const byPace: ScheduleReader<PaceSchedule> = {
  priceAt: (schedule, stock, day) => rungInPeriod(schedule, periodOn(schedule, day), stock),
  rungsOn,
  followsPace: true,
  priceSince,
  levels: ({ prices }) => prices,
};
