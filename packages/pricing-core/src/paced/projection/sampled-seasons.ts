import { BAND_HIGH, BAND_LOW } from '../../projection/types.ts';
import { Random } from '../../simulation/random.ts';
import type { Averages } from './exact-pass.ts';
import { type Demand, openingFloor, type PacedPolicy, type Step } from './steps.ts';

type Range = [low: number, high: number];

export interface Sample {
  /** Each season's revenue over salvage value. */
  margins: Float64Array;
  averages: Averages;
  /** For each reported day after the first. */
  bands: { sold: Range; price: Range; takings: Range }[];
}

const SEED = 1;
/** Sorting for the bands would take longer than the sampling, so they use only the first seasons. */
const BAND_SEASONS = 500;
/** A step's sales are drawn together from this many, but never more than a small part of the stock at once. */
const LEAST_BATCH = 3;
const BATCHES_IN_STOCK = 16;

function mean(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total / values.length;
}

function covariance(a: Float64Array, b: Float64Array): number {
  const [meanA, meanB] = [mean(a), mean(b)];
  let total = 0;
  for (let i = 0; i < a.length; i++) total += (a[i] - meanA) * (b[i] - meanB);
  return total / (a.length - 1);
}

function range(values: Float64Array): Range {
  const sorted = values.slice(0, BAND_SEASONS).sort();
  return [sorted[Math.floor(BAND_LOW * sorted.length)], sorted[Math.floor(BAND_HIGH * sorted.length)]];
}

/** The mean of `values`, less the part that is explained by `luck`, whose true mean is zero. */
function controlledMean(values: Float64Array, luck: Float64Array): number {
  const spread = covariance(luck, luck);
  return mean(values) - (spread > 0 ? (mean(luck) * covariance(luck, values)) / spread : 0);
}

/** Seasons drawn side by side, one step at a time. */
class Runs {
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
  private readonly demand: Demand;
  private readonly stock: number;
  private readonly neverFalls: boolean;

  constructor(policy: PacedPolicy, demand: Demand, count: number) {
    const filled = (value: number): Float64Array => new Float64Array(count).fill(value);
    this.demand = demand;
    this.stock = policy.stock;
    this.neverFalls = policy.maxFallPerDay === 0;
    this.sold = filled(0);
    this.margin = filled(0);
    this.luck = filled(0);
    this.price = filled(policy.openingPrice);
    this.floor = filled(openingFloor(policy));
    this.share = filled(demand.curve.share(policy.openingPrice));
    this.wait = filled(0).map(() => -Math.log(this.random.next()));
  }

  private post(run: number, price: number): number {
    if (price !== this.price[run]) {
      this.price[run] = price;
      this.share[run] = this.demand.curve.share(price);
    }
    return this.share[run];
  }

  sell(step: Step): void {
    const { sold, share, wait, luck } = this;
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

  private sellIn(run: number, { arrivals, rungFor, slid, slidByEnd }: Step): void {
    let stock = this.stock - this.sold[run];
    const floor = this.floor[run] - slid[run % slid.length];
    let rung = rungFor(stock);
    for (let left = arrivals; left > 0 && stock > 0; rung = rungFor(Math.max(1, stock))) {
      let share = this.post(run, Math.max(floor, rung));
      let expected = share * left;
      let units = 1;
      const batch = Math.min(expected, stock / BATCHES_IN_STOCK);
      if (batch >= LEAST_BATCH) {
        share = this.post(run, Math.max(floor, rungFor(stock - Math.round(batch / 2))));
        expected = Math.min(share * left, stock / BATCHES_IN_STOCK);
        left = expected < share * left ? left - expected / share : 0;
        units = Math.min(stock, this.poisson(expected));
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
      this.margin[run] += units * (this.price[run] - this.demand.salvage);
      stock -= units;
    }
    this.sold[run] = this.stock - stock;
    if (this.neverFalls && stock > 0) this.post(run, Math.max(floor, rung));
    if (slidByEnd < Infinity) this.floor[run] = Math.max(this.floor[run] - slidByEnd, rung);
  }

  /** Exact for a small mean; beyond, a normal draw corrected for skew. */
  private poisson(mean: number): number {
    if (mean > 20) {
      const z = this.random.normal();
      return Math.max(0, Math.round(mean + Math.sqrt(mean) * z + (z * z - 1) / 6));
    }
    let count = 0;
    let chance = Math.exp(-mean);
    for (let rest = this.random.next() - chance; rest > 0; rest -= chance) chance *= mean / ++count;
    return count;
  }
}

/** Draws `count` seasons, always from the same seed. The work does not grow with the stock. */
export function sampleSeasons(policy: PacedPolicy, demand: Demand, steps: Step[], count: number): Sample {
  const runs = new Runs(policy, demand, count);
  const { sold, margin, price, luck } = runs;
  const bands: Sample['bands'] = [];
  const path: Averages['path'] = [];
  for (const step of steps) {
    runs.sell(step);
    if (step.pathDay === null) continue;
    const takings = margin.slice(0, BAND_SEASONS).map((value, run) => value + demand.salvage * sold[run]);
    bands.push({ sold: range(sold), price: range(price), takings: range(takings) });
    path.push({
      sold: Math.min(policy.stock, controlledMean(sold, luck)),
      price: mean(price),
      margin: controlledMean(margin, luck),
    });
  }
  const averages = {
    margin: path[path.length - 1].margin,
    variance: covariance(margin, margin),
    sellOutProbability: sold.filter((units) => units === policy.stock).length / count,
    path,
  };
  return { margins: margin, averages, bands };
}
