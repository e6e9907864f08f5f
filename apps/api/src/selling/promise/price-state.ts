import type { LiveLadder } from './live-ladder.ts';

/**
 * All that sets a posted price, as of its last change. It knows no SKU, only how many units there are
 * at the price. Prices are in minor units; prisma/schema/catalog.prisma explains the fields.
 */
export interface PriceState {
  readonly currency: string;
  /** The units on hand of all products that have this price. Null while none is counted. */
  readonly onHand: number | null;
  /** How many of them are held. */
  readonly inCarts: number;
  readonly listPrice: number | null;
  readonly ladder: LiveLadder | null;
  readonly anchorPrice: number | null;
  readonly anchorAt: number | null;
  readonly lastSaleAt: number | null;
  readonly keptLevel: number | null;
  readonly promisedUntil: number | null;
  readonly recordedPrice: number | null;
  readonly recordedAt: number | null;
}

/** A price's time never runs backwards, although the clocks of two machines differ. */
export function clockOf({ anchorAt, recordedAt }: PriceState, now: number): number {
  return Math.max(now, anchorAt ?? now, recordedAt ?? now);
}
