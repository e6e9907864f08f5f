import type { Size } from '../../market/types.ts';
import { drawPoisson } from '../../numerics/draw-count.ts';
import type { Random } from '../../numerics/random.ts';
import { firstIndex } from '../../numerics/search.ts';
import type { RealSeason } from '../../problem/real-season.ts';

/** One try at a shopper costs as much as going through this many sizes. */
const SIZES_A_TRY = 16;
/** A served share under this may be only what subtracting has left over, and is added up afresh. */
const ROUNDING = 1e-6;

/** The units of one drawn season, by size: those on hand, and those that will come back. */
export class Rack {
  readonly shares: Float64Array;
  readonly left: Float64Array;
  readonly away: Float64Array;
  /** The day on which each size first ran out; Infinity for not yet. */
  readonly ranOutOn: Float64Array;
  onHand = 0;
  allAway = 0;
  /** The share of shoppers whose size is in stock. */
  served = 0;
  private readonly sharesUpTo: Float64Array;
  private readonly sizes: Size[];
  private readonly comingBack: number;
  private readonly random: Random;

  constructor({ sizes, comingBack }: RealSeason, random: Random) {
    this.sizes = sizes;
    this.comingBack = comingBack;
    this.random = random;
    this.shares = Float64Array.from(sizes, ({ share }) => share);
    let total = 0;
    this.sharesUpTo = this.shares.map((share) => (total += share));
    this.left = new Float64Array(sizes.length);
    this.away = new Float64Array(sizes.length);
    this.ranOutOn = new Float64Array(sizes.length);
  }

  refill(day: number): void {
    const { sizes, comingBack } = this;
    for (let size = 0; size < sizes.length; size++) {
      this.left[size] = sizes[size].stock;
      this.away[size] = comingBack > 0 ? drawPoisson(this.random, comingBack * sizes[size].share) : 0;
      this.ranOutOn[size] = Infinity;
    }
    this.recount(day);
  }

  /** Call after changing `left` or `away`. */
  recount(day: number): void {
    const { left, away, shares, ranOutOn } = this;
    this.onHand = this.allAway = this.served = 0;
    for (let size = 0; size < left.length; size++) {
      this.onHand += left[size];
      this.allAway += away[size];
      if (left[size] > 0) this.served += shares[size];
      else if (ranOutOn[size] > day) ranOutOn[size] = day;
    }
  }

  /** The size of a shopper who finds hers in stock. */
  private drawSize(): number {
    const { left, shares, sharesUpTo, random } = this;
    if (left.length === 1) return 0;
    // Among many sizes, asking shoppers until one is served is quicker than going through the sizes.
    for (let tries = this.served * left.length; tries > SIZES_A_TRY; tries -= SIZES_A_TRY) {
      const draw = random.next();
      const size = firstIndex(left.length - 1, (i) => sharesUpTo[i] > draw);
      if (left[size] > 0) return size;
    }
    let size = 0;
    for (let i = 0, rest = this.served * random.next(); i < left.length && rest > 0; i++) {
      if (left[i] > 0 && shares[i] > 0) rest -= shares[(size = i)];
    }
    return size;
  }

  /** Takes a unit for a shopper whose size is in stock. */
  take(day: number, comesBack: boolean): void {
    const size = this.drawSize();
    this.onHand--;
    if (comesBack) {
      this.away[size]++;
      this.allAway++;
    }
    if (--this.left[size] > 0) return;
    this.served -= this.shares[size];
    this.ranOutOn[size] = Math.min(this.ranOutOn[size], day);
    if (this.served < ROUNDING) this.recount(day);
  }

  /** Puts back one of the units that are away. */
  putBack(): void {
    const { away } = this;
    let size = 0;
    if (away.length > 1) {
      for (let rest = this.allAway * this.random.next() - away[0]; rest > 0; rest -= away[size]) size++;
    }
    away[size]--;
    this.allAway--;
    this.onHand++;
    if (++this.left[size] === 1) this.served += this.shares[size];
  }
}
