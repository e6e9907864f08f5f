import { byDate, type DateSchedule } from './by-date.ts';
import { byPace, type PaceSchedule } from './by-pace.ts';
import { byStock, type StockSchedule } from './by-stock.ts';
import { byTraffic, type TrafficSchedule } from './by-traffic.ts';
import type { ScheduleReader } from './schedule-reader.ts';

interface Schedules {
  stock: StockSchedule;
  date: DateSchedule;
  pace: PaceSchedule;
  traffic: TrafficSchedule;
}

const readers: { [By in keyof Schedules]: ScheduleReader<Schedules[By]> } = {
  stock: byStock,
  date: byDate,
  pace: byPace,
  traffic: byTraffic,
};

export type Schedule = Schedules[keyof Schedules];

export function readerOf<By extends keyof Schedules>(schedule: { by: By }): ScheduleReader<Schedules[By]> {
  return readers[schedule.by];
}
