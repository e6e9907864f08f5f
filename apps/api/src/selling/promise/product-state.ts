import type { LiveLadder } from './live-ladder.ts';

/** A product as of its last change. prisma/schema/catalog.prisma explains the fields; prices are in minor units. */
export interface ProductState {
  readonly id: string;
  readonly sku: string;
  readonly currency: string;
  readonly stock: number | null;
  readonly held: number;
  readonly listPrice: number | null;
  readonly ladder: LiveLadder | null;
  readonly anchorPrice: number | null;
  readonly anchorAt: number | null;
  readonly lastSaleAt: number | null;
  readonly keptLevel: number | null;
  readonly promisedUntil: number | null;
  readonly recordedPrice: number | null;
  readonly recordedAt: number | null;
  readonly recordedCount: number;
}

export interface StoredProduct {
  readonly state: ProductState;
  /** Holds that have run out but are still counted in `state.held`, oldest first. */
  readonly expiries: readonly { at: number; quantity: number }[];
  /** When the first of the other holds runs out. */
  readonly nextExpiryAt: number | null;
}

/** Units that can be sold or held. A count may leave fewer on hand than are held. */
export function availableOf({ stock, held }: ProductState): number | null {
  return stock === null ? null : Math.max(0, stock - held);
}

/** A product's time never runs backwards, although the clocks of two machines differ. */
export function clockOf({ anchorAt, recordedAt }: ProductState, now: number): number {
  return Math.max(now, anchorAt ?? now, recordedAt ?? now);
}
