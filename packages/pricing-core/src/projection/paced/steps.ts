import type { Problem } from '../../problem/problem.ts';
import { type PaceSchedule, periodOn, rungInPeriod } from '../../schedules/by-pace.ts';
import { pricesOn, type TrafficSchedule } from '../../schedules/by-traffic.ts';
import type { Policy } from '../../schedules/policy.ts';
import { shrinkingPeriods } from '../../schedules/shrinking-periods.ts';
import { slideBetween } from '../../schedules/slide.ts';
import { pathDays } from '../types.ts';

export type PacedPolicy = Policy & { schedule: PaceSchedule | TrafficSchedule };

/** The market that a policy meets, which need not be the one it was solved for. */
export type Conditions = Pick<Problem, 'clock' | 'curve' | 'salvage'>;

/** A stretch of the season over which the rungs are taken to stand still. */
export interface Step {
  arrivals: number;
  rungFor: (stock: number) => number;
  /** How far a price above its rung has slid: at moments that split the arrivals evenly, and by the end. */
  slid: number[];
  slidByEnd: number;
  /** The day it ends on, if the path reports that day. */
  pathDay: number | null;
}

/** Holding a smooth price still for a step misses about 1e-5 of the revenue at this many. */
const SMOOTH_STEPS = 300;
const SLIDING_STEPS = 48;
const SLIDE_MOMENTS = 4;
const MOST_TRAFFIC_CHANGES = 256;
const MOST_TICKS = 64;

function borders(policy: PacedPolicy, { clock }: Conditions, smoothSteps: number): number[] {
  const { schedule, startDay, maxFallPerDay } = policy;
  const arrivals = clock.total - clock.arrivalsBy(startDay);
  if (schedule.by === 'traffic') {
    return shrinkingPeriods(arrivals, smoothSteps).map((left) => clock.dayAt(clock.total - left));
  }
  if (!maxFallPerDay) return schedule.fromDay;
  // A slide runs on days and sales run on arrivals, so a step should hold steady traffic.
  const changes = clock.slices.filter(({ rate }, i) => i > 0 && rate !== clock.slices[i - 1].rate);
  const changeDays = changes.length > MOST_TRAFFIC_CHANGES ? [] : changes.map(({ fromDay }) => fromDay);
  // Few ticks may each be a large part of the price.
  const ticks = policy.unrounded ? 0 : slideBetween(policy, startDay, policy.days);
  const tickDays = Array.from(
    { length: ticks > MOST_TICKS ? 0 : ticks },
    (_, i) => (Math.floor(maxFallPerDay * startDay) + i + 1) / maxFallPerDay,
  );
  return [...schedule.fromDay, ...changeDays, ...tickDays];
}

export function seasonSteps(policy: PacedPolicy, conditions: Conditions, smoothSteps = SMOOTH_STEPS): Step[] {
  const { schedule, startDay, days } = policy;
  const { clock } = conditions;
  const reported = pathDays(policy);
  const edges = [...new Set([...reported, ...borders(policy, conditions, smoothSteps)])]
    .filter((day) => day >= startDay && day <= days)
    .sort((a, b) => a - b);
  const seasonArrivals = clock.total - clock.arrivalsBy(startDay);
  const slides = schedule.by === 'pace' && Boolean(policy.maxFallPerDay);

  function step(fromDay: number, toDay: number): Step {
    const before = clock.arrivalsBy(fromDay);
    const arrivals = clock.arrivalsBy(toDay) - before;
    const dayAfter = (share: number): number =>
      Math.max(fromDay, Math.min(toDay, clock.dayAt(before + share * arrivals)));
    const pathDay = reported.includes(toDay) ? toDay : null;
    if (schedule.by === 'traffic') {
      return {
        arrivals,
        rungFor: pricesOn(schedule, dayAfter(0.5)),
        slid: [0],
        slidByEnd: Infinity,
        pathDay,
      };
    }
    const period = periodOn(schedule, fromDay);
    const moments = slides ? SLIDE_MOMENTS : 1;
    return {
      arrivals,
      rungFor: (stock) => rungInPeriod(schedule, period, stock),
      slid: Array.from({ length: moments }, (_, i) =>
        slideBetween(policy, fromDay, dayAfter((i + 0.5) / moments)),
      ),
      slidByEnd: slideBetween(policy, fromDay, toDay),
      pathDay,
    };
  }

  return edges.slice(1).flatMap((toDay, i) => {
    const fromDay = edges[i];
    const share = (clock.arrivalsBy(toDay) - clock.arrivalsBy(fromDay)) / seasonArrivals;
    const parts = slides && share > 0 ? Math.ceil(share * SLIDING_STEPS) : 1;
    const edge = (part: number): number =>
      part === parts ? toDay : fromDay + ((toDay - fromDay) * part) / parts;
    return Array.from({ length: parts }, (_, part) => step(edge(part), edge(part + 1)));
  });
}

/** The price under which the policy cannot open, where a last price binds it at all. */
export function openingFloor({ schedule, maxFallPerDay, openingPrice }: PacedPolicy): number {
  return schedule.by === 'pace' && maxFallPerDay !== null ? openingPrice : -Infinity;
}
