// Units in carts are not yet sold, and a robust price that they raise stays up when the carts are abandoned. So only
// k of them count, however many are held. The worst that holds can then do is keep the ladder k units ahead all season.
// That costs at most the first k sales, and far less while k is small beside the luck of a season, which is about √units.
import type { Policy } from './policy.ts';
import { priceAtLevel } from './posted-price.ts';
import type { Shelf } from './shelf.ts';

/** k as a share of the units to be sold, which bounds the loss by that share. */
const SHARE_OF_UNITS = 0.015;
/** k as a multiple of √units. Tuned on the markets of solve/holds.test.ts to keep the loss under 2%. */
const SHARE_OF_LUCK = 0.3;

/** The most held units that count towards the price, when `units` are still to be sold. */
export function countedHolds(units: number): number {
  return Math.floor(Math.max(SHARE_OF_UNITS * units, SHARE_OF_LUCK * Math.sqrt(units)));
}

/**
 * The price once `held` of the shelf's units are in carts, on the day of its last change. `plannedUnits` is what the
 * ladder expects to sell. A policy that may fall at once keeps no last price, so holds do not move it.
 */
export function priceWithHolds(
  policy: Policy,
  shelf: Shelf,
  held: number,
  plannedUnits: number,
): number | null {
  const counted = Math.min(held, countedHolds(Math.min(shelf.stock, plannedUnits)));
  if (counted === 0 || policy.maxFallPerDay === null) return shelf.lastPrice;
  const lifted = priceAtLevel(policy, shelf, shelf.stock - counted, shelf.lastPriceDay);
  return Math.max(lifted, shelf.lastPrice ?? 0);
}
