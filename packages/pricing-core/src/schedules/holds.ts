// Units in carts are not yet sold, and a robust price that they raise stays up when the carts are abandoned. So only
// k of them count, however many are held, and the worst that holds can do is keep the ladder k units ahead all season.
// That costs little while k is small beside the luck of the sales still to come, which is about √units.
import type { Market } from '../market/types.ts';
import type { Policy } from './policy.ts';
import { priceAtLevel } from './posted-price.ts';
import type { Shelf } from './shelf.ts';

/** k as a multiple of √units. Tuned on the markets of solve/holds.test.ts to keep the loss well under 2%. */
const SHARE_OF_LUCK = 0.3;

export interface HoldLimits {
  /** What the ladder expects to sell. */
  readonly plannedUnits: number;
  /** It was solved with doubt about demand, and so reads each sale as news. */
  readonly learns: boolean;
}

export function holdLimitsOf(solution: {
  market: Pick<Market, 'uncertainty'>;
  projection: { expectedUnits: number };
}): HoldLimits {
  const { traffic = 0, willingnessToPay = 0 } = solution.market.uncertainty ?? {};
  return { plannedUnits: solution.projection.expectedUnits, learns: Boolean(traffic || willingnessToPay) };
}

/** For a ladder that learns, k must be small beside the luck of the sales so far too: two carts on day one look like a hit. */
function mostCounted(policy: Policy, { stock }: Shelf, { plannedUnits, learns }: HoldLimits): number {
  const sold = learns ? Math.max(0, policy.stock - stock) : Infinity;
  return Math.floor(SHARE_OF_LUCK * Math.sqrt(Math.min(stock, plannedUnits, sold)));
}

/**
 * The price once `held` of the shelf's units are in carts, on the day of its last change.
 * A policy that may fall at once keeps no last price, so holds do not move it.
 */
export function priceWithHolds(
  policy: Policy,
  shelf: Shelf,
  held: number,
  limits: HoldLimits,
): number | null {
  const counted = Math.min(held, mostCounted(policy, shelf, limits));
  if (counted === 0 || policy.maxFallPerDay === null) return shelf.lastPrice;
  const lifted = priceAtLevel(policy, shelf, shelf.stock - counted, shelf.lastPriceDay);
  return Math.max(lifted, shelf.lastPrice ?? 0);
}
