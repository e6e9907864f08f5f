import type { Problem } from '../../problem/problem.ts';
import type { Policy } from '../../schedules/policy.ts';
import { slides, stepDays } from '../../schedules/shape.ts';
import { shrinkingPeriods } from '../../schedules/shrinking-periods.ts';
import { pathDays } from '../types.ts';

/** A part of the season in which time alone does not move the price. */
export interface Span {
  toDay: number;
  /** On the clock of arrivals. */
  to: number;
  /** The day whose price stands for the span; null where only a sale moves the price. */
  priceDay: number | null;
  /** Whether the path reports its last day. */
  reported: boolean;
}

/** Holding a sliding price still for this many spans moves the revenue by less than the draws do. */
const SLIDING_SPANS = 48;

/** The spans of a season, with or without a border at each day of the path. */
export function spansOf(problem: Problem, policy: Policy, withPath: boolean): Span[] {
  const { clock, arrivals, startDay, days } = problem;
  const sliding = policy.maxFallPerDay !== 0 && slides(policy);
  const steps = stepDays(policy);
  const path = withPath || sliding ? pathDays(problem) : [];
  const slideDays = sliding
    ? shrinkingPeriods(arrivals, SLIDING_SPANS).map((left) => clock.dayAt(clock.total - left))
    : [];
  const edges = [...new Set([startDay, ...path, ...steps, ...slideDays, days])]
    .filter((day) => day >= startDay && day <= days)
    .sort((a, b) => a - b);
  return edges.slice(1).map((toDay, i) => {
    const [from, to] = [clock.arrivalsBy(edges[i]), clock.arrivalsBy(toDay)];
    const middle = to > from ? clock.dayAt((from + to) / 2) : (edges[i] + toDay) / 2;
    return {
      toDay,
      to,
      priceDay: sliding ? middle : steps.length > 0 ? edges[i] : null,
      reported: withPath && path.includes(toDay),
    };
  });
}
