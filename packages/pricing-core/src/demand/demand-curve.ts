import type { z } from 'zod';

/** What shoppers are willing to pay. */
export interface DemandCurve {
  /** S(p): the share of shoppers who would pay `price`. */
  share: (price: number) => number;
  /** −S′(p). */
  density: (price: number) => number;
  /** The highest price that `share` of shoppers would pay. Given a uniform draw, it is a shopper's value. */
  priceAt: (share: number) => number;
  /**
   * Every local maximum of S(p)·(p − cost), for a cost of 0 or more; Infinity where it rises for ever.
   * The best price of any set is therefore next to one of these.
   */
  peaks: (cost: number) => number[];
  /** Assumption 1 of Chen and Farias: the virtual value p − S(p)/f(p) never decreases and has a root. */
  regular: boolean;
}

/** A kind of curve: how its parameters are checked, and the curve they describe. */
export interface CurveFamily<Parameters> {
  schema: z.ZodType<Parameters>;
  create: (parameters: Parameters) => DemandCurve;
}

/** The same curve over prices in a unit `scale` times smaller, such as cents. */
export function rescaleCurve(curve: DemandCurve, scale: number): DemandCurve {
  return {
    share: (price) => curve.share(price / scale),
    density: (price) => curve.density(price / scale) / scale,
    priceAt: (share) => curve.priceAt(share) * scale,
    peaks: (cost) =>
      curve.peaks(cost / scale).map((peak) => {
        // Rounding must not carry a peak over the cliff at the end of a drawn curve.
        const price = peak * scale;
        return price / scale > peak ? price * (1 - 2 * Number.EPSILON) : price;
      }),
    regular: curve.regular,
  };
}
