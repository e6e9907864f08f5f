/*
 * Within a step the rungs stand still. Seasons with the last price f that have sold n units charge
 * p(n) = max(f, rung(stock − n)), so on the clock of arrivals their chance P follows
 *
 *     dP(n)/dt = S(p(n−1)) P(n−1) − S(p(n)) P(n).
 *
 * Between steps, seasons are regrouped into cohorts by their last price. Revenue's first two moments ride along.
 */
import { firstIndex } from '../../numerics/search.ts';
import { Cohort } from './cohort.ts';
import { StepSeller } from './step-seller.ts';
import { type Conditions, openingFloor, type PacedPolicy, type Step } from './steps.ts';

/** The averages of a season. Revenue is counted over salvage value. */
export interface Averages {
  margin: number;
  variance: number;
  sellOutProbability: number;
  /** For each reported day after the first. */
  path: { sold: number; price: number; margin: number }[];
}

/** Merging floors within this part of a gap moves revenue by about 2e-5. Rare cohorts are allowed more. */
const MERGE_WIDTH = 0.035;
/** Above these sales the levels lie closer together, so a larger part of a gap is the same change in price. */
const SALES_AT_WIDEST_GAP = 70;

/** The joint distribution of units sold and last price, with the first two moments of revenue. */
class Seasons {
  margin = 0;
  variance = 0;
  readonly soldOut = { chance: 0, excess: 0, price: 0 };
  /** By falling floor, so the last is the cohort that sits on its rung. */
  private cohorts: Cohort[];
  private readonly spare: Cohort[] = [];
  private readonly onRung: Cohort;
  private readonly seller: StepSeller;
  private readonly policy: PacedPolicy;
  private readonly size: number;
  private readonly mergeWidth: number;

  constructor(policy: PacedPolicy, conditions: Conditions, mostSold: number) {
    this.policy = policy;
    this.size = mostSold + 1;
    this.mergeWidth = MERGE_WIDTH * Math.max(1, mostSold / SALES_AT_WIDEST_GAP) ** 0.25;
    this.seller = new StepSeller(conditions, policy.stock, this.size);
    this.onRung = new Cohort(this.size);
    this.cohorts = [this.onRung];
    const opening = this.cohortAt(openingFloor(policy));
    opening.chance[0] = 1;
    opening.first = opening.last = 0;
  }

  private cohortAt(floor: number): Cohort {
    const index = firstIndex(this.cohorts.length, (i) => this.cohorts[i].floor <= floor);
    if (this.cohorts[index].floor === floor) return this.cohorts[index];
    const cohort = this.spare.pop() ?? new Cohort(this.size);
    cohort.floor = floor;
    cohort.spread = [0, 0];
    this.cohorts.splice(index, 0, cohort);
    return cohort;
  }

  sell(step: Step): void {
    const { seller, soldOut, cohorts } = this;
    const { stock } = this.policy;
    seller.startStep(Math.min(...cohorts.map(({ first }) => first)));
    let gained = soldOut.excess;
    for (const cohort of cohorts) {
      if (!cohort.empty) this.variance += seller.sell(cohort, step);
      for (let sold = cohort.first; sold <= cohort.last; sold++) gained += cohort.excess[sold];
      if (cohort.last === stock) {
        soldOut.chance += cohort.chance[stock];
        soldOut.excess += cohort.excess[stock];
        soldOut.price += cohort.chance[stock] * seller.price[stock];
        cohort.chance[stock] = cohort.excess[stock] = 0;
        cohort.last--;
      }
      cohort.floor -= step.slidByEnd;
    }
    // Revenue is measured from its running mean, so that the variance is no difference of large numbers.
    this.margin += gained;
    this.variance -= gained * gained;
    soldOut.excess -= gained * soldOut.chance;
    for (const { first, last, chance, excess } of cohorts) {
      for (let sold = first; sold <= last; sold++) excess[sold] -= gained * chance[sold];
    }
  }

  /** Seasons that have reached their rung keep it as their floor if it is about to drop, and else stay on it. */
  regroup(next: Step): void {
    const { rung } = this.seller;
    const { stock } = this.policy;
    for (const cohort of [...this.cohorts]) {
      const { first, last, floor, chance } = cohort;
      for (let sold = last, target = this.onRung; sold >= first && rung[sold] > floor; sold--) {
        if (chance[sold] === 0) continue;
        const nextFloor = next.rungFor(stock - sold) < rung[sold] ? rung[sold] : -Infinity;
        if (nextFloor !== target.floor) target = this.cohortAt(nextFloor);
        if (target !== cohort) target.take(cohort, sold);
      }
    }
    const kept: Cohort[] = [];
    for (const cohort of this.cohorts) {
      cohort.trim();
      const higher = kept.at(-1);
      if (higher && !cohort.empty && this.mayMerge(higher, cohort)) higher.absorb(cohort);
      (cohort.empty && cohort !== this.onRung ? this.spare : kept).push(cohort);
    }
    this.cohorts = kept;
  }

  /** Sliding floors are merged when they lie between the same two levels and close together. */
  private mayMerge(higher: Cohort, lower: Cohort): boolean {
    const { schedule } = this.policy;
    if (schedule.by !== 'pace') return false;
    const { prices } = schedule;
    const above = firstIndex(prices.length, (level) => prices[level] >= higher.floor);
    if (above === 0 || above === prices.length || lower.floor <= prices[above - 1]) return false;
    const span = higher.floor + higher.spread[1] - (lower.floor - lower.spread[0]);
    return (
      span * Math.cbrt(higher.total() + lower.total()) <=
      this.mergeWidth * (prices[above] - prices[above - 1])
    );
  }

  averages(): Averages['path'][number] {
    const { soldOut, margin, seller } = this;
    const point = { sold: soldOut.chance * this.policy.stock, price: soldOut.price, margin };
    for (const { first, last, chance, floor } of this.cohorts) {
      for (let sold = first; sold <= last; sold++) {
        point.sold += chance[sold] * sold;
        point.price += chance[sold] * Math.max(floor, seller.rung[sold]);
      }
    }
    return point;
  }
}

/** Follows the distribution of seasons forward, with no sampling. None of them sells more than `mostSold`. */
export function exactPass(
  policy: PacedPolicy,
  conditions: Conditions,
  steps: Step[],
  mostSold: number,
): Averages {
  const seasons = new Seasons(policy, conditions, mostSold);
  const remembers = openingFloor(policy) > -Infinity;
  const path: Averages['path'] = [];
  steps.forEach((step, i) => {
    seasons.sell(step);
    if (step.pathDay !== null) path.push(seasons.averages());
    if (remembers && i + 1 < steps.length) seasons.regroup(steps[i + 1]);
  });
  const { margin, variance, soldOut } = seasons;
  return { margin, variance: Math.max(0, variance), sellOutProbability: Math.min(1, soldOut.chance), path };
}
