/*
 * With x units left, period i sold at the price level p, and N ~ Poisson(S(p) × the period's arrivals):
 *
 *     W_i(x, p) = E[ (p − salvage) × min(N, x) + V_{i+1}(x − N, p − slide × days) ]
 *     V_i(x, p) = max over levels q ≥ p of W_i(x, q),      V = 0 with no stock or no period left.
 *
 * The rung for (i, x) is the level with the highest W_i.
 */
import { clamp, firstIndex } from '../../numerics/search.ts';
import type { Problem } from '../../problem/problem.ts';
import { bestRungs, crossings } from './choose-rungs.ts';
import type { Period } from './periods.ts';
import { SalesKernel } from './sales-kernel.ts';
import { bestLimitedRungs, keepsLimit, stepLimits } from './step-limit.ts';

/** How far above its mean a Poisson count is followed: it goes further less than once in a million. */
const REACH = { deviations: 5, units: 4 };
/** A parabola through three levels swings wildly once one gap is this many times the other. */
const UNEQUAL_GAPS = 4;
/** Levels are valued this far under the rung that is known to be needed, to find where each takes over. */
const SPARE_LEVELS = 1;
/** Nodes are summed this many at a time, so lists have as much room after their last, and `after` zeros before its first. */
const LANES = 4;

export interface Grid {
  /** The prices to choose from, ascending. */
  levels: number[];
  periods: Period[];
  /** How far the price may fall a day; Infinity for no limit. */
  slide: number;
  /** The most stock levels to visit in one period. */
  maxNodes: number;
}

export interface Induction {
  /** What the stock earns over its salvage value, if the price were reviewed once a period. */
  value: number;
  openingLevel: number;
  /** At the start of each period, for each level from 1 up, the stock at and under which it is best. */
  thresholds: number[][];
  /** Whether the largest step held any rung back. */
  limited: boolean;
}

/** The values and rungs of one period, on every `stride`th stock level. */
interface PeriodValues {
  values: Float64Array[];
  rungs: Int32Array;
  /** The value of each node at its rung. */
  atRung: Float64Array;
  stride: number;
}

/** The most units that could matter from a period on: with more, none of them is ever missed. */
function stockInPlay(stock: number, demand: number): number {
  return Math.min(stock, Math.ceil(demand + REACH.deviations * Math.sqrt(demand) + REACH.units));
}

/** Powers of two, about one standard deviation of a period's sales, that only grow towards the start. */
function strides(stock: number, { periods, maxNodes }: Grid, busiestShare: number): number[] {
  let stride = 1;
  return periods
    .toReversed()
    .map(({ sales, arrivalsLeft }) => {
      const range = stockInPlay(stock, arrivalsLeft * busiestShare);
      while (2 * stride <= Math.sqrt(sales) || range > stride * maxNodes) stride *= 2;
      return stride;
    })
    .reverse();
}

/** The level at or under `price`, and the weights on it and the next two that interpolate a value there. */
function interpolation(levels: number[], price: number): [number, number, number, number] {
  const below = firstIndex(levels.length, (level) => levels[level] > price) - 1;
  if (below < 0 || levels[below] === price) return [below, 1, 0, 0];
  const [a, b, c] = [levels[below], levels[below + 1], levels.at(below + 2) ?? Infinity];
  const along = (price - a) / (b - a);
  // A parabola, since a straight line would blur the price at every period; but not across very unequal gaps.
  const even = c - b < UNEQUAL_GAPS * (b - a) && b - a < UNEQUAL_GAPS * (c - b);
  const bend = even ? ((price - a) * (price - b)) / (c - a) : 0;
  const [onFirst, onLast] = [bend / (b - a), bend / (c - b)];
  return [below, 1 - along + onFirst, along - onFirst - onLast, onLast];
}

/** The nodes on which one level is valued in one period, and what a node of stock earns at it. */
interface Stretch {
  low: number;
  high: number;
  margin: number;
}

/** Fills `into` with the value of entering `next` at a price between its levels, less the margin for each node. */
function valueOnEntry(
  into: Float64Array,
  { low, high, margin }: Stretch,
  spread: number,
  { values, rungs, atRung }: PeriodValues,
  [below, w0, w1, w2]: readonly [number, number, number, number],
): void {
  const row = (level: number): Float64Array => values[clamp(level, 0, values.length - 1)];
  const [v0, v1, v2] = [row(below), row(below + 1), row(below + 2)];
  const last = rungs.length - 1;
  for (let node = low; node <= high; node++) {
    const at = Math.min(node * spread, last);
    let value = atRung[at];
    // The parabola may not overshoot, or a price would seem better for sliding.
    if (rungs[at] <= below)
      value = w0 === 1 ? v0[at] : Math.min(value, w0 * v0[at] + w1 * v1[at] + w2 * v2[at]);
    into[LANES + node] = value - margin * node;
  }
}

/**
 * The expectation in W. Crediting the margin on the whole stock first, and taking it off what is left (`after`),
 * makes a sell-out contribute 0, so the sum simply stops there.
 */
function expectOverSales(
  into: Float64Array,
  { low, high, margin }: Stretch,
  after: Float64Array,
  { first, taps, weights }: SalesKernel,
): void {
  // Four sums that do not wait for each other take under half the time. Those past `high` are not used.
  for (let node = low; node <= high; node += LANES) {
    const start = LANES + node - first;
    const reach = Math.min(taps, start - 1);
    let a = margin * node;
    let b = a + margin;
    let c = b + margin;
    let d = c + margin;
    for (let i = 0; i < reach; i++) {
      const weight = weights[i];
      a += weight * after[start - i];
      b += weight * after[start - i + 1];
      c += weight * after[start - i + 2];
      d += weight * after[start - i + 3];
    }
    into[node] = a;
    into[node + 1] = b;
    into[node + 2] = c;
    into[node + 3] = d;
  }
}

/** With less stock than this node, the next period's rung is well above `level`, and an earlier rung is no lower. */
function firstWanted({ rungs }: PeriodValues, level: number, spread: number): number {
  const at = firstIndex(rungs.length - 1, (node) => rungs[node] <= level + SPARE_LEVELS);
  return Math.max(1, Math.floor(at / spread) - 1);
}

/**
 * Backward induction over (period, stock, price level), with the price held through each period. It covers
 * every stock level, so the ladder is also right when sales are far off their expected pace.
 */
export function induce(problem: Problem, grid: Grid): Induction {
  const { stock, curve, salvage } = problem;
  const { levels, periods, slide } = grid;
  const shares = levels.map(curve.share);
  const strideOf = strides(stock, grid, shares[0]);
  const fullStock = Math.ceil(stock / strideOf[0]) * strideOf[0];
  const tops = periods.map(({ arrivalsLeft }, i) =>
    Math.ceil(stockInPlay(fullStock, arrivalsLeft * shares[0]) / strideOf[i]),
  );
  const size = Math.max(...tops) + LANES;
  const table = (): Float64Array[] => {
    const cells = new Float64Array(levels.length * size);
    return levels.map((_, level) => cells.subarray(level * size, (level + 1) * size));
  };

  let next: PeriodValues = {
    values: table(),
    rungs: new Int32Array(1),
    atRung: new Float64Array(size),
    stride: 1,
  };
  const kernel = new SalesKernel();
  let values = table();
  const after = new Float64Array(LANES + size);
  const thresholds: number[][] = [];
  const limitIn = stepLimits(problem, levels);
  // A largest step may hold a rung under its best, and a dip in the curve may call for a cheap start.
  const mayBeLowerEarlier = limitIn !== null || !curve.regular;
  let limited = false;
  for (let i = periods.length - 1; i >= 0; i--) {
    const [period, stride, top] = [periods[i], strideOf[i], tops[i]];
    const fall = slide === Infinity ? Infinity : slide * period.daysToNext;
    const spread = stride / next.stride;
    for (let level = 0; level < levels.length; level++) {
      const row = values[level];
      const margin = (levels[level] - salvage) * stride;
      const low = mayBeLowerEarlier ? 1 : firstWanted(next, level, spread);
      // A price that can fall may come to sell as much as the lowest.
      const inPlay = stockInPlay(fullStock, period.arrivalsLeft * shares[slide === 0 ? level : 0]);
      const high = Math.max(low, Math.ceil(inPlay / stride));
      kernel.fill(shares[level] * period.arrivals, stride, fullStock);
      const reached = { low: Math.max(1, low - kernel.first - kernel.taps), high, margin };
      const entry = slide === 0 ? ([level, 1, 0, 0] as const) : interpolation(levels, levels[level] - fall);
      valueOnEntry(after, reached, spread, next, entry);
      expectOverSales(row, { low, high, margin }, after, kernel);
      for (let node = 1; node < low; node++) row[node] = -Infinity;
      for (let node = high + 1; node <= top; node++) row[node] = row[high];
    }

    const choices = { values, top };
    let rungs = bestRungs(choices);
    const limit = limitIn?.(period, stride);
    if (limit && !keepsLimit(rungs, limit)) {
      rungs = bestLimitedRungs(choices, limit);
      limited = true;
    }
    thresholds[i] = crossings(choices, rungs, shares).map((node) => node * stride);
    const { atRung } = next;
    for (let node = 1; node <= top; node++) atRung[node] = values[rungs[node]][node];
    [values, next] = [next.values, { values, rungs, atRung, stride }];
  }

  const openingLevel = thresholds[0].filter((threshold) => threshold >= stock).length;
  const position = Math.min(stock / next.stride, tops[0]);
  const node = Math.ceil(position);
  const opening = next.values[openingLevel];
  const value = opening[node] - (node - position) * (opening[node] - opening[node - 1]);
  return { value, openingLevel, thresholds, limited };
}
