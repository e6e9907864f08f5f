// Questions about a policy's prices, answered from its schedule's reader so that no caller asks for the kind.
import type { Policy } from './policy.ts';
import { rungsOn } from './posted-price.ts';
import type { DatedPrices } from './schedule-reader.ts';
import { readerOf } from './schedules.ts';

/** Whether the rung for a given stock keeps dropping as the season goes by. */
export function followsPace({ schedule }: Policy): boolean {
  return readerOf(schedule).followsPace;
}

/** The prices that shoppers can know in advance. Null where they depend on what sells. */
export function datedPrices({ schedule }: Policy): DatedPrices | null {
  return readerOf(schedule).datedPrices?.(schedule) ?? null;
}

/** The dates after the opening on which the price steps. Between them, time alone can only lower it. */
export function stepDays(policy: Policy): number[] {
  return datedPrices(policy)?.fromDay.filter((day) => day > policy.startDay) ?? [];
}

/** Whether the price can go down a minor unit at a time. */
export function slides(policy: Policy): boolean {
  return (policy.maxFallPerDay ?? 0) > 0 || followsPace(policy) || drifts(policy);
}

/** The same, unless the last price is a floor that stays. */
export function slidesDown(policy: Policy): boolean {
  return policy.maxFallPerDay !== 0 && slides(policy);
}

/** Whether the price depends on the time since the last sale. */
export function drifts(policy: Policy): boolean {
  return driftFloors(policy).length > 0;
}

function driftFloors({ schedule }: Policy): number[] {
  return readerOf(schedule).driftFloors?.(schedule) ?? [];
}

const pricesOn = (policy: Policy, day: number): number[] => rungsOn(policy, day).map(({ price }) => price);

/** The rungs of the opening day and of each dated step, in minor units. */
export function plannedPrices(policy: Policy): number[] {
  return [policy.startDay, ...stepDays(policy)].flatMap((day) => pricesOn(policy, day));
}

/** Bounds on the prices that a policy can post, in minor units. */
export function postedBounds(policy: Policy): { lowest: number; highest: number } {
  const { openingPrice, maxFallPerDay, startDay, days } = policy;
  // A schedule that follows the pace asks most on the first day and least on the last.
  const prices = [...plannedPrices(policy), ...pricesOn(policy, days)];
  const asked = [...prices, ...driftFloors(policy)].reduce(
    (low, price) => Math.min(low, price),
    openingPrice,
  );
  // Rounding can take a slide one minor unit further than its rate.
  const slidTo = maxFallPerDay === null ? 0 : openingPrice - maxFallPerDay * (days - startDay) - 1;
  return {
    lowest: Math.floor(Math.max(asked, slidTo)),
    highest: prices.reduce((high, price) => Math.max(high, price), openingPrice),
  };
}
