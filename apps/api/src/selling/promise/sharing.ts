// How the promise is kept when a product joins or leaves a style.
import { anchored, priceAt } from './posted-price.ts';
import type { PriceState } from './price-state.ts';
import { promiseEnd } from './promise.ts';

/** Without its ladder, the price holds until the promise ends. A dearer list price takes over at once. */
export function afterLeaving(state: PriceState, at: number): PriceState {
  return { ...anchored(state, at), ladder: null, keptLevel: null, promisedUntil: promiseEnd(state, at) };
}

/** How fast a promised price may fall, in minor units a day. */
function allowedFall({ ladder }: PriceState, at: number): number {
  if (!ladder || at < ladder.startsAt) return 0;
  return ladder.robust ? (ladder.policy.maxFallPerDay ?? 0) : Infinity;
}

/** Whether the price of `style` is as high as that promised for `own`, for as long, and falls no faster. */
export function keepsPromise(style: PriceState, own: PriceState, at: number): boolean {
  const until = promiseEnd(own, at);
  if (until === null) return true;
  return (
    (priceAt(style, at) ?? 0) >= (priceAt(own, at) ?? 0) &&
    (promiseEnd(style, at) ?? at) >= until &&
    allowedFall(style, at) <= allowedFall(own, at)
  );
}
