import { checkMarkdowns } from '../feasibility/markdowns.ts';
import type { PolicyInput } from '../input/types.ts';
import type { Problem } from '../problem/problem.ts';
import { calendarOutcome } from '../projection/calendar-outcome.ts';
import { playSeasons } from '../projection/sampled/play-seasons.ts';
import { neverFalls, ownPricesOf } from '../rules/own-prices.ts';
import { byDate, type DateSchedule } from '../schedules/by-date.ts';
import type { Policy } from '../schedules/policy.ts';
import { type Plan, policyFrame } from './shared/plan.ts';

/** Keeps 100 × (1 − 0.7) from rounding down to 29. */
const ROUNDING = 1e-9;

interface Step {
  from: number;
  price: number;
  ifStockAbove: number | null;
}

function scheduleOf(steps: readonly Step[]): DateSchedule {
  const conditions = steps.map(({ ifStockAbove }) => ifStockAbove);
  return {
    by: 'date',
    fromDay: steps.map(({ from }) => from),
    prices: steps.map(({ price }) => price),
    ...(conditions.some((limit) => limit !== null) && { ifStockAbove: conditions }),
  };
}

/** The step in force on the first day, and the later ones. */
function stepsAhead({ currency, seasonStock, stock, startDay, floor }: Problem, input: PolicyInput): Step[] {
  const steps = ownPricesOf(input, currency).map(({ from, price, ifSoldBelow }) => ({
    from,
    price,
    ifStockAbove: ifSoldBelow == null ? null : Math.floor(seasonStock * (1 - ifSoldBelow) + ROUNDING),
  }));
  // In mid-season the posted price tells which of the earlier steps applied.
  const past = steps.some(({ price }) => price === floor) ? { lastPrice: floor, lastPriceDay: startDay } : {};
  const opening = byDate.priceAt(scheduleOf(steps), stock, startDay, 0, past);
  const later = steps.filter(({ from }) => from > startDay);
  return [{ from: startDay, price: opening, ifStockAbove: null }, ...later];
}

export function solveCalendar(problem: Problem, input: PolicyInput): Plan {
  const ahead = stepsAhead(problem, input);
  const rising = neverFalls(ahead.map(({ price }) => price));
  const steps: Step[] = [];
  for (const step of ahead) {
    const price = rising ? Math.max(step.price, problem.floor) : step.price;
    const before = steps.at(-1);
    if (price !== before?.price || before.ifStockAbove !== null) steps.push({ ...step, price });
  }
  const schedule = scheduleOf(steps);
  const policy: Policy = {
    ...policyFrame(problem),
    kind: 'CALENDAR',
    discountRate: null,
    openingPrice: schedule.prices[0],
    maxFallPerDay: rising ? 0 : null,
    schedule,
  };
  return {
    policy,
    ...(schedule.ifStockAbove ? playSeasons(problem, policy) : calendarOutcome(problem, schedule)),
    checkWaiting: () => checkMarkdowns(problem, schedule),
  };
}
