import type { Product } from '@rungs/db';
import type { Labels } from '../../catalog/labels.ts';
import type { ProductFields } from '../../catalog/product-fields.ts';

export interface StyleChoice {
  /** A new code makes the style. */
  readonly code: string;
  readonly title?: string;
  /** A platform's grouping rather than a person's choice. It never moves a product that somebody has planned. */
  readonly automatic: boolean;
}

export interface ProductChange {
  /** As read under its row lock; null for a new product. */
  readonly before: Product | null;
  readonly after: ProductFields;
  readonly labels?: Labels;
  /** Null takes it out of its style. */
  readonly style?: StyleChoice | null;
}

export function listingOf({ listPrice, currency }: ProductFields): {
  listPrice: number | null;
  currency: string;
} {
  return { listPrice: listPrice === null ? null : Number(listPrice), currency };
}

/** Why a product could not join the style chosen for it. It is then in none. */
export interface StyleProblem {
  readonly sku: string;
  readonly message: string;
}
