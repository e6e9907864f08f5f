import type { Pace } from '../../catalog/pace-filter.ts';
import { phaseAt, timeOf } from './live-ladder.ts';
import type { PriceState } from './price-state.ts';

export interface PaceDates {
  readonly aheadUntil: number | null;
  readonly behindFrom: number | null;
}

/**
 * If nothing more sells, a product is ahead until the projected band has fallen to its stock, and behind once
 * the band has fallen past it. Storing those two dates lets the database search by pace without a timer.
 * Between two points of the band, an unclear case counts as on pace.
 */
export function paceDates({ ladder, onHand: stock }: PriceState): PaceDates {
  if (!ladder || stock === null) return { aheadUntil: null, behindFrom: null };
  const ahead = ladder.band.findLast(({ low }) => stock < low);
  const behind = ladder.band.find(({ high }) => stock > high);
  return {
    aheadUntil: ahead ? timeOf(ladder, ahead.day) : null,
    behindFrom: behind ? timeOf(ladder, behind.day) : null,
  };
}

export function paceAt(state: PriceState, at: number): Pace | null {
  if (!state.ladder || phaseAt(state.ladder, at) !== 'RUNNING' || state.onHand === null) return null;
  const { aheadUntil, behindFrom } = paceDates(state);
  if (aheadUntil !== null && at < aheadUntil) return 'AHEAD';
  return behindFrom !== null && at >= behindFrom ? 'BEHIND' : 'ON_PACE';
}
