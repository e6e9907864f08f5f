import type { PriceState } from './price-state.ts';

/** What is one SKU's alone. */
export interface SkuState {
  readonly id: string;
  readonly sku: string;
  readonly stock: number | null;
  readonly held: number;
  /** The length of its price history. */
  readonly recordedCount: number;
}

export type ProductState = SkuState & PriceState;

export interface StoredProduct {
  /** As of its last change. */
  readonly state: ProductState;
  /** Holds that have run out but are still counted in `state.held`, oldest first. */
  readonly expiries: readonly { at: number; quantity: number }[];
  /** When the first of the other holds runs out. */
  readonly nextExpiryAt: number | null;
}

/** Units that can be sold or held. A count may leave fewer on hand than are held. */
export function availableOf({ stock, held }: Pick<SkuState, 'stock' | 'held'>): number | null {
  return stock === null ? null : Math.max(0, stock - held);
}
