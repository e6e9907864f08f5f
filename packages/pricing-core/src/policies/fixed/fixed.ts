/*
 * One price for the whole season:
 *
 *     max over allowed p of (p − salvage) × E[min(stock, Poisson(arrivals × S(p)))].
 */
import { cappedPoisson, expectation, expectedSales } from '../../numerics/poisson.ts';
import { increasingRoot } from '../../numerics/root.ts';
import { openingPrices, type Problem } from '../../problem/problem.ts';
import type { Plan } from '../shared/plan.ts';
import { stockPlan } from '../shared/stock-plan.ts';

/** Keeps a search off a corner of the curve, where the slope belongs to the neighbouring piece. */
const INSIDE = 1e-13;
/** Prices may run to 10¹⁵, so the peak is first bracketed by steps of this factor. */
const BRACKET = 4;

/** Where revenue peaks between two prices, given that it has one peak there. */
function peakBetween({ curve, arrivals, stock, salvage }: Problem, from: number, to: number): number {
  /** What a small rise loses in sales over what it gains on those that remain, less 1. */
  const netLoss = (price: number): number => {
    const sold = cappedPoisson(arrivals * curve.share(price), stock);
    const units = expectation(sold);
    if (units === 0) return 1;
    const lost = arrivals * curve.density(price) * expectation(sold, (count) => Number(count < stock));
    return ((price - salvage) * lost) / units - 1;
  };
  let low = from * (1 + INSIDE);
  const end = to * (1 - INSIDE);
  while (BRACKET * low < end && netLoss(BRACKET * low) < 0) low *= BRACKET;
  return increasingRoot(netLoss, low, Math.min(BRACKET * low, end));
}

/** The best single price within the rules. */
export function bestFixedPrice(problem: Problem): number {
  const { curve, arrivals, stock, salvage } = problem;
  const prices = openingPrices(problem);
  const profit = (price: number): number =>
    (price - salvage) * expectedSales(arrivals * curve.share(price), stock);

  const lowest = prices.atOrAbove(salvage);
  const corners = (curve.corners ?? []).filter((price) => price > lowest && price < prices.highest);
  const edges = [lowest, ...corners, prices.highest];
  const peaks = edges.slice(1).map((to, i) => peakBetween(problem, edges[i], to));

  let [best, most] = [lowest, profit(lowest)];
  for (const peak of [...edges, ...peaks]) {
    for (const price of [prices.atOrBelow(peak), prices.atOrAbove(peak)]) {
      const earned = profit(price);
      if (earned > most) [best, most] = [price, earned];
    }
  }
  return best;
}

export function solveFixed(problem: Problem): Plan {
  return stockPlan(problem, 'FIXED', { units: [problem.stock], prices: [bestFixedPrice(problem)] });
}
