import { checkSlides, checkSteps } from '../../feasibility/paced-falls.ts';
import type { Waiting } from '../../feasibility/types.ts';
import type { Problem } from '../../problem/problem.ts';
import { projectPaced } from '../../projection/paced/project.ts';
import type { PacedPolicy } from '../../projection/paced/steps.ts';
import { bestPrice } from '../../rules/best-price.ts';
import { pricesOn, type TrafficSchedule } from '../../schedules/by-traffic.ts';
import { readerOf } from '../../schedules/schedules.ts';
import { bestFixedPrice } from '../fixed/fixed.ts';
import { bestPaceSchedule } from '../paced/pace-schedule.ts';
import { solvePaced } from '../paced/paced.ts';
import { type Plan, policyFrame } from '../shared/plan.ts';
import { bestTrafficSchedule } from './traffic-schedule.ts';

/** Smooth prices that earn this share of the best leave nothing for stepped ones to find. */
const NEAR_ENOUGH = 1 - 2e-4;

function myopicPlan(problem: Problem, schedule: PacedPolicy['schedule'], waiting: Waiting): Plan {
  const openingPrice = readerOf(schedule).priceAt(schedule, problem.stock, problem.startDay, 0);
  // Where the plan is robust, a returned unit must not cut its price either.
  const robust = waiting.findings.length === 0 && openingPrice >= problem.floor;
  const policy = {
    ...policyFrame(problem),
    kind: 'MYOPIC_OPTIMAL' as const,
    discountRate: null,
    openingPrice,
    maxFallPerDay: robust ? waiting.requiredMonitoringCost && problem.monitoringCost : null,
    schedule,
  };
  return { policy, ...projectPaced(policy, problem), checkWaiting: () => waiting };
}

/** Rises grow as stock runs down, so the largest are at the stock knots, and on the days of traffic knots. */
function keepsStepLimit({ prices, floor, stock, startDay }: Problem, schedule: TrafficSchedule): boolean {
  if (prices.maxStep === Infinity) return true;
  if (floor > 0 && pricesOn(schedule, startDay)(stock) > prices.stepFrom(floor)) return false;
  const { stockKnots: knots, rounded } = schedule;
  const rounding = rounded ? 1 + prices.maxStep : 0;
  return schedule.prices.every((row) =>
    row.slice(1).every((price, i) => {
      const rise = ((row[i] - price) * Math.log1p(1 / knots[i])) / Math.log(knots[i + 1] / knots[i]);
      return rise + rounding <= price * prices.maxStep;
    }),
  );
}

/** The best policy if nobody waits (Gallego and van Ryzin): its price may fall as fast as it likes. */
export function solveMyopic(problem: Problem): Plan {
  const stepped = (): Plan => {
    const schedule = bestPaceSchedule(problem, bestFixedPrice({ ...problem, floor: 0 }), Infinity);
    const plan = myopicPlan(problem, schedule, checkSteps(problem, schedule));
    if (problem.prices.maxStep === Infinity && problem.prices.maxRungs === Infinity) return plan;
    // Under these rules both are found by a local search, and a ladder that never falls may come out ahead.
    const paced = solvePaced(problem);
    return paced.expectedRevenue > plan.expectedRevenue
      ? { ...paced, policy: { ...paced.policy, kind: 'MYOPIC_OPTIMAL' } }
      : plan;
  };
  const { curve, prices, salvage } = problem;
  if (prices.stepped || curve.share(bestPrice(curve, prices, salvage)) === 0) return stepped();
  const { schedule, value } = bestTrafficSchedule(problem);
  if (!keepsStepLimit(problem, schedule)) return stepped();
  const smooth = myopicPlan(problem, schedule, checkSlides(problem, schedule));
  if (smooth.expectedRevenue >= NEAR_ENOUGH * value) return smooth;
  // The best price jumps across a dip in the curve, or the currency is too coarse to round to.
  const other = stepped();
  return NEAR_ENOUGH * other.expectedRevenue > smooth.expectedRevenue ? other : smooth;
}
