import { firstIndex } from '../numerics/search.ts';
import type { DatedPrices, ScheduleReader } from './schedule-reader.ts';

export interface DateSchedule extends DatedPrices {
  by: 'date';
}

function stepIndex({ fromDay }: DateSchedule, day: number): number {
  return firstIndex(fromDay.length - 1, (i) => fromDay[i + 1] > day);
}

export const byDate: ScheduleReader<DateSchedule> = {
  priceAt: (schedule, _stock, day) => schedule.prices[stepIndex(schedule, day)],
  rungsOn: (schedule, stock, day) => [
    { fromStock: stock, toStock: 1, price: schedule.prices[stepIndex(schedule, day)] },
  ],
  followsPace: false,
  datedPrices: (schedule) => schedule,
};
