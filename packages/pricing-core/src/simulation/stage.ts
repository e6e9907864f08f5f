import { createClock } from '../market/arrival-clock.ts';
import { createCurve } from '../market/curves/curves.ts';
import { type DemandCurve, rescaleCurve } from '../market/curves/demand-curve.ts';
import type { Market } from '../market/types.ts';
import { minorPerMajor } from '../money/currency.ts';
import type { Policy } from '../schedules/policy.ts';
import { rungsOn } from '../schedules/posted-price.ts';
import type { Customers } from './input.ts';

/** Everything that a season is played from. */
export interface Stage {
  currency: string;
  market: Market;
  policy: Policy;
  customers: Customers;
  seed: number;
  /** In minor units. Shoppers who would not pay it are never drawn. */
  lowestPrice: number;
  /** The fastest mean fall a day that the feasibility check worked out, in minor units; Infinity for none. */
  checkedFall: number;
}

/** The market's curve over prices in minor units. */
export function curveOf({ currency, market }: Pick<Stage, 'currency' | 'market'>): DemandCurve {
  return rescaleCurve(createCurve(market.curve), minorPerMajor(currency));
}

/** The expected number of shoppers in a season who would pay the lowest price. */
export function customersPerSeason(stage: Stage): number {
  const clock = createClock(stage.market);
  return (clock.total - clock.arrivalsBy(stage.policy.startDay)) * curveOf(stage).share(stage.lowestPrice);
}

/** Bounds on the prices that a policy can post, in minor units. */
export function priceRange(policy: Policy): { lowest: number; highest: number } {
  const { schedule, openingPrice, maxFallPerDay, startDay, days } = policy;
  // A schedule that follows the pace asks most on the first day and least on the last.
  const prices =
    schedule.by === 'date'
      ? schedule.prices
      : [startDay, days].flatMap((day) => rungsOn(policy, day).map((rung) => rung.price));
  const floors = schedule.by === 'stock' ? (schedule.drift?.floors ?? []) : [];
  const scheduled = [...prices, ...floors].reduce((low, price) => Math.min(low, price), openingPrice);
  const slidTo = maxFallPerDay === null ? 0 : openingPrice - maxFallPerDay * (days - startDay) - 1;
  return {
    lowest: Math.floor(Math.max(scheduled, slidTo)),
    highest: prices.reduce((high, price) => Math.max(high, price), openingPrice),
  };
}
