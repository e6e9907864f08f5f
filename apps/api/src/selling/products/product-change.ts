import type { Product } from '@rungs/db';
import { checkedLabel, type Labels } from '../../catalog/labels.ts';
import { MAX_TITLE_LENGTH } from '../../catalog/limits.ts';
import type { ProductFields } from '../../catalog/product-fields.ts';
import { requiredText } from '../../server/errors/text.ts';

export interface StyleChoice {
  /** A new code makes the style. */
  readonly code: string;
  readonly title?: string;
  /** A platform's grouping rather than a person's choice. It never moves a product that somebody has planned. */
  readonly automatic: boolean;
}

/** A style that a caller names. */
export function checkedStyleChoice(code: string, title?: string | null): StyleChoice {
  return {
    code: checkedLabel(code, 'style'),
    title: title == null ? undefined : requiredText(title, ['input', 'styleTitle'], MAX_TITLE_LENGTH),
    automatic: false,
  };
}

export interface ProductChange {
  /** As read under its row lock; null for a new product. */
  readonly before: Pick<Product, 'id' | 'styleCode' | 'listPrice' | 'currency'> | null;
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
