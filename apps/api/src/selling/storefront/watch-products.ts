import { setImmediate } from 'node:timers/promises';
import { perProcess, type Services } from '../../server/runtime/context.ts';
import { phaseAt } from '../promise/live-ladder.ts';
import { priceAt } from '../promise/posted-price.ts';
import type { ProductState } from '../promise/product-state.ts';
import { productCacheOf } from '../store/product-cache.ts';
import { Mailbox } from './mailbox.ts';
import { cacheKeyOf, checkSkuCount, MAX_PRICE_SKUS } from './read-prices.ts';

// Slides, dates and expiring holds write nothing, so watched prices are worked out again this often.
const TICK_MILLISECONDS = 500;
/** Thousands may watch the same products. What is not shown within this is read again after a pause for requests. */
const ROUND_MILLISECONDS = 20;

type Watcher = (state: ProductState, now: number) => void;

/** Those who watch one SKU. A tick that finds nothing new costs the same however many they are. */
class Audience {
  readonly watchers = new Set<Watcher>();
  readonly newcomers = new Set<Watcher>();
  #last: unknown[] = [];

  show(state: ProductState, now: number): void {
    const facts = [state, priceAt(state, now), state.ladder && phaseAt(state.ladder, now)];
    const changed = facts.some((fact, index) => fact !== this.#last[index]);
    this.#last = facts;
    for (const watcher of changed ? this.watchers : this.newcomers) watcher(state, now);
    this.newcomers.clear();
  }
}

/** Looks at each watched SKU once for all who watch it, one round at a time, so that events keep their order. */
class ProductWatch {
  readonly #audiences = new Map<string, Audience>();
  readonly #stale = new Set<string>();
  #ticker: NodeJS.Timeout | undefined;
  #looking = false;

  constructor(private readonly services: Services) {
    productCacheOf(services).events.on('change', (sku) => {
      if (sku === null) this.#look(this.#audiences.keys());
      else if (this.#audiences.has(sku)) this.#look([sku]);
    });
  }

  /** Returns how to stop watching. */
  add(skus: readonly string[], watcher: Watcher): () => void {
    for (const sku of skus) {
      const audience = this.#audiences.get(sku) ?? new Audience();
      audience.watchers.add(watcher);
      audience.newcomers.add(watcher);
      this.#audiences.set(sku, audience);
    }
    this.#ticker ??= setInterval(() => this.#look(this.#audiences.keys()), TICK_MILLISECONDS).unref();
    this.#look(skus);
    return () => {
      for (const sku of skus) {
        const audience = this.#audiences.get(sku);
        audience?.newcomers.delete(watcher);
        audience?.watchers.delete(watcher);
        if (audience?.watchers.size === 0) this.#audiences.delete(sku);
      }
      if (this.#audiences.size > 0) return;
      clearInterval(this.#ticker);
      this.#ticker = undefined;
    };
  }

  #look(skus: Iterable<string>): void {
    for (const sku of skus) this.#stale.add(sku);
    if (!this.#looking) void this.#catchUp();
  }

  async #catchUp(): Promise<void> {
    this.#looking = true;
    while (this.#stale.size > 0) {
      const skus: string[] = [];
      for (const sku of this.#stale) {
        this.#stale.delete(sku);
        if (skus.push(sku) === MAX_PRICE_SKUS) break;
      }
      try {
        const now = this.services.now().getTime();
        const products = await productCacheOf(this.services).read(skus, now);
        const pauseAt = performance.now() + ROUND_MILLISECONDS;
        // A whole style at once, so that nobody hears of a newer price for one size before this one for all.
        for (const sharing of new Set(products.map((product) => product?.sharing ?? []))) {
          const inTime = performance.now() < pauseAt;
          for (const state of sharing) {
            if (inTime) this.#audiences.get(state.sku)?.show(state, now);
            else if (this.#audiences.has(state.sku)) this.#stale.add(state.sku);
          }
        }
        if (this.#stale.size > 0) await setImmediate();
      } catch (error) {
        // The next tick tries again.
        this.services.logger.debug({ err: error }, 'could not read watched prices');
        this.#stale.clear();
      }
    }
    this.#looking = false;
  }
}

const watchOf = perProcess((services) => new ProductWatch(services));

/** Yields a product's `view` whenever it differs from the one before. Views are compared as JSON. */
export async function watchProducts<View>(
  services: Services,
  { skus, sendCurrent }: { skus: readonly string[]; sendCurrent: boolean },
  view: (state: ProductState, now: number) => View,
): Promise<Mailbox<View>> {
  checkSkuCount(skus);
  const keys = skus.map(cacheKeyOf);
  const seen = new Map<string, string>();
  if (!sendCurrent) {
    const now = services.now().getTime();
    for (const product of await productCacheOf(services).read(keys, now)) {
      if (product) seen.set(product.state.sku, JSON.stringify(view(product.state, now)));
    }
  }
  return new Mailbox<View>((post) =>
    watchOf(services).add(keys, (state, now) => {
      const next = view(state, now);
      const text = JSON.stringify(next);
      if (seen.get(state.sku) === text) return;
      seen.set(state.sku, text);
      post(state.sku, next);
    }),
  );
}
