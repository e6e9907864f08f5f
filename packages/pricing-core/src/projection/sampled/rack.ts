import type { Size } from '../../market/types.ts';
import { drawPoisson } from '../../numerics/draw-count.ts';
import type { Random } from '../../numerics/random.ts';
import type { RealSeason } from '../../problem/real-season.ts';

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
  private readonly sizes: Size[];
  private readonly comingBack: number;
  private readonly random: Random;

  constructor({ sizes, comingBack }: RealSeason, random: Random) {
    this.sizes = sizes;
    this.comingBack = comingBack;
    this.random = random;
    this.shares = Float64Array.from(sizes, ({ share }) => share);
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

  /** Takes a unit for a shopper whose size is in stock. */
  take(day: number, comesBack: boolean): void {
    const { left, shares } = this;
    let size = 0;
    if (left.length > 1) {
      for (let i = 0, rest = this.served * this.random.next(); i < left.length && rest > 0; i++) {
        if (left[i] > 0) rest -= shares[(size = i)];
      }
    }
    this.onHand--;
    if (comesBack) {
      this.away[size]++;
      this.allAway++;
    }
    if (--left[size] === 0) this.recount(day);
  }

  /** Puts back one of the units that are away. */
  putBack(day: number): void {
    const { away } = this;
    let size = 0;
    if (away.length > 1) {
      for (let rest = this.allAway * this.random.next() - away[0]; rest > 0; rest -= away[size]) size++;
    }
    away[size]--;
    this.allAway--;
    this.onHand++;
    if (++this.left[size] === 1) this.recount(day);
  }
}
