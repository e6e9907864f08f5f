import { openingPrices, type Problem } from '../../problem/problem.ts';
import { steadyPath } from './steady-path.ts';

/** With fewer sales, single units count, and the best ladder has no typical shape. */
const FEWEST_SALES = 10;
/** In units of the luck in sales, 1/√sales: the widest gap between allowed prices, and the least largest step. */
const SMOOTH = { gap: 0.35, step: 0.75 };
const ONE_HILL = { gap: 5, step: 0.4 };

/**
 * How revenue lies over the rungs of a ladder that never falls.
 *
 * - `smooth`: the stock is scarce, and nothing but luck stands between the season and its best steady price: no coarse
 *   price points, no limit close by and no slow climb.
 * - `oneHill`: some of these bend the best ladder, but small moves still lead to it.
 * - `rugged`: a dip in the curve, very few units or prices, or a very slow climb can part good ladders by poor ones.
 *   Only here can a ladder that ignores the date earn as much as one that sees it.
 */
export type Terrain = 'smooth' | 'oneHill' | 'rugged';

export function terrainOf(problem: Problem): Terrain {
  const { curve, prices, stock } = problem;
  if (curve.corners !== undefined || stock < FEWEST_SALES) return 'rugged';
  const { first, lowest, sales } = steadyPath(problem);
  const luck = 1 / Math.sqrt(sales);
  const share = curve.share(first);
  const lucksTo = (price: number): number => Math.abs(Math.log(share / curve.share(price))) / luck;
  const far = curve.priceAt(share * Math.exp(-3 * luck));
  const gapAt = (price: number): number =>
    lucksTo(prices.atOrAbove(price + 1)) - lucksTo(prices.atOrBelow(price));
  const gap = Math.max(gapAt(first), gapAt(far));
  const step = prices.maxStep === Infinity ? Infinity : lucksTo(prices.stepFrom(first));
  if (!(gap < ONE_HILL.gap && step > ONE_HILL.step && first < openingPrices(problem).highest))
    return 'rugged';
  const unhindered = sales === stock && lucksTo(lowest) > 1 && far < prices.highest;
  return unhindered && gap < SMOOTH.gap && step > SMOOTH.step ? 'smooth' : 'oneHill';
}
