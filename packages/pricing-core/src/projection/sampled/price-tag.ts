import type { Policy } from '../../schedules/policy.ts';
import { priceAtLevel } from '../../schedules/posted-price.ts';
import { afterStockChange, openShelf, type Shelf, shelfPrice } from '../../schedules/shelf.ts';

type OpenShelf = { -readonly [Field in keyof Shelf]: Shelf[Field] };

/** The posted price through one drawn season, in minor units. */
export class PriceTag {
  private readonly policy: Policy;
  private readonly opening: Shelf;
  private shelf: OpenShelf;
  price: number;

  constructor(policy: Policy, stock: number) {
    this.policy = policy;
    this.opening = openShelf(policy, stock);
    this.shelf = { ...this.opening };
    this.price = this.priceOn(policy.startDay);
  }

  reset(): void {
    this.shelf = { ...this.opening };
    this.price = this.opening.lastPrice ?? this.policy.openingPrice;
  }

  priceOn(day: number): number {
    return shelfPrice(this.policy, this.shelf, day);
  }

  /** `price` must be that of `day` already. */
  move(day: number, stock: number, taken: boolean): void {
    const { policy, shelf } = this;
    if (policy.maxFallPerDay === null || stock === 0 || shelf.keptLevel !== null) {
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
