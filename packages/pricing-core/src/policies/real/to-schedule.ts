import type { PaceSchedule } from '../../schedules/by-pace.ts';
import { scheduleOfRows } from '../paced/pace-schedule.ts';
import { dayAfter, elapsedAfter } from './lattice.ts';
import { withSteppingStones } from './stepping-stones.ts';
import { regrid } from './table.ts';
import type { Trial } from './turns.ts';

/** As many rows as a ladder without doubt has. */
const ROWS = 96;
/**
 * The passes review the price once a period, but a ladder acts at every sale, and so can wait longer before a rise
 * that it cannot undo. Thresholds are lowered by this many standard deviations of a period's sales.
 */
const PATIENCE = 0.25;
/** It fades out under this share of the sales, where the last units must still be priced up in time. */
const PATIENT_FROM = 0.25;

/** The stored form of a table. */
export function toSchedule({ model, table, course }: Trial): PaceSchedule {
  const { problem, lattice, slide } = model;
  const { stock } = problem;
  const opening = table.thresholds[0].findLastIndex((threshold, level) => level === 0 || threshold >= stock);
  const base = slide === 0 ? opening : 0;
  const levels = withSteppingStones(problem.prices, table.levels.slice(base));
  const kept = {
    ...table,
    levels: table.levels.slice(base),
    thresholds: table.thresholds.map((row) => row.subarray(base)),
  };

  const moments = Array.from({ length: ROWS }, (_, i) => elapsedAfter((i + (slide === 0 ? 1 : 0.5)) / ROWS));
  const sales = Math.min(stock, course.units);
  const rows = regrid(kept, levels, moments).thresholds.map((row, i) => {
    const period = lattice.periods[Math.floor((i * lattice.periods.length) / ROWS)];
    const patience = slide === 0 ? PATIENCE * Math.sqrt((sales * period.arrivals) / problem.arrivals) : 0;
    return Array.from(row.subarray(1), (threshold, l) => {
      if (i === 0 && levels[l + 1] <= table.levels[opening]) return stock;
      return Math.min(
        stock - Number(i === 0),
        threshold - patience * Math.min(1, threshold / (PATIENT_FROM * sales)),
      );
    });
  });
  const days = rows.map((_, i) => dayAfter(problem, elapsedAfter(i / ROWS)));
  return scheduleOfRows(problem, levels, days, rows);
}
