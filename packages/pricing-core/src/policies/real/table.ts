import { clamp, firstIndex } from '../../numerics/search.ts';
import type { Lattice } from './lattice.ts';

/** A paced ladder while it is worked on. */
export interface Table {
  /** Ascending prices. */
  levels: number[];
  /** The share of the season's arrivals that came before each row. */
  elapsed: number[];
  /** In row i the rung is at least `levels[l]` with `thresholds[i][l]` units or fewer: a fraction, and unused at l = 0. */
  thresholds: Float64Array[];
}

/** The index under `value` in ascending `points`, and the way on to the next; beyond the ends, under 0 or over 1. */
function locate(points: number[], value: number): [index: number, along: number] {
  if (points.length < 2) return [0, 0];
  const index = firstIndex(points.length - 2, (i) => points[i + 1] > value);
  return [index, (value - points[index]) / (points[index + 1] - points[index])];
}

/** A threshold belongs to the price midway between its level and the one under it. */
const bordersOf = (levels: number[]): number[] =>
  levels.slice(1).map((price, i) => Math.log(price * levels[i]) / 2);

/** The same ladder on other prices and other rows, by straight lines. */
export function regrid(table: Table, levels: number[], elapsed: number[]): Table {
  const borders = bordersOf(table.levels);
  const places = bordersOf(levels).map((border) => locate(borders, border));
  const thresholds = elapsed.map((moment) => {
    const [i, later] = locate(table.elapsed, moment);
    const [now, next] = [table.thresholds[i], table.thresholds.at(i + 1) ?? table.thresholds[i]];
    const at = (level: number): number =>
      level < now.length ? Math.max(0, now[level] + later * (next[level] - now[level])) : 0;
    const row = new Float64Array(levels.length);
    places.forEach(([border, along], l) => {
      row[l + 1] = at(border + 1) + clamp(along, -0.5, 1.5) * (at(border + 2) - at(border + 1));
    });
    return row;
  });
  return { levels, elapsed, thresholds };
}

/**
 * Fills `into` with the share of each node's units at which the rung is at least each level, by level and node.
 * A node stands for the whole stocks around it, so a threshold may cut through it.
 */
export function fillReached(into: Float64Array, row: Float64Array, { stocks, gaps, start }: Lattice): void {
  const nodes = stocks.length;
  into.fill(1, 0, nodes);
  for (let level = 1; level < row.length; level++) {
    for (let node = 0; node < nodes; node++) {
      // A sold-out season waits for a return at the rung of the last unit.
      const past = row[level] - Math.max(1, stocks[node]);
      const whole = gaps[node] === 1 || node === start || node === 0;
      into[level * nodes + node] = whole ? Number(past >= 0) : clamp(0.5 + past / (gaps[node] - 1), 0, 1);
    }
  }
  into.fill(0, row.length * nodes);
}
