import { drawPoisson } from '../../numerics/draw-count.ts';
import { Random } from '../../numerics/random.ts';
import { Memo } from './memo.ts';
import { type Conditions, openingFloor, type PacedPolicy, type Step } from './steps.ts';

const SEED = 1;
/** A step's sales are drawn together from this many, but never more than a small part of the stock at once. */
const LEAST_BATCH = 3;
const BATCHES_IN_STOCK = 16;

/** Seasons drawn side by side, one step at a time. */
export class Runs {
  readonly sold: Float64Array;
  readonly margin: Float64Array;
  readonly price: Float64Array;
  /** Sales less the sales that were expected at the prices posted. */
  readonly luck: Float64Array;
  private readonly floor: Float64Array;
  private readonly share: Float64Array;
  /** The expected sales that must still pass before the next one comes. */
  private readonly wait: Float64Array;
  private readonly random = new Random(SEED, 0, 0);
  private readonly rungs = new Memo(1024, () => NaN);
  private readonly shares: Memo;
  private readonly salvage: number;
  private readonly stock: number;
  private readonly neverFalls: boolean;

  constructor(policy: PacedPolicy, conditions: Conditions, count: number) {
    const filled = (value: number): Float64Array => new Float64Array(count).fill(value);
    this.shares = new Memo(8192, conditions.curve.share);
    this.salvage = conditions.salvage;
    this.stock = policy.stock;
    this.neverFalls = policy.maxFallPerDay === 0;
    this.sold = filled(0);
    this.margin = filled(0);
    this.luck = filled(0);
    this.price = filled(policy.openingPrice);
    this.floor = filled(openingFloor(policy));
    this.share = filled(conditions.curve.share(policy.openingPrice));
    this.wait = filled(0).map(() => -Math.log(this.random.next()));
  }

  private post(run: number, price: number): number {
    if (price !== this.price[run]) {
      this.price[run] = price;
      this.share[run] = this.shares.get(price);
    }
    return this.share[run];
  }

  sell(step: Step): void {
    const { sold, share, wait, luck } = this;
    this.rungs.reset(step.rungFor);
    for (let run = 0; run < sold.length; run++) {
      if (sold[run] === this.stock) continue;
      const expected = share[run] * step.arrivals;
      // A price that cannot fall changes only at a sale.
      if (this.neverFalls && expected < Math.min(wait[run], LEAST_BATCH)) {
        wait[run] -= expected;
        luck[run] -= expected;
      } else this.sellIn(run, step);
    }
  }

  private sellIn(run: number, { arrivals, slid, slidByEnd }: Step): void {
    let stock = this.stock - this.sold[run];
    const floor = this.floor[run] - slid[run % slid.length];
    let rung = this.rungs.get(stock);
    for (let left = arrivals; left > 0 && stock > 0; rung = this.rungs.get(Math.max(1, stock))) {
      let share = this.post(run, Math.max(floor, rung));
      let expected = share * left;
      let units = 1;
      const batch = Math.min(expected, stock / BATCHES_IN_STOCK);
      if (batch >= LEAST_BATCH) {
        share = this.post(run, Math.max(floor, this.rungs.get(stock - Math.round(batch / 2))));
        expected = Math.min(share * left, stock / BATCHES_IN_STOCK);
        left = expected < share * left ? left - expected / share : 0;
        units = Math.min(stock, drawPoisson(this.random, expected));
      } else if (expected < this.wait[run]) {
        this.wait[run] -= expected;
        this.luck[run] -= expected;
        break;
      } else {
        expected = this.wait[run];
        left -= expected / share;
        this.wait[run] = -Math.log(this.random.next());
      }
      this.luck[run] += units - expected;
      this.margin[run] += units * (this.price[run] - this.salvage);
      stock -= units;
    }
    this.sold[run] = this.stock - stock;
    if (this.neverFalls && stock > 0) this.post(run, Math.max(floor, rung));
    if (slidByEnd < Infinity) this.floor[run] = Math.max(this.floor[run] - slidByEnd, rung);
  }
}
