import type { PriceCause } from '@rungs/db';
import { afterChange, type PricePatch, priceAt } from './posted-price.ts';
import { clockOf, type PriceState } from './price-state.ts';
import { firstTime, nextRecord } from './time-changes.ts';

/** An entry for the price history. */
export interface PriceRecord {
  readonly amount: number | null;
  readonly currency: string;
  readonly previous: { amount: number | null; currency: string };
  readonly cause: PriceCause;
  readonly at: number;
}

/** A posted price in the course of a change, with the history that it makes on the way. Pure. */
export class PriceDraft {
  readonly records: PriceRecord[] = [];
  #state: PriceState;
  #at: number;

  constructor(stored: PriceState) {
    this.#state = stored;
    this.#at = clockOf(stored, 0);
  }

  get state(): PriceState {
    return this.#state;
  }

  /** The moment at which changes take effect. */
  get at(): number {
    return this.#at;
  }

  /** Records what time alone does until `now`. */
  advanceTo(now: number): void {
    this.#at = clockOf(this.#state, now);
    for (let next = nextRecord(this.#state); next && next.at <= this.#at; next = nextRecord(this.#state)) {
      this.#record(next.cause, next.at);
    }
  }

  /** A change that keeps the promise. */
  change(cause: PriceCause, patch: PricePatch): void {
    this.replace(cause, (state) => afterChange(state, this.#at, patch));
  }

  /** For publishing and closing, which alone may cut the price. */
  replace(cause: PriceCause, next: (state: PriceState) => PriceState): void {
    this.recordSlide();
    const { currency, recordedPrice } = this.#state;
    this.#state = next(this.#state);
    const price = priceAt(this.#state, this.#at);
    if (price !== recordedPrice || (price !== null && currency !== this.#state.currency)) {
      this.#record(cause, this.#at, currency);
    }
  }

  /** Adds the part of a slide that was too small to be recorded yet. */
  recordSlide(): void {
    const state = this.#state;
    const price = priceAt(state, this.#at);
    if (price === state.recordedPrice) return;
    const reachedAt = firstTime(clockOf(state, 0), this.#at, (time) => priceAt(state, time) === price);
    this.#record('TIME', reachedAt);
  }

  #record(cause: PriceCause, at: number, currencyBefore = this.#state.currency): void {
    const { recordedPrice, currency } = this.#state;
    const amount = priceAt(this.#state, at);
    const previous = { amount: recordedPrice, currency: currencyBefore };
    this.records.push({ amount, previous, currency, cause, at });
    this.#state = { ...this.#state, recordedPrice: amount, recordedAt: at };
  }
}
