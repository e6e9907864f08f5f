import { firstIndex } from '../numerics/search.ts';
import type { ScheduleReader } from './schedule-reader.ts';

export interface StockSchedule {
  by: 'stock';
  /** In selling order: `prices[i]` holds from `fromStock[i]` units down to the next rung. */
  fromStock: number[];
  prices: number[];
  /** Between sales the price slides from `prices[i]`, as far as `floors[i]`. */
  drift: { perDay: number; floors: number[] } | null;
}

export function rungIndex({ fromStock }: StockSchedule, stock: number): number {
  return firstIndex(fromStock.length - 1, (i) => fromStock[i + 1] < stock);
}

export const byStock: ScheduleReader<StockSchedule> = {
  priceAt: (schedule, stock, _day, daysSinceSale) => {
    const { prices, drift } = schedule;
    const i = rungIndex(schedule, stock);
    return drift ? Math.max(drift.floors[i], prices[i] - drift.perDay * daysSinceSale) : prices[i];
  },
  rungsOn: ({ fromStock, prices }) =>
    prices.map((price, i) => ({ fromStock: fromStock[i], toStock: (fromStock.at(i + 1) ?? 0) + 1, price })),
  followsPace: false,
  driftFloors: ({ drift }) => drift?.floors,
};
