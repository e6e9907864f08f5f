import { type Problem, risingPrices } from '../../problem/problem.ts';
import { projectPaced } from '../../projection/paced/project.ts';
import type { PacedPolicy } from '../../projection/paced/steps.ts';
import { type PaceSchedule, rungInPeriod } from '../../schedules/by-pace.ts';
import { bestFixedPrice } from '../fixed/fixed.ts';
import { type Plan, policyFrame } from '../shared/plan.ts';
import { solveStockLadder } from '../stock-ladder/stock-ladder.ts';
import { bestPaceSchedule } from './pace-schedule.ts';
import { terrainOf } from './terrain.ts';

/** Under this stock, pace adds so little that the gaps between levels can cost more. */
const FEW_UNITS = 5;

export function pacedPolicy(problem: Problem, schedule: PaceSchedule, slide: number): PacedPolicy {
  const firstRung = rungInPeriod(schedule, 0, problem.stock);
  const openingPrice = Math.max(Math.min(problem.floor, problem.prices.highest), firstRung);
  const maxFallPerDay = schedule.fromDay.length > 1 || openingPrice > firstRung ? slide : 0;
  return {
    ...policyFrame(problem),
    kind: 'PACED_LADDER',
    discountRate: null,
    openingPrice,
    maxFallPerDay,
    schedule,
  };
}

function pacedPlan(problem: Problem, slide: number): Plan {
  const open = slide > 0 ? problem : { ...problem, prices: risingPrices(problem) };
  const policy = pacedPolicy(problem, bestPaceSchedule(open, bestFixedPrice(problem), slide), slide);
  return {
    policy,
    ...projectPaced(policy, problem),
    // No sale lowers the price, so the slide is the only fall there is.
    checkWaiting: () => ({ requiredMonitoringCost: policy.maxFallPerDay, findings: [] }),
  };
}

/** The best ladder that may rise at will and falls by at most the monitoring cost a day. */
export function solvePaced(problem: Problem): Plan {
  const { stock, prices, curve } = problem;
  // A fall of a whole step would reward whoever waits for it.
  const slide = prices.stepped ? 0 : problem.monitoringCost;
  const plans = [pacedPlan(problem, slide)];

  const mayHaveHumps = !curve.regular && curve.corners !== undefined;
  // Above a dip in the curve it is better to hold a price than to slide into the dip.
  if (mayHaveHumps && slide > 0) plans.push(pacedPlan(problem, 0));
  // A stock ladder is a paced ladder that ignores the date, and is not tied to a grid of levels.
  const searched = prices.maxRungs < Infinity || prices.maxStep < Infinity;
  if (mayHaveHumps || stock < FEW_UNITS || (searched && terrainOf(problem) === 'rugged')) {
    const plan = solveStockLadder(problem);
    plans.push({ ...plan, policy: { ...plan.policy, kind: 'PACED_LADDER' } });
  }
  return plans.reduce((best, plan) =>
    plan.expectedRevenue > best.expectedRevenue * (1 + 1e-6) ? plan : best,
  );
}
