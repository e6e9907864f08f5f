import { EventEmitter } from 'node:events';
import { LRUCache } from 'lru-cache';
import { perProcess, type Services } from '../../server/runtime/context.ts';
import { presentStates } from '../promise/draft.ts';
import type { ProductState } from '../promise/product-state.ts';
import { type LoadedProduct, readGroups } from './read-products.ts';
import { prepared } from './sql.ts';

const CACHE_BYTES = 100_000_000;
/** Past this, the room is left to products that are read again and again, as watched ones are. */
const SPARE_BYTES = 15_000_000;
const ENTRY_BYTES = 1000;

export interface CachedProduct {
  readonly state: ProductState;
  /** The states of all products that share its price, as of the same moment. */
  readonly sharing: readonly ProductState[];
}

interface Entry {
  /** Null for an unknown SKU. */
  readonly product: CachedProduct | null;
  /** When the next hold on any product with its price runs out. */
  readonly validUntil: number;
  readonly bytes: number;
}

type Products = (CachedProduct | null)[];
type Entries = Map<string, Entry>;

const UNKNOWN: Entry = { product: null, validUntil: Infinity, bytes: ENTRY_BYTES };

function entriesOf(group: readonly LoadedProduct[]): [string, Entry][] {
  const sharing = presentStates(group);
  const validUntil = Math.min(...group.map(({ nextExpiryAt }) => nextExpiryAt ?? Infinity));
  const bytes = ENTRY_BYTES + Math.ceil((group[0]?.state.ladder?.bytes ?? 0) / group.length);
  return sharing.map((state) => [state.sku, { product: { state, sharing }, validUntil, bytes }]);
}

/** Whether two products of one style were read at different moments, and so might differ in price. */
function isTorn(products: Products): boolean {
  const seen = new Map<string, readonly ProductState[]>();
  return products.some((product) => {
    const code = product?.state.styleCode;
    if (!product || code == null) return false;
    const earlier = seen.get(code) ?? product.sharing;
    seen.set(code, earlier);
    return earlier !== product.sharing;
  });
}

/**
 * Holds what prices are worked out from, not prices, so the passing of time makes nothing in it stale.
 * A style is loaded and forgotten whole.
 */
export class ProductCache {
  /** Tells of each SKU that may have changed; null stands for all. */
  readonly events = new EventEmitter<{ change: [sku: string | null] }>();
  readonly #entries = new LRUCache<string, Entry>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ bytes }) => bytes,
  });
  readonly #loading = new Map<string, Promise<Entries>>();
  /** For each load under way, the SKUs that have changed since it began; null stands for all. */
  readonly #changedMeanwhile = new Set<Set<string | null>>();

  constructor(private readonly services: Services) {
    services.changes.on('product', (sku) => (sku ? this.forget([sku]) : this.#forgetAll()));
    services.changes.onGap(() => this.#forgetAll());
  }

  /** In the order asked. Answers without a promise when it has them all. */
  read(skus: readonly string[], now: number): Products | Promise<Products> {
    const entries = skus.map((sku) => {
      const entry = this.#entries.get(sku);
      return entry && now < entry.validUntil ? entry : undefined;
    });
    const whole = (products: Products): Products | Promise<Products> => {
      if (!isTorn(products)) return products;
      return this.#load(skus, now).then((loaded) => skus.map((sku) => loaded.get(sku)?.product ?? null));
    };
    if (entries.every((entry) => entry !== undefined)) return whole(entries.map(({ product }) => product));

    const missing = skus.filter((sku, index) => !entries[index] && !this.#loading.has(sku));
    const load = missing.length > 0 ? this.#load(missing, now) : undefined;
    const products = skus.map(async (sku, index) => {
      const entry = entries[index] ?? (await (this.#loading.get(sku) ?? load))?.get(sku);
      return entry?.product ?? null;
    });
    return Promise.all(products).then(whole);
  }

  /** What is held for a SKU, without loading anything, for a caller who will not need it again soon. */
  handOver(sku: string): Omit<Entry, 'bytes'> | undefined {
    const entry = this.#entries.peek(sku);
    if (this.#entries.calculatedSize > SPARE_BYTES) this.#drop(sku);
    return entry;
  }

  forget(skus: readonly string[]): void {
    for (const sku of skus) {
      this.#drop(sku);
      this.#loading.delete(sku);
      for (const changed of this.#changedMeanwhile) changed.add(sku);
    }
    for (const sku of skus) this.events.emit('change', sku);
  }

  #drop(sku: string): void {
    for (const state of this.#entries.peek(sku)?.product?.sharing ?? []) this.#entries.delete(state.sku);
    this.#entries.delete(sku);
  }

  #forgetAll(): void {
    this.#entries.clear();
    this.#loading.clear();
    for (const changed of this.#changedMeanwhile) changed.add(null);
    this.events.emit('change', null);
  }

  #load(skus: readonly string[], now: number): Promise<Entries> {
    const { services } = this;
    const groups = readGroups(prepared(services.pool), services, 'sku', skus, now).then((read) =>
      read.map(entriesOf),
    );
    const load = groups.then((read) => new Map(read.flat()));
    // While notifications cannot be heard, nothing would tell us that an entry is stale, so keep none.
    if (!services.changes.listening) return load;

    const changed = new Set<string | null>();
    this.#changedMeanwhile.add(changed);
    for (const sku of skus) this.#loading.set(sku, load);
    const keep = (group: [string, Entry][]): void => {
      if (changed.has(null) || group.some(([sku]) => changed.has(sku))) return;
      for (const [sku, entry] of group) this.#entries.set(sku, entry);
    };
    void Promise.all([groups, load])
      .then(([read, found]) => {
        read.forEach(keep);
        for (const sku of skus) if (!found.has(sku)) keep([[sku, UNKNOWN]]);
      })
      // Those who wait for the load get its error.
      .catch(() => undefined)
      .finally(() => {
        this.#changedMeanwhile.delete(changed);
        for (const sku of skus) if (this.#loading.get(sku) === load) this.#loading.delete(sku);
      });
    return load;
  }
}

export const productCacheOf = perProcess((services) => new ProductCache(services));

/** A follow-up for a transaction. Made here, it keeps only the SKUs alive until then, and not its caller's rows. */
export function forgetting(services: Services, skus: readonly string[]): () => void {
  return () => productCacheOf(services).forget(skus);
}
