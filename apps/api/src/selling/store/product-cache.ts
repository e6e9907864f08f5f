import { EventEmitter } from 'node:events';
import { LRUCache } from 'lru-cache';
import { perProcess, type Services } from '../../server/runtime/context.ts';
import { presentState } from '../promise/draft.ts';
import type { ProductState } from '../promise/product-state.ts';
import { type LoadedProduct, readProducts } from './read-products.ts';
import { prepared } from './sql.ts';

const CACHE_BYTES = 200_000_000;
const ENTRY_BYTES = 1000;

interface Entry {
  /** Null for an unknown SKU. */
  readonly state: ProductState | null;
  /** When its next hold runs out. */
  readonly validUntil: number;
  readonly bytes: number;
}

type States = (ProductState | null)[];
type Load = Promise<Map<string, Entry>>;

const UNKNOWN: Entry = { state: null, validUntil: Infinity, bytes: ENTRY_BYTES };

function entryOf(product: LoadedProduct): [string, Entry] {
  const { sku, ladder } = product.state;
  const bytes = ENTRY_BYTES + (ladder?.bytes ?? 0);
  return [sku, { state: presentState(product), validUntil: product.nextExpiryAt ?? Infinity, bytes }];
}

/** Holds what prices are worked out from, not prices, so the passing of time makes nothing in it stale. */
export class ProductCache {
  /** Tells of each SKU that may have changed; null stands for all. */
  readonly events = new EventEmitter<{ change: [sku: string | null] }>();
  readonly #entries = new LRUCache<string, Entry>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ bytes }) => bytes,
  });
  readonly #loading = new Map<string, Load>();

  constructor(private readonly services: Services) {
    services.changes.on('product', (sku) => (sku ? this.forget([sku]) : this.#forgetAll()));
    services.changes.onGap(() => this.#forgetAll());
  }

  /** In the order asked. Answers without a promise when it has them all. */
  read(skus: readonly string[], now: number): States | Promise<States> {
    const entries = skus.map((sku) => {
      const entry = this.#entries.get(sku);
      return entry && now < entry.validUntil ? entry : undefined;
    });
    if (entries.every((entry) => entry !== undefined)) return entries.map(({ state }) => state);

    const missing = skus.filter((sku, index) => !entries[index] && !this.#loading.has(sku));
    const load = missing.length > 0 ? this.#load(missing, now) : undefined;
    const states = skus.map(async (sku, index) => {
      const entry = entries[index] ?? (await (this.#loading.get(sku) ?? load))?.get(sku);
      return entry?.state ?? null;
    });
    return Promise.all(states);
  }

  forget(skus: readonly string[]): void {
    for (const sku of skus) {
      this.#entries.delete(sku);
      this.#loading.delete(sku);
      this.events.emit('change', sku);
    }
  }

  #forgetAll(): void {
    this.#entries.clear();
    this.#loading.clear();
    this.events.emit('change', null);
  }

  #load(skus: string[], now: number): Load {
    const { services } = this;
    const load = readProducts(prepared(services.pool), services, 'sku', skus, now).then(
      (products) => new Map(products.map(entryOf)),
    );
    // While notifications cannot be heard, nothing would tell us that an entry is stale, so keep none.
    if (!services.changes.listening) return load;
    for (const sku of skus) this.#loading.set(sku, load);
    const finish = (entries: Map<string, Entry> | null): void => {
      // `forget` takes a SKU out of #loading when it changes, so a read from before the change is not kept.
      for (const sku of skus.filter((each) => this.#loading.get(each) === load)) {
        this.#loading.delete(sku);
        if (entries) this.#entries.set(sku, entries.get(sku) ?? UNKNOWN);
      }
    };
    load.then(finish, () => finish(null));
    return load;
  }
}

export const productCacheOf = perProcess((services) => new ProductCache(services));
