import type { MovementKind, PriceCause } from '@rungs/db';
import { afterChange, afterExpiry, priceAt, type StatePatch } from './posted-price.ts';
import { availableOf, clockOf, type ProductState, type StoredProduct } from './product-state.ts';
import { firstTime, nextRecord } from './time-changes.ts';

export interface Movement {
  readonly kind: MovementKind;
  readonly delta: number;
  readonly stockAfter: number;
  readonly reason?: string | null;
  readonly saleId?: string;
}

export interface PriceRecord {
  readonly sequence: number;
  readonly amount: number | null;
  readonly previous: { amount: number | null; currency: string };
  readonly currency: string;
  readonly cause: PriceCause;
  readonly at: number;
}

/** A product brought up to the present, with the ledger and history entries that its changes add. Pure. */
export class Draft {
  readonly at: number;
  readonly movements: Movement[] = [];
  readonly priceRecords: PriceRecord[] = [];
  #state: ProductState;
  #nextExpiryAt: number | null;

  constructor(
    readonly stored: StoredProduct,
    now: number,
  ) {
    this.#state = stored.state;
    this.#nextExpiryAt = stored.nextExpiryAt;
    this.at = clockOf(stored.state, now);
    for (const expiry of stored.expiries) {
      const at = clockOf(this.#state, expiry.at);
      this.#passTime(at);
      this.#apply('STOCK', at, (state) => afterExpiry(state, expiry));
    }
    this.#passTime(this.at);
  }

  get state(): ProductState {
    return this.#state;
  }

  get price(): number | null {
    return priceAt(this.#state, this.at);
  }

  get available(): number | null {
    return availableOf(this.#state);
  }

  /** When time alone next gives something to record. */
  get dueAt(): number | null {
    const due = Math.min(nextRecord(this.#state)?.at ?? Infinity, this.#nextExpiryAt ?? Infinity);
    return due === Infinity ? null : due;
  }

  /** For publishing and closing, which alone may cut the price. */
  replace(cause: PriceCause, next: (state: ProductState) => ProductState): void {
    this.#apply(cause, this.at, next);
  }

  setListPrice(listPrice: number | null, currency: string): void {
    this.#change('LIST_PRICE', { listPrice, currency });
  }

  /** `fromHold` says that the units which leave were held. */
  setStock(stock: number | null, entry: Omit<Movement, 'delta' | 'stockAfter'>, fromHold = false): void {
    const delta = (stock ?? 0) - (this.#state.stock ?? 0);
    this.movements.push({ ...entry, delta, stockAfter: stock ?? 0 });
    const held = this.#state.held + (fromHold ? delta : 0);
    this.#change('STOCK', entry.kind === 'SALE' ? { stock, held, lastSaleAt: this.at } : { stock });
  }

  hold(quantity: number, expiresAt: number): void {
    this.#nextExpiryAt = Math.min(expiresAt, this.#nextExpiryAt ?? Infinity);
    this.#change('STOCK', { held: this.#state.held + quantity, lastSaleAt: this.at });
  }

  release(quantity: number): void {
    this.#change('STOCK', { held: this.#state.held - quantity });
  }

  /** Adds the part of a slide that was too small to be recorded yet. */
  recordSlide(at = this.at): void {
    const state = this.#state;
    const price = priceAt(state, at);
    if (price === state.recordedPrice) return;
    const reachedAt = firstTime(clockOf(state, 0), at, (time) => priceAt(state, time) === price);
    this.#record('TIME', reachedAt);
  }

  #change(cause: PriceCause, patch: StatePatch): void {
    this.#apply(cause, this.at, (state) => afterChange(state, this.at, patch));
  }

  #apply(cause: PriceCause, at: number, next: (state: ProductState) => ProductState): void {
    this.recordSlide(at);
    const { currency, recordedPrice } = this.#state;
    this.#state = next(this.#state);
    const price = priceAt(this.#state, at);
    if (price !== recordedPrice || (price !== null && currency !== this.#state.currency)) {
      this.#record(cause, at, currency);
    }
  }

  #passTime(until: number): void {
    for (let next = nextRecord(this.#state); next && next.at <= until; next = nextRecord(this.#state)) {
      this.#record(next.cause, next.at);
    }
  }

  #record(cause: PriceCause, at: number, currencyBefore = this.#state.currency): void {
    const { recordedCount, recordedPrice, currency } = this.#state;
    const [sequence, amount] = [recordedCount + 1, priceAt(this.#state, at)];
    const previous = { amount: recordedPrice, currency: currencyBefore };
    this.priceRecords.push({ sequence, amount, previous, currency, cause, at });
    this.#state = { ...this.#state, recordedCount: sequence, recordedPrice: amount, recordedAt: at };
  }
}
