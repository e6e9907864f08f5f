import type { PriceState } from './price-state.ts';

/** Until when shoppers rely on the price not being cut. Null if nothing is promised at this moment. */
export function promiseEnd({ ladder, promisedUntil }: PriceState, at: number): number | null {
  // Outside a ladder's season, the promise of an earlier one may still run.
  const end = !ladder || at < ladder.startsAt ? promisedUntil : ladder.endsAt;
  return end !== null && at < end ? end : null;
}

export function isPromised(state: PriceState, at: number): boolean {
  return promiseEnd(state, at) !== null;
}
