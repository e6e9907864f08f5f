/*
 * For groups of units g in selling order, price levels p and r rises left:
 *
 *     V(g, p, r) = gain(g, p) + carry(g, p) × max( V(g+1, p, r), max over q within one step above p of V(g+1, q, r−1) ).
 */
import { firstIndex } from '../../numerics/search.ts';
import { openingPrices, type Problem, risingPrices } from '../../problem/problem.ts';
import type { StockRungs } from '../../schedules/stock-rungs.ts';

/** More rungs than this add nothing that matters, so a larger `maxRungs` is not used up. */
const MOST_COUNTED_RUNGS = 32;
const MOST_LEVELS = 600;
/** Levels lie this much closer than a part of a step, so that all the parts still fit after rounding. */
const ROOM_TO_ROUND = 1.025;
/** Two allowed prices closer than this earn the same, and only one becomes a level. */
const SAME_PRICE = 1e-3;

/** Fills in, for each level, what a group of units earns there, and the factor on what later groups earn. */
export type GroupEarnings = (group: number, gain: Float64Array, carry: Float64Array) => void;

/** The allowed prices next to `wanted`, ascending, with enough between them to climb within the largest step. */
export function levelsNear(problem: Problem, wanted: number[], partsOfStep = 4): number[] {
  const prices = risingPrices(problem);
  const near = [...wanted];
  if (prices.maxStep < Infinity) {
    const from = Math.min(prices.atOrBelow(Math.min(...wanted)), openingPrices(problem).highest);
    const span = Math.log(prices.atOrAbove(Math.max(...wanted)) / from);
    const spacing = Math.max(Math.log1p(prices.maxStep) / (ROOM_TO_ROUND * partsOfStep), span / MOST_LEVELS);
    for (let rise = 0; rise < span; rise += spacing) near.push(from * Math.exp(rise));
    near.push(openingPrices(problem).highest < prices.highest ? openingPrices(problem).highest : from);
  }
  const levels = near.flatMap((price) => {
    const [below, above] = [prices.atOrBelow(price), prices.atOrAbove(price)];
    return above - below > SAME_PRICE * below ? [below, above] : [below];
  });
  // Prices that differ only by rounding error would make rungs of their own.
  return levels.sort((a, b) => a - b).filter((price, i) => i === 0 || price > levels[i - 1] * (1 + 1e-9));
}

/** Whether a ladder rises within the largest step and the most rungs. Its rungs must be merged. */
export function climbsWithinRules(problem: Problem, { prices }: StockRungs): boolean {
  return (
    prices.length <= problem.prices.maxRungs &&
    prices[0] <= openingPrices(problem).highest &&
    prices.every(
      (price, i) => i === 0 || (price > prices[i - 1] && price <= problem.prices.stepFrom(prices[i - 1])),
    )
  );
}

/**
 * Dynamic programming over (group, level, rises left): the best price for each group of units, such that the
 * ladder never falls and keeps to the largest step and the most rungs. The returned function can be reused.
 */
export function levelPathFinder(
  problem: Problem,
  levels: number[],
  groups: number,
): (earningsOf: GroupEarnings) => number[] {
  const { maxRungs, stepFrom } = problem.prices;
  const size = levels.length;
  const lastAtOrBelow = (price: number): number => firstIndex(size, (i) => levels[i] > price) - 1;
  const reach = levels.map((price) => lastAtOrBelow(stepFrom(price)));
  const lastOpening = lastAtOrBelow(openingPrices(problem).highest);
  const counted = maxRungs < Math.min(groups, size);
  const layers = counted ? Math.min(maxRungs, MOST_COUNTED_RUNGS) : 1;

  const [gain, carry] = [new Float64Array(size), new Float64Array(size).fill(1)];
  const choices = new Uint16Array(groups * layers * size);
  const queue = new Uint16Array(size);
  let [value, later] = [new Float64Array(layers * size), new Float64Array(layers * size)];

  function solveLayer(group: number, layer: number): void {
    const here = layer * size;
    const risen = counted ? here - size : here;
    // The levels within one step, best first: a sliding maximum.
    let [head, tail] = [0, 0];
    for (let level = size - 1; level >= 0; level--) {
      let next = level;
      let best = later[here + level];
      if (risen >= 0) {
        while (head < tail && queue[head] > reach[level]) head++;
        if (head < tail && later[risen + queue[head]] > best) best = later[risen + (next = queue[head])];
        while (head < tail && later[risen + queue[tail - 1]] <= later[risen + level]) tail--;
        queue[tail++] = level;
      }
      value[here + level] = gain[level] + carry[level] * best;
      choices[group * layers * size + here + level] = next;
    }
  }

  return (earningsOf) => {
    later.fill(0);
    for (let group = groups - 1; group >= 0; group--) {
      earningsOf(group, gain, carry);
      for (let layer = 0; layer < layers; layer++) solveLayer(group, layer);
      [value, later] = [later, value];
    }
    let layer = layers - 1;
    let level = 0;
    for (let i = 1; i <= lastOpening; i++)
      if (later[layer * size + i] > later[layer * size + level]) level = i;
    const prices: number[] = [];
    for (let group = 0; group < groups; group++) {
      prices.push(levels[level]);
      const next = choices[(group * layers + layer) * size + level];
      if (counted && next !== level) layer--;
      level = next;
    }
    return prices;
  };
}
