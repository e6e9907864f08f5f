import type { SolveOptions, Start } from '../input/types.ts';
import { beliefAfter, type DemandFactors, factorsAt } from '../market/belief.ts';
import type { DemandCurve } from '../market/curves/demand-curve.ts';
import { sizesAtStart } from '../market/sizes-at-start.ts';
import type { Market, Returns, Size } from '../market/types.ts';

/** What sets a real season apart from the paper's: doubt about demand, returns and sizes. */
export interface RealSeason {
  /** The factors on traffic and on shoppers' values, given two independent standard normal scores. */
  factorsAt: (first: number, second: number) => DemandFactors;
  /** A share of 0 for none. */
  returns: Returns;
  /** Units sold before the start that are still expected back. */
  comingBack: number;
  /** As they stand at the start, with shares that sum to 1. A product without sizes has one. */
  sizes: Size[];
  /** Whether a quick answer will do. */
  rough: boolean;
}

export const AS_FORECAST: DemandFactors = { traffic: 1, willingnessToPay: 1 };

export function hasDoubt({ uncertainty }: Market): boolean {
  return Boolean(uncertainty?.traffic) || Boolean(uncertainty?.willingnessToPay);
}

/** A season with no doubt, no returns and one size, for code that plays every season the same way. */
export function plainSeason(stock: number): RealSeason {
  return {
    factorsAt: () => AS_FORECAST,
    returns: { share: 0, days: 1 },
    comingBack: 0,
    sizes: [{ stock, share: 1 }],
    rough: false,
  };
}

/** Null where the market has none of the three. `curve` is the market's, in minor units. */
export function realSeasonOf(market: Market, curve: DemandCurve, options: SolveOptions): RealSeason | null {
  const start: Start | null = options.start ?? null;
  const sizes = sizesAtStart(market, start);
  if (!hasDoubt(market) && !market.returns?.share && sizes.length === 1) return null;
  const season = { ...plainSeason(start?.stock ?? market.stock), sizes, rough: options.rough ?? false };
  if (hasDoubt(market)) {
    const belief = beliefAfter(market, curve, start?.seen ?? []);
    season.factorsAt = (first, second) => factorsAt(belief, first, second);
  }
  return market.returns?.share
    ? { ...season, returns: market.returns, comingBack: start?.comingBack ?? 0 }
    : season;
}

/** The sizes with the units that are coming back, which are taken to have been sold by the sizes' shares. */
export function sizesWithReturns({ sizes, comingBack }: RealSeason): Size[] {
  return sizes.map(({ stock, share }) => ({ stock: stock + share * comingBack, share }));
}
