// A style's sizes are not part of the draft. They follow its products, here for the preview and on the server when stored.
import { splitStock } from '@rungs/pricing-core/internal';
import { sharedStyle } from '../../products/whole-style.ts';
import type { EvaluateInput, Product } from '../api/operations.ts';
import type { Draft } from './draft.ts';

type Market = EvaluateInput['market'];

export function withoutStyleSizes(draft: Draft, product: Product): Draft {
  return sharedStyle(product) ? { ...draft, sizes: [] } : draft;
}

export function withStyleSizes(market: Market, product: Product): Market {
  if (!product.style || !sharedStyle(product)) return market;
  const sizes = product.style.sizes.map(({ share, product: { stock } }) => ({ share, stock: stock ?? 0 }));
  return { ...market, sizes: splitStock(market.stock, sizes) };
}

export function subjectOf(product: Product): { sku: string } | { style: string } {
  return product.style ? { style: product.style.code } : { sku: product.sku };
}

export function marketToStore(market: Market, product: Product): Market {
  return sharedStyle(product) ? { ...market, sizes: null } : market;
}
