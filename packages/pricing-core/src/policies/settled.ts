import type { ParsedInput } from '../input/types.ts';
import { openingPrices, type Problem } from '../problem/problem.ts';
import { certainBand } from '../projection/distribution.ts';
import { pathDays } from '../projection/types.ts';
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

/** The plan for a product that is sold out, or a season to which nobody more will come. */
export function settledPlan(problem: Problem, input: ParsedInput['policy']): Plan {
  const { stock } = problem;
  const policy = { ...holdingPolicy({ ...problem, stock: Math.max(1, stock) }, input), stock };
  const expectedRevenue = problem.salvage * stock;
  const still = {
    stock: certainBand(stock),
    price: certainBand(policy.openingPrice),
    revenue: certainBand(0),
  };
  return {
    policy,
    expectedRevenue,
    checkWaiting: () => ({ requiredMonitoringCost: 0, findings: [] }),
    project: () => ({
      expectedRevenue,
      revenueStdDev: 0,
      quantiles: { probabilities: [1], revenues: [expectedRevenue], continuous: false },
      expectedUnits: 0,
      sellOutProbability: Number(stock === 0),
      path: pathDays(problem).map((day) => ({ day, ...still })),
      approximate: false,
    }),
  };
}
