import { firstIndex } from '../../numerics/search.ts';
import type { Problem } from '../../problem/problem.ts';
import type { PriceSet } from '../../rules/price-set.ts';
import type { Choices } from './choose-rungs.ts';
import type { Period } from './periods.ts';

/** Keeps the weights finite in the first period, where the stock is known exactly. */
const LEAST_VARIANCE = 0.1;

/** The highest level that one rise from `price` may reach. */
function levelInReach(levels: number[], prices: PriceSet, price: number): number {
  const highest = Math.max(price, prices.stepFrom(price));
  return Math.max(0, firstIndex(levels.length, (level) => levels[level] > highest) - 1);
}

interface StepLimit {
  /** The highest level that the next node down may have, for each level. */
  reach: number[];
  /** The highest level for the last node. */
  ceiling: number;
  /** How much each node counts: roughly the chance of being there. */
  weight: (node: number) => number;
}

export function keepsLimit(rungs: Int32Array, { reach, ceiling }: StepLimit): boolean {
  const top = rungs.length - 1;
  for (let node = top; node > 1; node--) if (rungs[node - 1] > reach[rungs[node]]) return false;
  return rungs[top] <= ceiling;
}

/**
 * The rungs with the best weighted value among those whose every rise keeps the limit (Viterbi's algorithm).
 * It climbs early where a steep stretch lies ahead, which capping each rise afterwards would not.
 */
export function bestLimitedRungs({ values, top }: Choices, limit: StepLimit): Int32Array {
  const count = values.length;
  const cameFrom = new Uint8Array((top + 1) * count);
  const queue = new Int32Array(count);
  let scores = new Float64Array(count);
  let before = new Float64Array(count);
  for (let node = top; node > 0; node--) {
    [scores, before] = [before, scores];
    const weight = limit.weight(node);
    const base = values[0][node];
    // The queue holds the levels that can reach this one, best first.
    for (let level = 0, head = 0, tail = 0; level < count; level++) {
      while (tail > head && before[queue[tail - 1]] < before[level]) tail--;
      queue[tail++] = level;
      while (limit.reach[queue[head]] < level) head++;
      cameFrom[node * count + level] = queue[head];
      const barred = node === top && level > limit.ceiling;
      scores[level] = barred ? -Infinity : before[queue[head]] + weight * (values[level][node] - base);
    }
  }
  const rungs = new Int32Array(top + 1).fill(count - 1, 0, 1);
  let level = scores.indexOf(Math.max(...scores));
  for (let node = 1; node <= top; node++) {
    rungs[node] = level;
    level = cameFrom[node * count + level];
  }
  return rungs;
}

/** What the largest step allows in each period; null without the rule. */
export function stepLimits(
  problem: Problem,
  levels: number[],
): ((period: Period, stride: number) => StepLimit) | null {
  const { prices, floor, stock } = problem;
  if (prices.maxStep === Infinity) return null;
  const inOneSale = levels.map((price) => levelInReach(levels, prices, price));
  const ceiling = floor > 0 ? levelInReach(levels, prices, floor) : levels.length;
  return (period, stride) => {
    let reach = inOneSale;
    for (let units = 1; units < stride; units *= 2) reach = reach.map((level, _, once) => once[level]);
    const variance = LEAST_VARIANCE + Math.min(stock - period.stock, period.stock + 1);
    // A bell with heavy tails around the expected stock, so that unlikely states still get sensible rungs.
    const weight = (node: number): number =>
      1 / (1 + (node * stride - period.stock) ** 2 / (4 * variance)) ** 2;
    return { reach, ceiling, weight };
  };
}

/** Lowers a row of step-up stocks wherever rounding them has put two rises on one sale, or one that is too large. */
export function keepStepLimit(row: number[], levels: number[], { prices, stock, floor }: Problem): void {
  const capAbove = (price: number, most: number): void => {
    for (let k = levelInReach(levels, prices, price); k < row.length; k++)
      row[k] = Math.min(row[k], Math.max(0, most));
  };
  if (floor > 0) capAbove(floor, stock - 1);
  row.forEach((_, level) => {
    if (row[level] >= stock) return;
    const stuck = levelInReach(levels, prices, levels[level]) === level;
    capAbove(levels[level], stuck ? 0 : row[level] - 1);
  });
}
