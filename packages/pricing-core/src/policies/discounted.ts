import type { PolicyInput } from '../input/types.ts';
import { EXACT_STOCK } from '../limits.ts';
import { maximize } from '../numerics/maximize.ts';
import type { Problem } from '../problem.ts';
import { createJudge } from '../projection/ladder-profit.ts';
import { discountedLadder, proportionalGroups } from './discounted-ladder.ts';
import type { Plan } from './policy.ts';
import { stockPlan } from './stock-plan.ts';
import type { StockRungs } from './stock-rungs.ts';

/** Chen and Farias prove their 29% at a discount rate of 1 / (1.42 × season). */
const GUARANTEED_HORIZON = 1.42;

function ladderFor(problem: Problem, discountRate: number): StockRungs {
  const units = proportionalGroups(problem.stock, problem.stock > EXACT_STOCK ? 100 : Infinity);
  return discountedLadder(problem, discountRate, units);
}

function withRate(plan: Plan, discountRate: number): Plan {
  return { ...plan, policy: { ...plan.policy, discountRate } };
}

function tunedRate(problem: Problem, earnings: (rungs: StockRungs) => number, tolerance: number): number {
  const units = proportionalGroups(problem.stock, 60);
  const rateAt = (exponent: number): number =>
    Math.exp(exponent) / (GUARANTEED_HORIZON * (problem.days - problem.startDay));
  const earningsAt = (exponent: number): number =>
    earnings(discountedLadder(problem, rateAt(exponent), units));
  return rateAt(maximize(earningsAt, { from: -3, to: 12, step: 1, tolerance }));
}

export function solveGuaranteed(problem: Problem): Plan {
  const rate = 1 / (GUARANTEED_HORIZON * (problem.days - problem.startDay));
  return withRate(stockPlan(problem, 'GUARANTEED', ladderFor(problem, rate)), rate);
}

export function solveDiscounted(problem: Problem, input: PolicyInput): Plan {
  const rate = input.discountRate ?? tunedRate(problem, createJudge(problem).profit, 1e-4);
  return withRate(stockPlan(problem, 'DISCOUNTED', ladderFor(problem, rate)), rate);
}
