import type { PolicyInput } from '../../input/types.ts';
import { createClock } from '../../market/arrival-clock.ts';
import { minorPerMajor } from '../../money/currency.ts';
import { maximize } from '../../numerics/maximize.ts';
import type { Problem } from '../../problem/problem.ts';
import { roughDriftRevenue } from '../../projection/drift/drift-outcome.ts';
import type { DriftingRungs } from '../../projection/drift/drifting-rungs.ts';
import { createJudge } from '../../projection/ladder-profit.ts';
import type { StockRungs } from '../../schedules/stock-rungs.ts';
import { EXACT_STOCK } from '../../validation/limits.ts';
import type { Plan } from '../shared/plan.ts';
import { stockPlan } from '../shared/stock-plan.ts';
import { discountedLadder, proportionalGroups } from './discounted-ladder.ts';
import { driftingPlan, withDrift } from './drifting.ts';

/** Chen and Farias prove their 29% at a discount rate of 1 / (1.42 × season). */
const GUARANTEED_HORIZON = 1.42;

/** A finer arrival pattern is slow to follow under drift, and hardly moves the best discount rate. */
const MOST_SLICES_TUNED = 8;

/** Units are priced in groups of 1/fineness of the stock after them. Comparing rates needs fewer than posting prices. */
const FINENESS = { largeStock: 100, tuning: 60 };
/** The rates tried, as powers of e times the guaranteed rate. The highest gives one price at any stock. */
const RATE_EXPONENTS = { from: -3, to: 12, step: 1 };
/** On that exponent. Revenue under drift is only estimated, so a closer search would follow its error. */
const TOLERANCE = { exact: 1e-4, rough: 0.03 };

function withEvenTraffic(problem: Problem): Problem {
  const { days, startDay, arrivals } = problem;
  return { ...problem, clock: createClock({ days, arrivalsPerDay: arrivals / (days - startDay) }) };
}

function ladderFor(problem: Problem, discountRate: number): StockRungs {
  const units = proportionalGroups(
    problem.stock,
    problem.stock > EXACT_STOCK ? FINENESS.largeStock : Infinity,
  );
  return discountedLadder(problem, discountRate, units);
}

function withRate(plan: Plan, discountRate: number): Plan {
  return { ...plan, policy: { ...plan.policy, discountRate } };
}

function tunedRate(problem: Problem, earnings: (rungs: StockRungs) => number, tolerance: number): number {
  const units = proportionalGroups(problem.stock, FINENESS.tuning);
  const rateAt = (exponent: number): number =>
    Math.exp(exponent) / (GUARANTEED_HORIZON * (problem.days - problem.startDay));
  const earningsAt = (exponent: number): number =>
    earnings(discountedLadder(problem, rateAt(exponent), units));
  return rateAt(maximize(earningsAt, { ...RATE_EXPONENTS, tolerance }));
}

export function solveGuaranteed(problem: Problem): Plan {
  const rate = 1 / (GUARANTEED_HORIZON * (problem.days - problem.startDay));
  return withRate(stockPlan(problem, 'GUARANTEED', ladderFor(problem, rate)), rate);
}

export function solveDiscounted(problem: Problem, { discountRate, drift }: PolicyInput): Plan {
  if (!drift) {
    const rate = discountRate ?? tunedRate(problem, createJudge(problem).profit, TOLERANCE.exact);
    return withRate(stockPlan(problem, 'DISCOUNTED', ladderFor(problem, rate)), rate);
  }
  const drifting = (rungs: StockRungs): DriftingRungs =>
    withDrift(problem, rungs, drift * minorPerMajor(problem.currency));
  const evened = problem.clock.slices.length > MOST_SLICES_TUNED ? withEvenTraffic(problem) : problem;
  const rate =
    discountRate ??
    tunedRate(problem, (rungs) => roughDriftRevenue(evened, drifting(rungs)), TOLERANCE.rough);
  return withRate(driftingPlan(problem, drifting(ladderFor(problem, rate))), rate);
}
