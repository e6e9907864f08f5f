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
import { salesKernel, type SalesKernel } from './sales-kernel.ts';
import { bestLimitedRungs, keepsLimit, stepLimits } from './step-limit.ts';

/** How far above its mean a Poisson count is followed: it goes further less than once in a million. */
const REACH = { deviations: 5, units: 4 };
/** A parabola through three levels swings wildly once one gap is this many times the other. */
const UNEQUAL_GAPS = 4;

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

/** Fills `into` with the value of entering `next` at a price between its levels, less `margin` for each node. */
function valueOnEntry(
  into: Float64Array,
  top: number,
  spread: number,
  { values, rungs }: PeriodValues,
  [below, w0, w1, w2]: [number, number, number, number],
  margin: number,
): void {
  const row = (level: number): Float64Array => values[clamp(level, 0, values.length - 1)];
  const [v0, v1, v2] = [row(below), row(below + 1), row(below + 2)];
  for (let node = 1; node <= top; node++) {
    const at = Math.min(node * spread, rungs.length - 1);
    let value = values[rungs[at]][at];
    // The parabola may not overshoot, or a price would seem better for sliding.
    if (rungs[at] <= below) value = Math.min(value, w0 * v0[at] + w1 * v1[at] + w2 * v2[at]);
    into[node] = value - margin * node;
  }
}

/**
 * The expectation in W. Crediting the margin on the whole stock first, and taking it off what is left (`after`),
 * makes a sell-out contribute 0, so the sum simply stops there.
 */
function expectOverSales(
  into: Float64Array,
  top: number,
  after: Float64Array,
  { first, weights }: SalesKernel,
  margin: number,
): void {
  for (let node = 1; node <= top; node++) {
    const start = node - first;
    const taps = Math.min(weights.length, start);
    let sum = margin * node;
    for (let i = 0; i < taps; i++) sum += weights[i] * after[start - i];
    into[node] = sum;
  }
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
  const size = Math.max(...tops) + 1;
  const table = (): Float64Array[] => {
    const cells = new Float64Array(levels.length * size);
    return levels.map((_, level) => cells.subarray(level * size, (level + 1) * size));
  };

  let next: PeriodValues = { values: table(), rungs: new Int32Array(1), stride: 1 };
  let values = table();
  const after = new Float64Array(size);
  const thresholds: number[][] = [];
  const limitIn = stepLimits(problem, levels);
  let limited = false;
  for (let i = periods.length - 1; i >= 0; i--) {
    const [period, stride, top] = [periods[i], strideOf[i], tops[i]];
    const fall = slide === Infinity ? Infinity : slide * period.daysToNext;
    levels.forEach((price, level) => {
      const kernel = salesKernel(shares[level] * period.arrivals, stride, fullStock);
      const margin = (price - salvage) * stride;
      valueOnEntry(after, top, stride / next.stride, next, interpolation(levels, price - fall), margin);
      expectOverSales(values[level], top, after, kernel, margin);
    });

    const choices = { values, top };
    let rungs = bestRungs(choices);
    const limit = limitIn?.(period, stride);
    if (limit && !keepsLimit(rungs, limit)) {
      rungs = bestLimitedRungs(choices, limit);
      limited = true;
    }
    thresholds[i] = crossings(choices, rungs).map((node) => node * stride);
    [values, next] = [next.values, { values, rungs, stride }];
  }

  const openingLevel = thresholds[0].filter((threshold) => threshold >= stock).length;
  const position = Math.min(stock / next.stride, tops[0]);
  const node = Math.ceil(position);
  const opening = next.values[openingLevel];
  const value = opening[node] - (node - position) * (opening[node] - opening[node - 1]);
  return { value, openingLevel, thresholds, limited };
}
