import { openingPrices, type Problem } from '../../problem/problem.ts';
import type { PriceSet } from '../../rules/price-set.ts';
import { ascending } from './place-levels.ts';

/** Keeps the stored table small under a tiny largest step. */
const MOST_RUNGS = 160;

/** The prices after `from`, up to and including `to`, by at most `most` rises that keep to the largest step. */
function climb(prices: PriceSet, from: number, to: number, most: number): number[] {
  const stones: number[] = [];
  for (let price = from; price < to && stones.length < most;) {
    const next = Math.min(to, prices.stepFrom(price));
    if (next <= price) break;
    stones.push((price = next));
  }
  return stones;
}

/** Lowers the ascending `levels` wherever the rises to them, with their stepping stones, would take too many rungs. */
export function withinClimb(prices: PriceSet, levels: number[]): number[] {
  const kept = [levels[0]];
  let rises = Math.min(prices.maxRungs, MOST_RUNGS) - 1;
  levels.slice(1).forEach((price, i) => {
    const share = Math.max(Math.min(1, rises), Math.floor(rises / (levels.length - 1 - i)));
    const stones = climb(prices, kept[kept.length - 1], price, share);
    rises -= stones.length;
    kept.push(...stones.slice(-1));
  });
  return kept;
}

/**
 * The `wanted` levels within the climb that the rules and the stock allow. The less of their range that covers, the
 * nearer they open to the best single price.
 */
export function centredClimb(problem: Problem, wanted: number[], fixedPrice: number): number[] {
  const { prices, stock } = problem;
  const range = Math.log(wanted[wanted.length - 1] / wanted[0]);
  const rises = Math.min(prices.maxRungs - 1, MOST_RUNGS, stock / 2);
  const covered = Math.min(1, (rises * Math.log1p(prices.maxStep)) / range || 0);
  const opening = Math.min(
    fixedPrice * (wanted[0] / fixedPrice) ** Math.sqrt(covered),
    openingPrices(problem).highest,
  );
  const levels = wanted.map((price) =>
    prices.atOrBelow(opening * (1 + 1e-12) * (price / wanted[0]) ** Math.min(1, 2 * covered)),
  );
  return withinClimb(prices, ascending(levels));
}

/** The levels with the prices between them that the largest step calls for. */
export function withSteppingStones(prices: PriceSet, levels: number[]): number[] {
  return [levels[0], ...levels.slice(1).flatMap((price, i) => climb(prices, levels[i], price, MOST_RUNGS))];
}
