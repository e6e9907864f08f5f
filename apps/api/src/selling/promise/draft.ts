import type { MovementKind } from '@rungs/db';
import { priceAt } from './posted-price.ts';
import { PriceDraft, type PriceRecord } from './price-draft.ts';
import { availableOf, type ProductState, type SkuState, type StoredProduct } from './product-state.ts';
import { nextRecord } from './time-changes.ts';

/** An entry for the stock ledger. */
export interface Movement {
  readonly kind: MovementKind;
  readonly delta: number;
  readonly stockAfter: number;
  readonly reason?: string | null;
  readonly saleId?: string;
}

type Units = Pick<SkuState, 'stock' | 'held'>;

/** A product in the course of a change. It keeps the SKU's stock, and tells `pricing` what is on offer. Pure. */
export class Draft {
  readonly movements: Movement[] = [];
  #units: Units;
  #nextExpiryAt: number | null;

  /** Brings the product up to `now`: holds run out and time moves the price, each at its own moment. */
  static of(stored: StoredProduct, now: number): Draft {
    const pricing = new PriceDraft(stored.state);
    const draft = new Draft(stored, pricing);
    for (const { at, quantity } of stored.expiries) {
      pricing.advanceTo(at);
      draft.release(quantity);
    }
    pricing.advanceTo(now);
    return draft;
  }

  private constructor(
    readonly stored: StoredProduct,
    readonly pricing: PriceDraft,
  ) {
    this.#units = { stock: stored.state.stock, held: stored.state.held };
    this.#nextExpiryAt = stored.nextExpiryAt;
  }

  get at(): number {
    return this.pricing.at;
  }

  get state(): ProductState {
    const { id, sku } = this.stored.state;
    const recordedCount = this.stored.state.recordedCount + this.pricing.records.length;
    return { ...this.pricing.state, ...this.#units, id, sku, recordedCount };
  }

  get price(): number | null {
    return priceAt(this.pricing.state, this.at);
  }

  get available(): number | null {
    return availableOf(this.#units);
  }

  /** The new entries of its price history. */
  get priceRecords(): (PriceRecord & { sequence: number })[] {
    const first = this.stored.state.recordedCount + 1;
    return this.pricing.records.map((record, index) => ({ ...record, sequence: first + index }));
  }

  /** When time alone next gives something to record. */
  get dueAt(): number | null {
    const due = Math.min(nextRecord(this.pricing.state)?.at ?? Infinity, this.#nextExpiryAt ?? Infinity);
    return due === Infinity ? null : due;
  }

  setListPrice(listPrice: number | null, currency: string): void {
    this.pricing.change('LIST_PRICE', { listPrice, currency });
  }

  /** `fromHold` says that the units which leave were held. */
  setStock(stock: number | null, entry: Omit<Movement, 'delta' | 'stockAfter'>, fromHold = false): void {
    const delta = (stock ?? 0) - (this.#units.stock ?? 0);
    this.movements.push({ ...entry, delta, stockAfter: stock ?? 0 });
    const held = this.#units.held + (fromHold ? delta : 0);
    this.#setUnits({ stock, held }, { takenByShopper: entry.kind === 'SALE' });
  }

  hold(quantity: number, expiresAt: number): void {
    this.#nextExpiryAt = Math.min(expiresAt, this.#nextExpiryAt ?? Infinity);
    this.#setUnits({ ...this.#units, held: this.#units.held + quantity }, { takenByShopper: true });
  }

  release(quantity: number): void {
    this.#setUnits({ ...this.#units, held: this.#units.held - quantity }, { takenByShopper: false });
  }

  #setUnits(units: Units, { takenByShopper }: { takenByShopper: boolean }): void {
    const onOffer = this.pricing.state.onOffer + (availableOf(units) ?? 0) - (this.available ?? 0);
    this.#units = units;
    this.pricing.change('STOCK', takenByShopper ? { onOffer, lastSaleAt: this.at } : { onOffer });
  }
}

/** The state with its run-out holds released. Cheaper than a draft for now, as it records no time since. */
export function presentState(stored: StoredProduct): ProductState {
  const lastExpiry = stored.expiries.at(-1);
  return lastExpiry ? Draft.of(stored, lastExpiry.at).state : stored.state;
}
