import type { PriceState } from './price-state.ts';

/** Until when shoppers rely on the price not being cut. Null if nothing is promised at this moment. */
export function promiseEnd({ ladder, promisedUntil }: PriceState, at: number): number | null {
  if (!ladder) return null;
  // Before its season a ladder promises nothing, but the season that it replaced may.
  const end = at < ladder.startsAt ? promisedUntil : ladder.endsAt;
  return end !== null && at < end ? end : null;
}

export function isPromised(state: PriceState, at: number): boolean {
  return promiseEnd(state, at) !== null;
}
