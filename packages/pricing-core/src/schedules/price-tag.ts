import type { Policy } from './policy.ts';
import { priceAtLevel } from './posted-price.ts';
import { slidesDown, stepDays } from './shape.ts';
import { afterStockChange, openShelf, type Shelf, shelfPrice } from './shelf.ts';

type OpenShelf = { -readonly [Field in keyof Shelf]: Shelf[Field] };

/** The posted price through a drawn season, in minor units: a `Shelf` with the short cuts that millions of sales need. */
export class PriceTag {
  private readonly policy: Policy;
  private readonly opening: Shelf;
  /** Whether only a change of stock can change the price. */
  private readonly still: boolean;
  private shelf: OpenShelf;
  price: number;

  constructor(policy: Policy, stock: number) {
    this.policy = policy;
    this.opening = openShelf(policy, stock);
    this.still = !slidesDown(policy) && stepDays(policy).length === 0;
    this.shelf = { ...this.opening };
    this.price = shelfPrice(policy, this.shelf, policy.startDay);
  }

  get stock(): number {
    return this.shelf.stock;
  }

  reset(): void {
    this.shelf = { ...this.opening };
    this.price = this.opening.lastPrice ?? this.policy.openingPrice;
  }

  priceOn(day: number): number {
    return this.still ? this.price : shelfPrice(this.policy, this.shelf, day);
  }

  /** `price` must be that of `day` already. */
  move(day: number, stock: number, taken: boolean): void {
    const { policy, shelf } = this;
    if (stock === 0 || shelf.keptLevel !== null || (policy.maxFallPerDay === null && !taken)) {
      this.shelf = afterStockChange(policy, shelf, { day, stock, taken });
      this.price = this.shelf.lastPrice ?? this.price;
      return;
    }
    // No level is kept here, so `afterStockChange` comes to this, at a third of the cost.
    shelf.stock = stock;
    shelf.lastPrice = this.price;
    shelf.lastPriceDay = day;
    if (taken) shelf.lastSaleDay = day;
    shelf.lastPrice = this.price = priceAtLevel(policy, shelf, stock, day);
  }
}
