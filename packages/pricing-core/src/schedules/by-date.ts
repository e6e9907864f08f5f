import { firstIndex } from '../numerics/search.ts';
import type { ScheduleReader } from './schedule-reader.ts';

export interface DateSchedule {
  by: 'date';
  /** In order of time: `prices[i]` holds from `fromDay[i]` until the next step. */
  fromDay: number[];
  prices: number[];
}

function stepIndex({ fromDay }: DateSchedule, day: number): number {
  return firstIndex(fromDay.length - 1, (i) => fromDay[i + 1] > day);
}

export const byDate: ScheduleReader<DateSchedule> = {
  priceAt: (schedule, _stock, day) => schedule.prices[stepIndex(schedule, day)],
  rungsOn: (schedule, stock, day) => [
    { fromStock: stock, toStock: 1, price: schedule.prices[stepIndex(schedule, day)] },
  ],
  nextStepDay: (schedule, _stock, day) => schedule.fromDay.at(stepIndex(schedule, day) + 1) ?? Infinity,
};
