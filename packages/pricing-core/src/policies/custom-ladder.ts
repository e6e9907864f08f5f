import type { PolicyInput } from '../input/types.ts';
import type { Problem } from '../problem/problem.ts';
import { neverFalls, ownPricesOf } from '../rules/own-prices.ts';
import { mergeRungs } from '../schedules/stock-rungs.ts';
import type { Plan } from './shared/plan.ts';
import { stockPlan } from './shared/stock-plan.ts';

export function solveCustomLadder(problem: Problem, input: PolicyInput): Plan {
  const { stock, floor } = problem;
  const own = ownPricesOf(input, problem.currency);
  // The first rung also covers a restock above it.
  const tops = [stock, ...own.slice(1).map(({ from }) => Math.min(from, stock)), 0];
  const { units, prices } = mergeRungs({
    units: own.map((_, i) => tops[i] - tops[i + 1]),
    prices: own.map(({ price }) => price),
  });
  const posted = neverFalls(prices) ? prices.map((price) => Math.max(price, floor)) : prices;
  return stockPlan(problem, 'CUSTOM_LADDER', { units, prices: posted });
}
