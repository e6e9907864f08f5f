/** How fast a policy lets its price fall. */
export interface Slide {
  maxFallPerDay: number | null;
  unrounded: boolean;
}

/** Absorbs the error of `rate × days`, so that a slide which lands on a whole price is not rounded past it. */
export const ROUNDING_SLACK = 1e-7;

function ticksBy(fallPerDay: number, day: number): number {
  return Math.floor(fallPerDay * day + ROUNDING_SLACK);
}

/**
 * How far the price may slide between two days: one minor unit at each tick of the season's clock. Rounding
 * afresh at every sale would lose the whole slide whenever sales come faster than ticks.
 */
export function slideBetween({ maxFallPerDay, unrounded }: Slide, fromDay: number, toDay: number): number {
  if (maxFallPerDay === null) return Infinity;
  if (unrounded) return maxFallPerDay * (toDay - fromDay);
  return ticksBy(maxFallPerDay, toDay) - ticksBy(maxFallPerDay, fromDay);
}
