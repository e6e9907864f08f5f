import { checkMarkdowns } from '../feasibility/markdowns.ts';
import type { PolicyInput } from '../input/types.ts';
import type { Problem } from '../problem/problem.ts';
import { calendarOutcome } from '../projection/calendar-outcome.ts';
import { neverFalls, ownPricesOf } from '../rules/own-prices.ts';
import type { DateSchedule } from '../schedules/by-date.ts';
import { type Plan, policyFrame } from './shared/plan.ts';

export function solveCalendar(problem: Problem, input: PolicyInput): Plan {
  const { startDay, floor } = problem;
  const own = ownPricesOf(input, problem.currency);
  const ahead = own.slice(own.findLastIndex(({ from }) => from <= startDay));
  const rising = neverFalls(ahead.map(({ price }) => price));
  const schedule: DateSchedule = { by: 'date', fromDay: [], prices: [] };
  for (const step of ahead) {
    const price = rising ? Math.max(step.price, floor) : step.price;
    if (price === schedule.prices.at(-1)) continue;
    schedule.fromDay.push(Math.max(step.from, startDay));
    schedule.prices.push(price);
  }
  return {
    policy: {
      ...policyFrame(problem),
      kind: 'CALENDAR',
      discountRate: null,
      openingPrice: schedule.prices[0],
      maxFallPerDay: rising ? 0 : null,
      schedule,
    },
    ...calendarOutcome(problem, schedule),
    checkWaiting: () => checkMarkdowns(problem, schedule),
  };
}
