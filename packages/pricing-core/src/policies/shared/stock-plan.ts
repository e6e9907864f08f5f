import { checkStockFalls } from '../../feasibility/stock-falls.ts';
import type { Problem } from '../../problem/problem.ts';
import { stockOutcome } from '../../projection/stock-outcome.ts';
import { neverFalls } from '../../rules/own-prices.ts';
import type { StockSchedule } from '../../schedules/by-stock.ts';
import type { Policy } from '../../schedules/policy.ts';
import { mergeRungs, type StockRungs } from '../../schedules/stock-rungs.ts';
import { type Plan, policyFrame } from './plan.ts';

export function stockPolicy(
  problem: Problem,
  kind: Policy['kind'],
  { units, prices }: StockRungs,
): Policy & { schedule: StockSchedule } {
  let left = problem.stock;
  const fromStock = units.map((count) => (left -= count) + count);
  return {
    ...policyFrame(problem),
    kind,
    discountRate: null,
    openingPrice: prices[0],
    maxFallPerDay: neverFalls(prices) ? 0 : null,
    schedule: { by: 'stock', fromStock, prices, drift: null },
  };
}

/** The plan of a ladder that depends on stock alone. */
export function stockPlan(problem: Problem, kind: Policy['kind'], ladder: StockRungs): Plan {
  const rungs = mergeRungs(ladder);
  return {
    policy: stockPolicy(problem, kind, rungs),
    ...stockOutcome(problem, rungs),
    checkWaiting: () => checkStockFalls(problem, rungs),
  };
}
