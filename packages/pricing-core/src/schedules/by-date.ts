import { firstIndex } from '../numerics/search.ts';
import type { DatedPrices, Past, Rung, ScheduleReader } from './schedule-reader.ts';

export interface DateSchedule extends DatedPrices {
  by: 'date';
}

function stepIndex({ fromDay }: DateSchedule, day: number): number {
  return firstIndex(fromDay.length - 1, (i) => fromDay[i + 1] > day);
}

/**
 * A conditional step is decided once, on its day. Stock has stood still since the last change, so later steps are
 * decided by the stock of now. An earlier step applied if it set the last price.
 */
function priceAt(
  schedule: DateSchedule,
  stock: number,
  day: number,
  _daysSinceSale = 0,
  past: Past = {},
): number {
  const { prices, ifStockAbove } = schedule;
  let step = stepIndex(schedule, day);
  if (!ifStockAbove) return prices[step];
  const decided =
    past.lastPrice == null || past.lastPriceDay == null ? 0 : stepIndex(schedule, past.lastPriceDay);
  for (let limit; (limit = ifStockAbove[step]) !== null; step--) {
    if (step > decided ? (past.stock ?? stock) > limit : prices[step] === past.lastPrice) break;
  }
  return prices[step];
}

/** Under conditions: the price for each stock, had it stood there on the day of each step so far. */
function rungsOn(schedule: DateSchedule, stock: number, day: number): Rung[] {
  const limits = (schedule.ifStockAbove ?? []).flatMap((limit) => (limit && limit < stock ? [limit] : []));
  const rungs: Rung[] = [];
  for (const fromStock of [stock, ...limits.sort((a, b) => b - a)]) {
    const price = priceAt(schedule, fromStock, day);
    const above = rungs.at(-1);
    if (above?.price === price) continue;
    if (above) above.toStock = fromStock + 1;
    rungs.push({ fromStock, toStock: 1, price });
  }
  return rungs;
}

export const byDate: ScheduleReader<DateSchedule> = {
  priceAt,
  rungsOn,
  followsPace: false,
  datedPrices: (schedule) => schedule,
};
