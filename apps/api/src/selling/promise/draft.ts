import type { MovementKind } from '@rungs/db';
import { priceAt } from './posted-price.ts';
import { PriceDraft, type PriceRecord } from './price-draft.ts';
import {
  availableOf,
  pooled,
  type ProductState,
  type SkuState,
  type StoredProduct,
  type Units,
} from './product-state.ts';
import { afterLeaving } from './sharing.ts';
import { nextRecord } from './time-changes.ts';

/** An entry for the stock ledger. */
export interface Movement {
  readonly kind: MovementKind;
  readonly delta: number;
  readonly stockAfter: number;
  readonly reason?: string | null;
  readonly saleId?: string;
  /** Whoever saves it, unless given. */
  readonly recordedBy?: string;
  readonly at: number;
}

/** One price, and the products that have it. */
interface Group {
  readonly pricing: PriceDraft;
  members: Draft[];
}

/** A product in the course of a change. It keeps the SKU's stock, and tells `pricing` of it. Pure. */
export class Draft {
  readonly movements: Movement[] = [];
  /** Products whose price it shared until it moved. They are saved with it. */
  readonly leftBehind: Draft[] = [];
  /** Its place in a style, which whoever moves it sets. */
  place: Pick<SkuState, 'styleCode' | 'leadId'>;
  #group: Group;
  #units: Units;
  #offSale: boolean;
  #nextExpiryAt: number | null;
  /** Its history is these, and then its group's records from the index at which it joined. */
  #ownRecords: PriceRecord[] = [];
  #joinedAt = 0;

  /** Brings products that share a price up to `now`: holds run out and time moves the price, each in its turn. */
  static together(products: readonly StoredProduct[], now: number): Draft[] {
    if (!products[0]) return [];
    const group: Group = { pricing: new PriceDraft(products[0].state), members: [] };
    group.members = products.map((stored) => new Draft(stored, group));
    const expiries = group.members.flatMap((draft) =>
      draft.stored.expiries.map((each) => ({ ...each, draft })),
    );
    for (const { draft, at, quantity } of expiries.sort((left, right) => left.at - right.at)) {
      group.pricing.advanceTo(at);
      draft.release(quantity);
    }
    group.pricing.advanceTo(now);
    return group.members;
  }

  private constructor(
    readonly stored: StoredProduct,
    group: Group,
  ) {
    const { stock, held, styleCode, leadId } = stored.state;
    this.place = { styleCode, leadId };
    this.#group = group;
    this.#units = { stock, held };
    this.#offSale = stored.state.offSale;
    this.#nextExpiryAt = stored.nextExpiryAt;
  }

  get pricing(): PriceDraft {
    return this.#group.pricing;
  }

  /** The products that have its price, itself included. */
  get sharing(): readonly Draft[] {
    return this.#group.members;
  }

  get at(): number {
    return this.pricing.at;
  }

  get state(): ProductState {
    const { id, sku } = this.stored.state;
    const recordedCount = this.stored.state.recordedCount + this.#newRecords().length;
    return {
      ...this.stored.state,
      ...this.pricing.state,
      ...this.#units,
      ...this.place,
      offSale: this.#offSale,
      id,
      sku,
      recordedCount,
    };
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
    return this.#newRecords().map((record, index) => ({ ...record, sequence: first + index }));
  }

  /** When time alone next gives something to record. A style's lead answers for all its products. */
  get dueAt(): number | null {
    if (this.place.leadId !== null) return null;
    const expiries = this.sharing.map((draft) => draft.#nextExpiryAt ?? Infinity);
    const due = Math.min(nextRecord(this.pricing.state)?.at ?? Infinity, ...expiries);
    return due === Infinity ? null : due;
  }

  /** For all products that have its price. */
  setListPrice(listPrice: number | null, currency: string): void {
    this.pricing.change('LIST_PRICE', { listPrice, currency });
  }

  /** `fromHold` says that the units which leave were held. */
  setStock(
    stock: number | null,
    entry: Omit<Movement, 'delta' | 'stockAfter' | 'at'>,
    fromHold = false,
  ): void {
    const delta = (stock ?? 0) - (this.#units.stock ?? 0);
    this.movements.push({ ...entry, delta, stockAfter: stock ?? 0, at: this.at });
    this.#units = { stock, held: this.#units.held + (fromHold ? delta : 0) };
    Draft.#pool(this.#group, { sold: entry.kind === 'SALE' });
  }

  /** Its units go on counting towards the price, or a pause would raise it for good. */
  setOffSale(offSale: boolean, reason: string): void {
    const { stock } = this.#units;
    if (stock !== null)
      this.movements.push({ kind: 'ADJUSTMENT', delta: 0, stockAfter: stock, reason, at: this.at });
    this.#offSale = offSale;
  }

  hold(quantity: number, expiresAt: number): void {
    this.#nextExpiryAt = Math.min(expiresAt, this.#nextExpiryAt ?? Infinity);
    this.#units = { ...this.#units, held: this.#units.held + quantity };
    Draft.#pool(this.#group);
  }

  release(quantity: number): void {
    this.#units = { ...this.#units, held: this.#units.held - quantity };
    Draft.#pool(this.#group);
  }

  /** Takes the price of `host`, for which its units are a restock. Ask `keepsPromise` first. */
  join(host: Draft): void {
    host.pricing.advanceTo(Math.max(host.at, this.at));
    this.#moveTo(host.#group);
  }

  /** Gets a price of its own, with no ladder, under the promise made so far. */
  leave(): void {
    const state = afterLeaving(this.pricing.state, this.at);
    const pricing = new PriceDraft({ ...state, recordedPrice: priceAt(state, this.at) });
    this.#moveTo({ pricing, members: [] });
  }

  #moveTo(group: Group): void {
    const old = this.#group;
    old.pricing.recordSlide();
    const previous = { amount: this.price, currency: old.pricing.state.currency };
    this.#ownRecords = this.#newRecords();
    old.members = old.members.filter((draft) => draft !== this);
    this.leftBehind.push(...old.members);
    Draft.#pool(old);

    group.members = [...group.members, this];
    this.#group = group;
    Draft.#pool(group);
    this.#joinedAt = group.pricing.records.length;
    const { currency, ladder } = group.pricing.state;
    if (this.price === previous.amount) return;
    const cause = ladder ? 'PUBLICATION' : 'LIST_PRICE';
    this.#ownRecords.push({ amount: this.price, currency, previous, cause, at: this.at });
  }

  #newRecords(): PriceRecord[] {
    return [...this.#ownRecords, ...this.pricing.records.slice(this.#joinedAt)];
  }

  static #pool({ pricing, members }: Group, { sold = false } = {}): void {
    const units = pooled(members.map((draft) => draft.#units));
    pricing.change('STOCK', sold ? { ...units, lastSaleAt: pricing.at } : units);
  }
}

/** The states of products that share a price, with run-out holds released. Cheaper than drafts for now. */
export function presentStates(products: readonly StoredProduct[]): ProductState[] {
  const lastExpiry = Math.max(...products.map(({ expiries }) => expiries.at(-1)?.at ?? -Infinity));
  const present = lastExpiry === -Infinity ? products : Draft.together(products, lastExpiry);
  return present.map(({ state }) => state);
}
