import type { PriceCause } from '@rungs/db';
import { firstChange, firstMoment, stepDays, WHOLE_TICKS } from '@rungs/pricing-core/internal';
import { timeOf } from './live-ladder.ts';
import { priceAt } from './posted-price.ts';
import { clockOf, type PriceState } from './price-state.ts';

// A slide may move by a cent every few seconds. It is recorded in steps of this share of the price, or hourly.
const SLIDE_SHARE = 0.0025;
const SLIDE_MILLISECONDS = 3_600_000;

export interface TimeChange {
  readonly at: number;
  readonly cause: PriceCause;
}

/** The first time from `from` to `to` at which `reached` holds, given that it then stays so. Else `to`. */
export function firstTime(from: number, to: number, reached: (at: number) => boolean): number {
  return firstMoment(WHOLE_TICKS, from, to, reached);
}

/** The times at which the price may jump. Between them it can only hold or slide down. */
function datesAfter({ ladder, promisedUntil }: PriceState, from: number): TimeChange[] {
  const freed: TimeChange = { at: promisedUntil ?? from, cause: 'LIST_PRICE' };
  if (!ladder) return freed.at > from ? [freed] : [];
  const steps = stepDays(ladder.policy).map((day) => timeOf(ladder, day));
  const dates: TimeChange[] = [
    { at: ladder.startsAt, cause: 'SEASON_START' },
    freed,
    ...[...steps, ladder.endsAt + 1].map((at) => ({ at, cause: 'TIME' as const })),
  ];
  return dates.filter(({ at }) => at > from).sort((left, right) => left.at - right.at);
}

/** The next change that time alone makes after `from`. `end` is the last moment before the date that follows. */
export function nextChange(state: PriceState, from: number): (TimeChange & { end: number }) | null {
  const dates = datesAfter(state, from);
  const steps = dates.map(({ at }) => at);
  const change = firstChange(WHOLE_TICKS, (at) => priceAt(state, at), from, steps);
  if (!change) return null;
  const { at, slidesUntil } = change;
  return { at, cause: dates.find((date) => date.at === at)?.cause ?? 'TIME', end: slidesUntil ?? at };
}

/** The next entry that time alone adds to the price history. Any process works out the same one. */
export function nextRecord(state: PriceState): TimeChange | null {
  const from = clockOf(state, 0);
  const next = nextChange(state, from);
  if (!next) return null;
  const price = priceAt(state, from) ?? 0;
  const latest = Math.min(next.end, Math.max(next.at, from + SLIDE_MILLISECONDS));
  const farEnough = (at: number): boolean => price - (priceAt(state, at) ?? 0) >= price * SLIDE_SHARE;
  return { at: firstTime(next.at, latest, farEnough), cause: next.cause };
}
