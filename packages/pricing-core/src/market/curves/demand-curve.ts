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
  /** Prices that cut the curve into pieces on which profit has one peak. Left out if it is one such piece. */
  corners?: number[];
  /** Assumption 1 of Chen and Farias: the virtual value p − S(p)/f(p) never decreases and has a root. */
  regular: boolean;
}

/** The same curve over prices in a unit `scale` times smaller, such as cents. */
export function rescaleCurve(curve: DemandCurve, scale: number): DemandCurve {
  // Rounding must not carry a price over the cliff at the end of a drawn curve.
  const rescale = (price: number): number =>
    (price * scale) / scale > price ? price * scale * (1 - 2 * Number.EPSILON) : price * scale;
  return {
    share: (price) => curve.share(price / scale),
    density: (price) => curve.density(price / scale) / scale,
    priceAt: (share) => rescale(curve.priceAt(share)),
    peaks: (cost) => curve.peaks(cost / scale).map(rescale),
    corners: curve.corners?.map(rescale),
    regular: curve.regular,
  };
}
