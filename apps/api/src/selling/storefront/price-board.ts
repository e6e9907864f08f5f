import { LRUCache } from 'lru-cache';
import { perProcess, type Services } from '../../server/runtime/context.ts';
import type { ProductState } from '../promise/product-state.ts';
import { nextChange } from '../promise/time-changes.ts';
import { productCacheOf } from '../store/product-cache.ts';
import { priceOf } from './price-of.ts';
import type { Price } from './price-types.ts';

const MAX_PRICES = 500_000;

interface Posted {
  /** Null for an unknown SKU. */
  readonly price: Price | null;
  readonly from: number;
  /** When time next changes it, or a hold runs out. */
  readonly until: number;
}

export type Prices = (Price | null)[];

const UNKNOWN: Posted = { price: null, from: -Infinity, until: Infinity };

/** What a price says of its promise changes with these dates, even where the amount does not. */
function sameUntil(state: ProductState, now: number): number {
  const { ladder, promisedUntil } = state;
  const dates = [nextChange(state, now)?.at, ladder?.startsAt, ladder?.endsAt, promisedUntil];
  return Math.min(...dates.map((at) => (at != null && at > now ? at : Infinity)));
}

/** Finished prices. They are small enough to keep for a whole catalogue, which the ladders behind them are not. */
class PriceBoard {
  readonly #posted = new LRUCache<string, Posted>({ maxSize: MAX_PRICES, sizeCalculation: () => 1 });

  constructor(private readonly services: Services) {
    productCacheOf(services).events.on('change', (sku) =>
      sku === null ? this.#posted.clear() : this.#posted.delete(sku),
    );
  }

  /** In the order asked. Answers without a promise when it has them all. */
  read(skus: readonly string[], now: number): Prices | Promise<Prices> {
    const missing = skus.filter((sku) => !this.#has(sku, now));
    return missing.length === 0 ? this.#listed(skus) : this.#load(skus, missing, now);
  }

  #has(sku: string, now: number): boolean {
    const posted = this.#posted.get(sku);
    return posted !== undefined && posted.from <= now && now < posted.until;
  }

  #listed(skus: readonly string[]): Prices {
    return skus.map((sku) => this.#posted.peek(sku)?.price ?? null);
  }

  async #load(skus: readonly string[], missing: readonly string[], now: number): Promise<Prices> {
    const products = productCacheOf(this.services);
    const loaded = await products.read(missing, now);
    for (const sku of missing) if (!this.#has(sku, now)) this.#post(sku, now);
    if (skus.every((sku) => this.#has(sku, now))) return this.#listed(skus);
    // One of them changed meanwhile, so nothing was kept of it.
    const all = missing.length === skus.length ? loaded : await products.read(skus, now);
    return all.map((product) => product && priceOf(this.services, product.state, now));
  }

  /** Only from what the product cache has kept, as only that is known to be current. A style is posted whole. */
  #post(sku: string, now: number): void {
    const kept = productCacheOf(this.services).kept(sku);
    if (!kept) return;
    if (!kept.product) return void this.#posted.set(sku, UNKNOWN);
    const until = Math.min(kept.validUntil, sameUntil(kept.product.state, now));
    for (const state of kept.product.sharing)
      this.#posted.set(state.sku, { price: priceOf(this.services, state, now), from: now, until });
  }
}

export const priceBoardOf = perProcess((services) => new PriceBoard(services));
