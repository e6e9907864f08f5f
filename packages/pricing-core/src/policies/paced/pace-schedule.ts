import type { Problem } from '../../problem/problem.ts';
import type { PaceSchedule } from '../../schedules/by-pace.ts';
import { fewLevels, levelTrials } from './few-levels.ts';
import { type Grid, induce, type Induction } from './induction.ts';
import { priceLevels } from './levels.ts';
import { settleLevels, shapedLevels } from './shaped-levels.ts';
import { steadyPath } from './steady-path.ts';
import { seasonPeriods } from './periods.ts';
import { keepStepLimit } from './step-limit.ts';
import { terrainOf } from './terrain.ts';

/**
 * Doubling `usual` would add under 0.005% to the revenue. Among close levels that never fall, a rise that comes a little
 * late matters less: `few` cost about 0.01%, and halve the work and the stored ladder.
 */
const PERIODS = { usual: 96, few: 48 };
const FEW_PERIODS_STOCK = 250;
const MAX_NODES = 4000;
/** Up to this many rungs, three figures describe the best levels well enough to start from. */
const SHAPED_RUNGS = 12;

/**
 * The induction finds thresholds for the start of each period, but a stored row holds for all of it. This is the
 * moment in the period, from 0 to 1, whose thresholds the row takes. A price that cannot fall takes the end, since
 * a rise made too soon is never undone; one that can follow its rung down takes the middle.
 */
function leadOn({ curve, days }: Problem, price: number, slide: number, day: number): number {
  if (slide === 0) return 1;
  const rungFallPerDay = curve.share(price) / curve.density(price) / (days - day);
  return slide < 2 * rungFallPerDay ? 1 - slide / (4 * rungFallPerDay) : 0.5;
}

/**
 * The stored form of `thresholds`, which has a row for each of `days` and in it a stock for each price but the first.
 * They are rounded down, and lowered further where a rung would rise with stock, with time or by too large a step.
 */
export function scheduleOfRows(
  problem: Problem,
  prices: number[],
  days: number[],
  thresholds: number[][],
): PaceSchedule {
  const { stock } = problem;
  const schedule: PaceSchedule = { by: 'pace', prices, fromDay: [], stepUpAt: [] };
  let earlier = prices.map(() => stock);
  thresholds.forEach((wanted, period) => {
    let most = stock;
    const row = wanted.map((threshold, k) => (most = Math.min(most, earlier[k], Math.floor(threshold))));
    if (problem.prices.maxStep < Infinity) keepStepLimit(row, prices, problem);
    const same =
      period > 0 && row.every((threshold, k) => Math.max(0, threshold) === Math.max(0, earlier[k]));
    if (same || days[period] === schedule.fromDay.at(-1)) return;
    earlier = row;
    schedule.fromDay.push(days[period]);
    schedule.stepUpAt.push(row.filter((threshold) => threshold > 0));
  });
  return { ...schedule, prices: prices.slice(0, schedule.stepUpAt[0].length + 1) };
}

function toSchedule(problem: Problem, { levels, periods, slide }: Grid, found: Induction): PaceSchedule {
  const { stock } = problem;
  const base = slide === 0 ? found.openingLevel : 0;
  const rows = found.thresholds.map((now, period) => {
    const next = found.thresholds.at(period + 1) ?? now.map(() => 0);
    const lead = leadOn(problem, levels[found.openingLevel], slide, periods[period].fromDay);
    return now
      .slice(base)
      .map((threshold, k) =>
        threshold >= stock ? stock : threshold + lead * (Math.min(threshold, next[base + k]) - threshold),
      );
  });
  return scheduleOfRows(
    problem,
    levels.slice(base),
    periods.map(({ fromDay }) => fromDay),
    rows,
  );
}

/** The best rungs for a price that may fall by `slide` a day, which may be 0 or Infinity. */
export function bestPaceSchedule(problem: Problem, fixedPrice: number, slide: number): PaceSchedule {
  const steady = steadyPath(problem);
  if (steady.sales === 0)
    return { by: 'pace', prices: [fixedPrice], fromDay: [problem.startDay], stepUpAt: [[]] };
  const { maxRungs, maxStep } = problem.prices;
  // A slide adds levels under the opening, which have no typical shape.
  const terrain = slide === 0 ? terrainOf(problem) : 'rugged';
  const closeLevels =
    terrain === 'smooth' &&
    maxRungs === Infinity &&
    maxStep === Infinity &&
    problem.stock <= FEW_PERIODS_STOCK;
  const periods = seasonPeriods(problem, steady, closeLevels ? PERIODS.few : PERIODS.usual);
  const solveOn = (levels: number[]): PaceSchedule => {
    const grid = { levels, periods, slide, maxNodes: MAX_NODES };
    const found = induce(problem, grid);
    // Levels under the opening are never posted, and must not use up steps on the way to those that are.
    if (slide === 0 && found.limited && found.openingLevel > 0)
      return solveOn(levels.slice(found.openingLevel));
    return toSchedule(problem, grid, found);
  };
  if (terrain !== 'rugged' && maxRungs > 1 && maxRungs <= SHAPED_RUNGS) {
    const attempt = levelTrials(problem, steady, slide);
    const valueOf = (levels: number[]): number => attempt(levels).value;
    const shaped = shapedLevels(problem, steady, fixedPrice, valueOf);
    return solveOn(terrain === 'smooth' ? shaped : settleLevels(problem, steady, shaped, valueOf));
  }
  const candidates = priceLevels(problem, steady, fixedPrice, slide);
  const schedule = solveOn(candidates);
  if (schedule.prices.length <= maxRungs) return schedule;
  return solveOn(fewLevels(problem, steady, { candidates, fixedPrice, slide }));
}
