import type { Policy } from '../schedules/policy.ts';
import { afterStockChange, openShelf, type Shelf, shelfPrice } from '../schedules/shelf.ts';

/** A simulated shop through one season. Give it the policy as posted: see `postingPolicy`. */
export class Till {
  private readonly policy: Policy;
  private shelf: Shelf;
  /** In minor units, net of refunds. */
  takings = 0;

  constructor(policy: Policy) {
    this.policy = policy;
    this.shelf = openShelf(policy);
  }

  get stock(): number {
    return this.shelf.stock;
  }

  priceOn(day: number): number {
    return shelfPrice(this.policy, this.shelf, day);
  }

  sell(day: number, price: number): void {
    this.shelf = afterStockChange(this.policy, this.shelf, { day, stock: this.stock - 1, taken: true });
    this.takings += price;
  }

  takeBack(day: number, refund: number): void {
    this.shelf = afterStockChange(this.policy, this.shelf, { day, stock: this.stock + 1, taken: false });
    this.takings -= refund;
  }
}
