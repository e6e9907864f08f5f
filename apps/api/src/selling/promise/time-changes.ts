import type { PriceCause } from '@rungs/db';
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
  let [low, high] = [from, to];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (reached(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The times at which the price may jump. Between them it can only hold or slide down. */
function datesAfter({ ladder, promisedUntil }: PriceState, from: number): TimeChange[] {
  if (!ladder) return [];
  const { schedule } = ladder.policy;
  const steps = schedule.by === 'date' ? schedule.fromDay.map((day) => timeOf(ladder, day)) : [];
  const dates: TimeChange[] = [
    { at: ladder.startsAt, cause: 'SEASON_START' },
    { at: promisedUntil ?? from, cause: 'LIST_PRICE' },
    ...[...steps, ladder.endsAt + 1].map((at) => ({ at, cause: 'TIME' as const })),
  ];
  return dates.filter(({ at }) => at > from).sort((left, right) => left.at - right.at);
}

/** The next change that time alone makes after `from`. `end` is the last moment before the date that follows. */
export function nextChange(state: PriceState, from: number): (TimeChange & { end: number }) | null {
  const price = priceAt(state, from);
  const differs = (at: number): boolean => priceAt(state, at) !== price;
  let start = from;
  for (const date of datesAfter(state, from)) {
    const end = date.at - 1;
    if (end >= start && differs(end)) return { at: firstTime(start, end, differs), cause: 'TIME', end };
    if (differs(date.at)) return { ...date, end: date.at };
    start = date.at;
  }
  return null;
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
