import type { Problem } from '../../problem/problem.ts';
import type { Policy } from '../../schedules/policy.ts';
import { slidesDown, stepDays } from '../../schedules/shape.ts';
import { shrinkingPeriods } from '../../schedules/shrinking-periods.ts';
import { pathDays } from '../types.ts';

/** A part of the season with no dated step in it, and over which a sliding price moves little. */
export interface Span {
  toDay: number;
  /** On the clock of arrivals. */
  to: number;
  /** Whether the path reports its last day. */
  reported: boolean;
}

/** Reading a sliding price at least once in each of this many spans moves the revenue by less than the draws do. */
const SLIDING_SPANS = 48;

/** The spans of a season, with or without a border at each day of the path. */
export function spansOf(problem: Problem, policy: Policy, withPath: boolean): Span[] {
  const { clock, arrivals, startDay, days } = problem;
  const sliding = slidesDown(policy);
  const steps = stepDays(policy);
  const path = withPath || sliding ? pathDays(problem) : [];
  const slideDays = sliding
    ? shrinkingPeriods(arrivals, SLIDING_SPANS).map((left) => clock.dayAt(clock.total - left))
    : [];
  const edges = [...new Set([startDay, ...path, ...steps, ...slideDays, days])]
    .filter((day) => day >= startDay && day <= days)
    .sort((a, b) => a - b);
  return edges
    .slice(1)
    .map((toDay) => ({ toDay, to: clock.arrivalsBy(toDay), reported: withPath && path.includes(toDay) }));
}
