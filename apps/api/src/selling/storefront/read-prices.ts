import { MAX_SKU_LENGTH } from '../../catalog/limits.ts';
import { refusal } from '../../server/errors/refusal.ts';
import type { Services } from '../../server/runtime/context.ts';
import { priceBoardOf, type Prices } from './price-board.ts';

export const MAX_PRICE_SKUS = 250;

export function checkSkuCount(skus: readonly string[]): void {
  if (skus.length <= MAX_PRICE_SKUS) return;
  throw refusal('TOO_LARGE', ['skus'], `skus must list at most ${MAX_PRICE_SKUS} SKUs.`);
}

/** No product has a blank SKU or so long a one, and the cache should not be filled with them. */
export const cacheKeyOf = (sku: string): string => (sku.length > MAX_SKU_LENGTH ? '' : sku);

export function readPrices(services: Services, skus: readonly string[]): Prices | Promise<Prices> {
  checkSkuCount(skus);
  return priceBoardOf(services).read(skus.map(cacheKeyOf), services.now().getTime());
}
