import type { Problem } from '../../problem/problem.ts';
import { ROUNDING_SLACK } from '../../schedules/slide.ts';
import type { StockRungs } from '../../schedules/stock-rungs.ts';

/** A ladder by stock whose price slides by `perDay` between sales, on rung i as far as `floors[i]`. */
export interface DriftingRungs extends StockRungs {
  perDay: number;
  floors: number[];
}

/** How far the posted price has slid on a rung after so many days. */
export function slideOn(problem: Problem, rungs: DriftingRungs, rung: number, days: number): number {
  const slide = rungs.perDay * days;
  return Math.min(
    rungs.prices[rung] - rungs.floors[rung],
    problem.unrounded ? slide : Math.floor(slide + ROUNDING_SLACK),
  );
}
