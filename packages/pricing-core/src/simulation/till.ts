import type { Policy } from '../schedules/policy.ts';
import { postedPrice, type SellingState } from '../schedules/posted-price.ts';

/** A shop through one season. It prices as live selling does. */
export class Till {
  private readonly policy: Policy;
  private readonly state: SellingState;
  takings = 0;

  constructor(policy: Policy) {
    const { stock, startDay: day, openingPrice } = policy;
    this.policy = policy;
    this.state = { stock, day, lastPrice: openingPrice, lastPriceDay: day, lastSaleDay: day };
  }

  get stock(): number {
    return this.state.stock;
  }

  priceOn(day: number): number {
    this.state.day = day;
    return postedPrice(this.policy, this.state);
  }

  sell(day: number, price: number): void {
    const { state } = this;
    state.stock--;
    state.lastPrice = price;
    state.lastPriceDay = state.lastSaleDay = day;
    this.takings += price;
  }
}
