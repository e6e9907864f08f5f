/*
 * The season without luck: the cost c at which the best price p(c) = argmax S(p)·(p − c) sells the stock exactly,
 *
 *     arrivals × S(p(c)) = stock,  c ≥ salvage.
 *
 * The paced solver centres its price levels and its periods on this path.
 */
import type { Problem } from '../../problem/problem.ts';
import { bestPrice } from '../../rules/best-price.ts';

/** How the season would best be sold if sales came at exactly their expected rate. */
export interface SteadyPath {
  /** The best price for stock without end. Nothing is gained under it. */
  lowest: number;
  /** The season opens at `first` and ends at `last`. They differ across a dip in the curve or a gap in the rules. */
  first: number;
  last: number;
  /** The arrivals that see `first`. */
  arrivalsAtFirst: number;
  /** Units sold over the season. */
  sales: number;
}

const BISECTIONS = 40;

export function steadyPath({ stock, arrivals, curve, prices, salvage }: Problem): SteadyPath {
  const priceFor = (unitValue: number): number => bestPrice(curve, prices, unitValue);
  const demand = (price: number): number => arrivals * curve.share(price);
  const lowest = priceFor(salvage);
  if (demand(lowest) <= stock) {
    return { lowest, first: lowest, last: lowest, arrivalsAtFirst: 0, sales: demand(lowest) };
  }
  // Bisection keeps a price on each side of the stock, also where the best price jumps.
  let [low, high] = [salvage, Math.max(salvage, Math.min(prices.highest, curve.priceAt(stock / arrivals)))];
  let [first, last] = [lowest, lowest];
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = (low + high) / 2;
    const price = priceFor(middle);
    if (demand(price) > stock) [low, first] = [middle, price];
    else [high, last] = [middle, price];
  }
  if (last <= first || demand(last) === 0)
    return { lowest, first, last: first, arrivalsAtFirst: 0, sales: stock };
  const arrivalsAtFirst = (arrivals * (stock - demand(last))) / (demand(first) - demand(last));
  return { lowest, first, last, arrivalsAtFirst, sales: stock };
}
