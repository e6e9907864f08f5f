import { openingPrices, type Problem } from '../../problem/problem.ts';
import { steadyPath } from './steady-path.ts';

/** With fewer sales, single units count, and the best ladder has no typical shape. */
const FEWEST_SALES = 10;
/** In units of the luck in sales, 1/√sales: the widest gap between allowed prices, and the least largest step. */
const WIDEST_GAP = 0.35;
const LEAST_STEP = 0.75;

/**
 * Whether the stock is scarce, and nothing but luck stands between the season and its best steady price: no dip in the
 * curve, no coarse price points, no limit close by and no slow climb. Revenue is then one smooth hill over the rungs,
 * and a ladder that sees the date clearly beats one that does not.
 */
export function isSmoothMarket(problem: Problem): boolean {
  const { curve, prices, stock } = problem;
  if (curve.corners !== undefined || stock < FEWEST_SALES) return false;
  const { first, lowest, sales } = steadyPath(problem);
  const luck = 1 / Math.sqrt(sales);
  const share = curve.share(first);
  const lucksTo = (price: number): number => Math.abs(Math.log(share / curve.share(price))) / luck;
  const far = curve.priceAt(share * Math.exp(-3 * luck));
  const gapAt = (price: number): number =>
    lucksTo(prices.atOrAbove(price + 1)) - lucksTo(prices.atOrBelow(price));
  return (
    sales === stock &&
    lucksTo(lowest) > 1 &&
    far < prices.highest &&
    first < openingPrices(problem).highest &&
    Math.max(gapAt(first), gapAt(far)) < WIDEST_GAP &&
    (prices.maxStep === Infinity || lucksTo(prices.stepFrom(first)) > LEAST_STEP)
  );
}
