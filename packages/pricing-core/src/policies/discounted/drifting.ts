import { checkSlides } from '../../feasibility/slides.ts';
import type { Problem } from '../../problem/problem.ts';
import { driftOutcome } from '../../projection/drift/drift-outcome.ts';
import type { DriftingRungs } from '../../projection/drift/drifting-rungs.ts';
import type { StockRungs } from '../../schedules/stock-rungs.ts';
import type { Plan } from '../shared/plan.ts';
import { stockPolicy } from '../shared/stock-plan.ts';

/** A slide stops at the lowest allowed price, or where the rise at the next sale would break the largest step. */
export function withDrift({ prices: allowed }: Problem, rungs: StockRungs, perDay: number): DriftingRungs {
  const floors = rungs.prices.map((price, i) => {
    const next = rungs.prices.at(i + 1) ?? price;
    return Math.min(price, allowed.atOrAbove(next / (1 + allowed.maxStep)));
  });
  return { ...rungs, perDay, floors };
}

export function driftingPlan(problem: Problem, rungs: DriftingRungs): Plan {
  const { perDay, floors } = rungs;
  const policy = stockPolicy(problem, 'DISCOUNTED', rungs);
  return {
    policy: { ...policy, maxFallPerDay: perDay, schedule: { ...policy.schedule, drift: { perDay, floors } } },
    ...driftOutcome(problem, rungs),
    checkWaiting: () => checkSlides(problem, rungs),
  };
}
