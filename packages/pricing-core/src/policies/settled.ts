import type { ParsedInput } from '../input/types.ts';
import { openingPrices, type Problem, unitsInPlay } from '../problem/problem.ts';
import { sizesWithReturns } from '../problem/real-season.ts';
import { certainBand } from '../projection/distribution.ts';
import { playSeasons } from '../projection/sampled/play-seasons.ts';
import { type Outcome, pathDays } from '../projection/types.ts';
import { bestPrice } from '../rules/best-price.ts';
import { hasOwnPrices } from '../rules/own-prices.ts';
import type { Policy } from '../schedules/policy.ts';
import type { Plan } from './shared/plan.ts';
import { stockPolicy } from './shared/stock-plan.ts';
import { solverFor } from './solvers.ts';

/** Holds the posted price, or else takes the price for plentiful stock, which a restock can only rise from. */
function holdingPolicy(problem: Problem, input: ParsedInput['policy']): Policy {
  if (hasOwnPrices(input.kind)) return solverFor(input.kind)(problem, input).policy;
  const prices = openingPrices(problem);
  const price = problem.floor > 0 ? prices.lowest : bestPrice(problem.curve, prices, problem.salvage);
  const kind = input.kind === 'RECOMMENDED' ? 'FIXED' : input.kind;
  const policy = stockPolicy(problem, kind, { units: [problem.stock], prices: [price] });
  return { ...policy, discountRate: input.discountRate ?? null };
}

/** The outcome where nothing more can sell; null if something can. */
export function settledOutcome(problem: Problem, price: number): Outcome | null {
  const { stock, real, startDay } = problem;
  if (problem.arrivals > 0 && unitsInPlay(problem) > 0) return null;
  const expectedRevenue = problem.salvage * unitsInPlay(problem);
  const still = { stock: certainBand(stock), price: certainBand(price), revenue: certainBand(0) };
  const outcome: Outcome = {
    expectedRevenue,
    revenueStdDev: 0,
    quantiles: { probabilities: [1], revenues: [expectedRevenue], continuous: false },
    expectedUnits: 0,
    sellOutProbability: Number(stock === 0),
    path: pathDays(problem).map((day) => ({ day, ...still })),
    approximate: false,
  };
  if (!real || real.sizes.length === 1) return outcome;
  const sizes = sizesWithReturns(real).map(({ stock: expectedLeft }, size) => {
    const gone = real.sizes[size].stock === 0;
    return { runOutProbability: Number(gone), runOutDay: gone ? startDay : null, expectedLeft };
  });
  return { ...outcome, sizes };
}

/** The plan for a product that is sold out, though returns may still sell, or a season to which nobody more will come. */
export function settledPlan(problem: Problem, input: ParsedInput['policy']): Plan {
  const { stock } = problem;
  const policy = { ...holdingPolicy({ ...problem, stock: Math.max(1, stock), real: null }, input), stock };
  const outcome = settledOutcome(problem, policy.openingPrice);
  return {
    policy,
    checkWaiting: () => ({ requiredMonitoringCost: 0, findings: [] }),
    ...(outcome
      ? { expectedRevenue: outcome.expectedRevenue, project: () => outcome }
      : playSeasons(problem, policy)),
  };
}
