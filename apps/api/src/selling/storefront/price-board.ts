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
    return this.#listed(skus, now) ?? this.#load(skus, now);
  }

  /** Undefined if it is not posted. A peek, since noting each use would slow the reads of a large catalogue. */
  #priceOf(sku: string, now: number): Price | null | undefined {
    const posted = this.#posted.peek(sku);
    return posted && posted.from <= now && now < posted.until ? posted.price : undefined;
  }

  #listed(skus: readonly string[], now: number): Prices | null {
    const prices = skus.map((sku) => this.#priceOf(sku, now));
    return prices.every((price) => price !== undefined) ? prices : null;
  }

  async #load(skus: readonly string[], now: number): Promise<Prices> {
    const isMissing = (sku: string): boolean => this.#priceOf(sku, now) === undefined;
    const missing = skus.filter(isMissing);
    const products = productCacheOf(this.services);
    const loaded = await products.read(missing, now);
    for (const sku of missing) if (isMissing(sku)) this.#post(sku, now);
    const listed = this.#listed(skus, now);
    if (listed) return listed;
    // One of them changed meanwhile, so nothing was kept of it.
    const all = missing.length === skus.length ? loaded : await products.read(skus, now);
    return all.map((product) => product && priceOf(this.services, product.state, now));
  }

  /** Only from what the product cache has kept, as only that is known to be current. A style is posted whole. */
  #post(sku: string, now: number): void {
    const kept = productCacheOf(this.services).handOver(sku);
    if (!kept) return;
    if (!kept.product) return void this.#posted.set(sku, UNKNOWN);
    const until = Math.min(kept.validUntil, sameUntil(kept.product.state, now));
    for (const state of kept.product.sharing)
      this.#posted.set(state.sku, { price: priceOf(this.services, state, now), from: now, until });
  }
}

export const priceBoardOf = perProcess((services) => new PriceBoard(services));
