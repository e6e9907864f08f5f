import type { Policy } from '../schedules/policy.ts';
import { PriceTag } from '../schedules/price-tag.ts';

/** A simulated shop through one season. Give it the policy as posted: see `postingPolicy`. */
export class Till {
  private readonly tag: PriceTag;
  /** The day of the tag's price. A shopper who buys has just asked for it. */
  private pricedDay: number;
  /** In minor units, net of refunds. */
  takings = 0;

  constructor(policy: Policy) {
    this.tag = new PriceTag(policy, policy.stock);
    this.pricedDay = policy.startDay;
  }

  get stock(): number {
    return this.tag.stock;
  }

  priceOn(day: number): number {
    const { tag } = this;
    if (day !== this.pricedDay) tag.price = tag.priceOn(day);
    this.pricedDay = day;
    return tag.price;
  }

  sell(day: number, price: number): void {
    this.priceOn(day);
    this.tag.move(day, this.stock - 1, true);
    this.takings += price;
  }

  takeBack(day: number, refund: number): void {
    this.priceOn(day);
    this.tag.move(day, this.stock + 1, false);
    this.takings -= refund;
  }
}
