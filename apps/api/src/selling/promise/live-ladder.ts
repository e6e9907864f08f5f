import {
  type HoldLimits,
  holdLimitsOf,
  type Policy,
  postingPolicy,
  type Solution,
} from '@rungs/pricing-core/internal';
import { DAY_MILLISECONDS } from '../../server/runtime/time.ts';

/** What selling needs of a ladder. Here and in the rest of this folder, times are milliseconds since 1970. */
export interface LiveLadder {
  readonly id: string;
  readonly scenarioId: string;
  readonly startsAt: number;
  readonly endsAt: number;
  readonly robust: boolean;
  readonly policy: Policy;
  readonly holdLimits: HoldLimits;
  /** The projected range of the stock left. */
  readonly band: readonly { day: number; low: number; high: number }[];
}

export function liveLadderOf(
  place: Pick<LiveLadder, 'id' | 'scenarioId' | 'startsAt' | 'endsAt'>,
  solution: Solution,
): LiveLadder {
  return {
    ...place,
    robust: solution.feasibility.robust,
    policy: postingPolicy(solution),
    holdLimits: holdLimitsOf(solution),
    band: solution.projection.path.map(({ day, stock: { low, high } }) => ({ day, low, high })),
  };
}

export function dayOf({ startsAt }: Pick<LiveLadder, 'startsAt'>, at: number): number {
  return (at - startsAt) / DAY_MILLISECONDS;
}

/** The first millisecond at which `day` has been reached. */
export function timeOf(ladder: LiveLadder, day: number): number {
  const nearest = ladder.startsAt + Math.round(day * DAY_MILLISECONDS);
  return dayOf(ladder, nearest) < day ? nearest + 1 : nearest;
}

export const SeasonPhase = { UPCOMING: 'UPCOMING', RUNNING: 'RUNNING', ENDED: 'ENDED' } as const;
export type SeasonPhase = keyof typeof SeasonPhase;

export function phaseAt(ladder: LiveLadder, at: number): SeasonPhase {
  if (at < ladder.startsAt) return 'UPCOMING';
  return at < ladder.endsAt ? 'RUNNING' : 'ENDED';
}
