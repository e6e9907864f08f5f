import { bestFixedPrice } from '../policies/fixed.ts';
import { type Plan, policyFrame } from '../policies/policy.ts';
import { type Problem, risingPrices } from '../problem.ts';
import { rungInPeriod } from '../schedules/by-pace.ts';
import { projectPaced } from './projection/project.ts';
import { bestPaceSchedule } from './solver/pace-schedule.ts';

/** The best ladder that may rise at will and falls by at most the monitoring cost a day. */
export function solvePaced(problem: Problem): Plan {
  const { stock, floor, prices } = problem;
  // A fall of a whole step would reward whoever waits for it.
  const slide = prices.stepped ? 0 : problem.monitoringCost;
  const open = slide > 0 ? problem : { ...problem, prices: risingPrices(problem) };
  const schedule = bestPaceSchedule(open, bestFixedPrice(problem), slide);
  const openingPrice = Math.max(floor, rungInPeriod(schedule, 0, stock));
  const maxFallPerDay =
    schedule.fromDay.length > 1 || openingPrice > rungInPeriod(schedule, 0, stock) ? slide : 0;
  const policy = {
    ...policyFrame(problem),
    kind: 'PACED_LADDER' as const,
    discountRate: null,
    openingPrice,
    maxFallPerDay,
    schedule,
  };
  return {
    policy,
    ...projectPaced(policy, problem),
    // No sale lowers the price, so the slide is the only fall there is.
    checkWaiting: () => ({ requiredMonitoringCost: maxFallPerDay, findings: [] }),
  };
}
