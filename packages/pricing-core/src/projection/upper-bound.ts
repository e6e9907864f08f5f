import { integrate } from '../numerics/integrate.ts';
import { expectedSales, poissonReach } from '../numerics/poisson.ts';
import { increasingRoot } from '../numerics/root.ts';
import type { Problem } from '../problem/problem.ts';
import { bestPrice, type PriceRange, priceRange } from '../rules/best-price.ts';

const TOLERANCE = 1e-9;
const FAR = 1e250;

/** Where no price is best, revenue for each arrival has a ceiling only at an elasticity of exactly 1. */
export function boundIsFinite({ curve, salvage }: Problem): boolean {
  const [near, far] = [1e100, 1e200].map((price) => price * curve.share(price));
  return !curve.peaks(salvage).includes(Infinity) || far <= near * (1 + 1e-12);
}

/**
 * The most that any way of selling can earn on average (Chen and Farias, Lemma 5), in minor units; null where
 * that is not finite. With `range`, the most that posted prices within it can earn.
 *
 * Integrating the lemma by parts gives ∫ E[min(stock, Poisson(demand at the best price for cost c))] dc from the
 * salvage value up. Taking the best price globally is what puts an irregular curve's concave hull in its place.
 */
export function upperBound(problem: Problem, range: PriceRange = priceRange(0, Infinity)): number | null {
  const { curve, arrivals, stock, salvage } = problem;
  const leftovers = salvage * stock;
  if (curve.peaks(salvage).includes(Infinity) && range.highest === Infinity) {
    return boundIsFinite(problem) ? leftovers + arrivals * 1e200 * curve.share(1e200) : null;
  }

  const demandAt = (cost: number): number => {
    const price = bestPrice(curve, range, cost);
    return price > cost ? arrivals * curve.share(price) : 0;
  };
  const profitAt = (cost: number): number =>
    demandAt(cost) * Math.max(0, bestPrice(curve, range, cost) - cost);
  const markup = bestPrice(curve, range, salvage) - salvage;
  if (!(profitAt(salvage) > 0)) return leftovers;

  // On this scale a heavy tail is as short as a light one.
  const costAt = (y: number): number => salvage + markup * Math.expm1(y);
  const whereDemandIs = (demand: number): number => {
    let high = 1;
    while (demandAt(costAt(high)) > demand && costAt(high + 2) < FAR) high += 2;
    return increasingRoot((y) => demand - demandAt(costAt(y)), 0, high, 1e-12);
  };
  const soldOutUntil = whereDemandIs(stock + poissonReach(stock));
  const neverSoldOutFrom = whereDemandIs(Math.max(stock - poissonReach(stock), TOLERANCE ** (1 / stock) / 4));

  // Past the second point the integrand is the demand itself, whose integral is the profit there.
  const ends = stock * (costAt(soldOutUntil) - salvage) + profitAt(costAt(neverSoldOutFrom));
  const integrand = (y: number): number => expectedSales(demandAt(costAt(y)), stock) * markup * Math.exp(y);
  const size = Math.max(ends, markup * expectedSales(demandAt(salvage), stock));
  return leftovers + ends + integrate(integrand, soldOutUntil, neverSoldOutFrom, TOLERANCE * size);
}
