import type { DemandCurve } from '../market/curves/demand-curve.ts';
import { clamp } from '../numerics/search.ts';
import type { PriceSet } from './price-set.ts';

export type PriceRange = Pick<PriceSet, 'lowest' | 'highest' | 'atOrAbove' | 'atOrBelow'>;

/** Every price from `lowest` to `highest`, fractions included. */
export function priceRange(lowest: number, highest: number): PriceRange {
  const within = (price: number): number => clamp(price, lowest, highest);
  return { lowest, highest, atOrAbove: within, atOrBelow: within };
}

/** The allowed price that maximises S(p)·(p − cost). Where no sale is worth its cost, the first that covers it. */
export function bestPrice(curve: DemandCurve, prices: PriceRange, cost: number): number {
  let best = prices.atOrAbove(cost);
  let most = curve.share(best) * (best - cost);
  const consider = (price: number): void => {
    const profit = curve.share(price) * (price - cost);
    if (profit > most) [best, most] = [price, profit];
  };
  for (const peak of curve.peaks(cost)) {
    const below = prices.atOrBelow(peak);
    consider(below);
    if (below < peak) consider(prices.atOrAbove(peak));
  }
  return best;
}
