import type { DemandCurve } from '../market/curves/demand-curve.ts';

/** The lower price is kept until the price leaves this ratio of it. Wider saves evaluations but turns fewer away. */
const NEAR = 1.06;

/**
 * Who buys at a price. The curve is costly to evaluate and a sliding price is new for each shopper, so those who
 * would not even pay a slightly lower price, whose share is known, are turned away first.
 */
export class Buyers {
  private readonly curve: DemandCurve;
  private lowerPrice = Infinity;
  private lowerShare = 0;
  private price = Infinity;
  private share = 0;

  constructor(curve: DemandCurve) {
    this.curve = curve;
  }

  /** `rank` is the share of shoppers who would pay more than this one. */
  include(rank: number, price: number): boolean {
    if (price === this.price) return rank <= this.share;
    if (price < this.lowerPrice || price > this.lowerPrice * NEAR) {
      this.lowerPrice = price / Math.sqrt(NEAR);
      this.lowerShare = this.curve.share(this.lowerPrice);
    }
    if (rank > this.lowerShare) return false;
    this.price = price;
    this.share = this.curve.share(price);
    return rank <= this.share;
  }
}
