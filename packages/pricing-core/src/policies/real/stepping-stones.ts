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
 * The `wanted` levels within the climb that the rules and the stock allow. The less of their range that covers,
 * the nearer they open to the best single price.
 */
export function allowedClimb(problem: Problem, wanted: number[], fixedPrice: number): number[] {
  const { prices, stock } = problem;
  const highest = wanted[wanted.length - 1];
  const range = Math.log(highest / wanted[0]);
  const inRises = (rises: number): number =>
    Math.min(prices.maxRungs - 1, MOST_RUNGS, rises) * Math.log1p(prices.maxStep);
  const covered = Math.min(1, inRises(stock / 2) / range || 0);
  const opening = Math.min(
    fixedPrice * (wanted[0] / fixedPrice) ** Math.sqrt(covered),
    openingPrices(problem).highest,
  );
  // In mid-season the opening may be held far under the sales, and then the whole way up needs levels.
  const climbed = Math.min(Math.max(range, Math.log(highest / opening)), inRises(stock));
  const stretched = wanted.map(
    (price) => opening * Math.exp((climbed * Math.log(price / wanted[0])) / range || 0),
  );
  return withinClimb(prices, ascending(stretched.map((price) => prices.atOrBelow(price * (1 + 1e-12)))));
}

/** The levels with the prices between them that the largest step calls for. */
export function withSteppingStones(prices: PriceSet, levels: number[]): number[] {
  return [levels[0], ...levels.slice(1).flatMap((price, i) => climb(prices, levels[i], price, MOST_RUNGS))];
}
