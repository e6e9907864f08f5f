import type { Cohort } from './cohort.ts';
import type { Conditions, Step } from './steps.ts';

/** The most expected events in one round: exp(−mean) stays far from underflow, and the rate is taken afresh. */
const LONGEST_ROUND = 250;
const POISSON_TAIL = 1e-7;
/** Room above a round's mean sales for every count that is likelier than that tail. */
const REACH = { deviations: 6, units: 8 };
const NEGLIGIBLE = 1e-12;

/** Carries cohorts through one step of the season by uniformization. Lists are indexed by units sold. */
export class StepSeller {
  /** The rung of each state in the current step, where a cohort has asked for it. */
  readonly rung: Float64Array;
  /** The price that the last cohort charged in each state, averaged over its sales. */
  readonly price: Float64Array;
  private readonly rungShare: Float64Array;
  private readonly share: Float64Array;
  private readonly endChance: Float64Array;
  private readonly endExcess: Float64Array;
  private readonly conditions: Conditions;
  private readonly stock: number;
  private rungsKnownTo = 0;

  /** No season sells more than `size` − 1 units. */
  constructor(conditions: Conditions, stock: number, size: number) {
    this.conditions = conditions;
    this.stock = stock;
    this.rung = new Float64Array(size);
    this.price = new Float64Array(size);
    this.rungShare = new Float64Array(size);
    this.share = new Float64Array(size);
    this.endChance = new Float64Array(size);
    this.endExcess = new Float64Array(size);
  }

  startStep(leastSold: number): void {
    this.rungsKnownTo = leastSold;
  }

  /** Sells to the step's arrivals. Returns what that adds to the mean square of revenue about its earlier mean. */
  sell(cohort: Cohort, step: Step): number {
    const full = this.rung.length - 1;
    const floors = step.slid.map((slid) => cohort.floor - slid);
    const floorShares = floors.map((floor) => (floor > 0 ? this.conditions.curve.share(floor) : 0));
    this.fillPrices(cohort.first, cohort.last, step, floors, floorShares);
    let added = 0;
    for (let left = step.arrivals; left > 0 && !cohort.empty && cohort.first < full;) {
      // Prices rise as stock sells, so the first state sells fastest.
      const fastest = this.share[cohort.first];
      if (fastest === 0) break;
      const events = Math.min(LONGEST_ROUND, left * fastest);
      left = events < LONGEST_ROUND ? 0 : left - events / fastest;
      const reach = Math.min(
        full,
        cohort.last + Math.ceil(events + REACH.deviations * Math.sqrt(events) + REACH.units),
      );
      this.fillPrices(cohort.last + 1, reach, step, floors, floorShares);
      added += this.round(cohort, events, fastest, reach);
      cohort.trim();
    }
    return added;
  }

  private fillPrices(from: number, to: number, step: Step, floors: number[], floorShares: number[]): void {
    const { rung, rungShare, price, share } = this;
    for (let known = NaN, knownShare = 0; this.rungsKnownTo <= to; this.rungsKnownTo++) {
      const next = step.rungFor(Math.max(1, this.stock - this.rungsKnownTo));
      if (next !== known) knownShare = this.conditions.curve.share(next);
      rung[this.rungsKnownTo] = known = next;
      rungShare[this.rungsKnownTo] = knownShare;
    }
    for (let sold = from, known = NaN, meanPrice = 0, meanShare = 0; sold <= to; sold++) {
      if (rung[sold] !== known) {
        known = rung[sold];
        let [shares, above] = [0, 0];
        for (let i = 0; i < floors.length; i++) {
          const raised = floors[i] > known;
          shares += raised ? floorShares[i] : rungShare[sold];
          if (raised) above += floorShares[i] * (floors[i] - known);
        }
        meanShare = shares / floors.length;
        meanPrice = shares > 0 ? known + above / shares : Math.max(known, floors[0]);
      }
      price[sold] = meanPrice;
      share[sold] = meanShare;
    }
    share[share.length - 1] = 0;
  }

  /** Mixes the states after 0, 1, 2… events by their Poisson chances; an event is a sale with chance share / fastest. */
  private round(cohort: Cohort, events: number, fastest: number, reach: number): number {
    const { chance, excess } = cohort;
    const { share, price, endChance, endExcess } = this;
    const { salvage } = this.conditions;
    const perShare = 1 / fastest;
    const cutOff = POISSON_TAIL * Math.min(1, events);
    const start = cohort.first;
    let { first, last } = cohort;
    let weight = Math.exp(-events);
    let beyond = -Math.expm1(-events);
    let added = 0;
    for (let count = 1; beyond > cutOff && weight > 0 && first <= last; count++) {
      let [inChance, inExcess, square] = [0, 0, 0];
      for (let sold = first; sold <= last; sold++) {
        const here = chance[sold];
        const hereExcess = excess[sold];
        endChance[sold] += weight * here;
        endExcess[sold] += weight * hereExcess;
        const sells = share[sold] * perShare;
        const margin = price[sold] - salvage;
        const outChance = sells * here;
        const outExcess = sells * hereExcess;
        chance[sold] = here - outChance + inChance;
        excess[sold] = hereExcess - outExcess + inExcess;
        inChance = outChance;
        inExcess = outExcess + margin * outChance;
        square += margin * (outExcess + inExcess);
      }
      if (inChance > NEGLIGIBLE && last < reach) last++;
      chance[last] += inChance;
      excess[last] += inExcess;
      if (first < last && chance[first] < NEGLIGIBLE) {
        chance[first] = excess[first] = 0;
        first++;
      }
      added += beyond * square;
      weight *= events / count;
      beyond -= weight;
    }
    // The last state stands for every later one too, so no chance is lost.
    weight += beyond;
    for (let sold = start; sold <= last; sold++) {
      chance[sold] = endChance[sold] + weight * chance[sold];
      excess[sold] = endExcess[sold] + weight * excess[sold];
      endChance[sold] = endExcess[sold] = 0;
    }
    cohort.last = last;
    return added;
  }
}
