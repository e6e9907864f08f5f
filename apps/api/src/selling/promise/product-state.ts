import type { PriceState } from './price-state.ts';

/** What is one SKU's alone. */
export interface SkuState {
  readonly id: string;
  readonly sku: string;
  readonly styleCode: string | null;
  /** Null for a style's lead, and for a product in no style. */
  readonly leadId: string | null;
  readonly stock: number | null;
  readonly held: number;
  readonly offSale: boolean;
  readonly maxUnitsPerOrder: number | null;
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

export type Units = Pick<SkuState, 'stock' | 'held'>;

/** What products that share a price have between them. */
export function pooled(products: readonly Units[]): Pick<PriceState, 'onHand' | 'inCarts'> {
  const counted = products.some(({ stock }) => stock !== null);
  return {
    inCarts: products.reduce((sum, { stock, held }) => sum + Math.min(stock ?? 0, held), 0),
    onHand: counted ? products.reduce((sum, { stock }) => sum + (stock ?? 0), 0) : null,
  };
}
