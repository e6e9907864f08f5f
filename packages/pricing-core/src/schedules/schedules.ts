import { byDate, type DateSchedule } from './by-date.ts';
import { byStock, type StockSchedule } from './by-stock.ts';
import type { ScheduleReader } from './schedule-reader.ts';

interface Schedules {
  stock: StockSchedule;
  date: DateSchedule;
}

const readers: { [By in keyof Schedules]: ScheduleReader<Schedules[By]> } = {
  stock: byStock,
  date: byDate,
};

export type Schedule = Schedules[keyof Schedules];

export function readerOf<By extends keyof Schedules>(schedule: { by: By }): ScheduleReader<Schedules[By]> {
  return readers[schedule.by];
}
