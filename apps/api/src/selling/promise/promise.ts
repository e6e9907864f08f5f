import type { PriceState } from './price-state.ts';

/** Until when shoppers rely on the price not being cut. Null if nothing is promised at this moment. */
export function promiseEnd({ ladder, promisedUntil }: PriceState, at: number): number | null {
  // The promise of an earlier season runs to its own end, whatever has replaced it.
  const end = Math.max(promisedUntil ?? at, ladder && at >= ladder.startsAt ? ladder.endsAt : at);
  return at < end ? end : null;
}

export function isPromised(state: PriceState, at: number): boolean {
  return promiseEnd(state, at) !== null;
}

/** Until when the price does not fall at all, which a ladder that slides or rewards waiting cannot say. */
export function firmUntil(state: PriceState, at: number): number | null {
  const { ladder } = state;
  const end = promiseEnd(state, at);
  if (end === null || !ladder || (ladder.robust && ladder.policy.maxFallPerDay === 0)) return end;
  return at < ladder.startsAt ? Math.min(end, ladder.startsAt) : null;
}
