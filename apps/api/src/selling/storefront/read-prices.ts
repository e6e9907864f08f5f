import { optionalAmount } from '../../catalog/amounts.ts';
import { MAX_SKU_LENGTH } from '../../catalog/limits.ts';
import { refusal } from '../../server/errors/refusal.ts';
import type { Services } from '../../server/runtime/context.ts';
import { priceAt } from '../promise/posted-price.ts';
import { availableOf, type ProductState } from '../promise/product-state.ts';
import { firmUntil } from '../promise/promise.ts';
import { type CachedProduct, productCacheOf } from '../store/product-cache.ts';
import type { Price } from './price-types.ts';

export const MAX_PRICE_SKUS = 250;

export type Prices = (Price | null)[];

export function checkSkuCount(skus: readonly string[]): void {
  if (skus.length <= MAX_PRICE_SKUS) return;
  throw refusal('TOO_LARGE', ['skus'], `skus must list at most ${MAX_PRICE_SKUS} SKUs.`);
}

/** No product has a blank SKU or so long a one, and the cache should not be filled with them. */
export const cacheKeyOf = (sku: string): string => (sku.length > MAX_SKU_LENGTH ? '' : sku);

export function priceOf({ settings }: Services, state: ProductState, now: number): Price {
  const { id: productId, sku, styleCode: style, currency, offSale, maxUnitsPerOrder } = state;
  const amount = optionalAmount(priceAt(state, now), currency);
  const soldOut = offSale || availableOf(state) === 0;
  const firm = settings.RUNGS_SHOW_PROMISE ? firmUntil(state, now) : null;
  const notCutBefore = firm === null ? null : new Date(firm);
  return {
    productId,
    sku,
    style,
    currency,
    amount,
    soldOut,
    notCutBefore,
    onSale: !offSale,
    maxUnitsPerOrder,
  };
}

export function readPrices(services: Services, skus: readonly string[]): Prices | Promise<Prices> {
  checkSkuCount(skus);
  const now = services.now().getTime();
  const products = productCacheOf(services).read(skus.map(cacheKeyOf), now);
  const price = (product: CachedProduct | null): Price | null =>
    product && priceOf(services, product.state, now);
  return Array.isArray(products) ? products.map(price) : products.then((loaded) => loaded.map(price));
}
