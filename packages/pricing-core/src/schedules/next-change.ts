import type { Policy } from './policy.ts';
import { postedPrice, type SellingState } from './posted-price.ts';
import { stepDays } from './shape.ts';

export interface PriceChange {
  day: number;
  price: number;
}

/** How finely time is counted. */
export interface Timescale {
  justBefore: (moment: number) => number;
  halfway: (from: number, to: number) => number;
}

export const WHOLE_TICKS: Timescale = {
  justBefore: (moment) => moment - 1,
  halfway: (from, to) => Math.floor((from + to) / 2),
};

/** About 0.1 ms. */
const DAY_PRECISION = 1e-9;

const DAYS: Timescale = {
  justBefore: (day) => day - DAY_PRECISION,
  halfway: (from, to) => (from + to) / 2,
};

/** The first moment from `from` to `to` at which `reached` holds, given that it then stays so. Else `to`. */
export function firstMoment(
  { halfway }: Timescale,
  from: number,
  to: number,
  reached: (moment: number) => boolean,
): number {
  if (from >= to || reached(from)) return from;
  for (let middle = halfway(from, to); middle > from && middle < to; middle = halfway(from, to)) {
    if (reached(middle)) to = middle;
    else from = middle;
  }
  return to;
}

export interface FirstChange {
  at: number;
  /** For a slide, the last moment before the next step. Null where the change is the step itself. */
  slidesUntil: number | null;
}

/**
 * The first change of a price that may jump at the ascending moments `steps`, and between them can only hold or
 * slide down. Nothing after the last step is looked at.
 */
export function firstChange(
  scale: Timescale,
  priceAt: (moment: number) => number | null,
  from: number,
  steps: readonly number[],
): FirstChange | null {
  const price = priceAt(from);
  const differs = (moment: number): boolean => priceAt(moment) !== price;
  let start = from;
  for (const step of steps.filter((moment) => moment > from)) {
    const end = scale.justBefore(step);
    if (end >= start && differs(end))
      return { at: firstMoment(scale, start, end, differs), slidesUntil: end };
    if (differs(step)) return { at: step, slidesUntil: null };
    start = step;
  }
  return null;
}

/** When the posted price next changes if no stock moves, and to what. Null if it holds for good. */
export function nextPriceChange(policy: Policy, state: SellingState): PriceChange | null {
  const unmoved = { ...state, lastPriceDay: state.lastPriceDay ?? state.day };
  const priceOn = (day: number): number => postedPrice(policy, { ...unmoved, day });
  const change = firstChange(DAYS, priceOn, state.day, [...stepDays(policy), policy.days]);
  return change && { day: change.at, price: priceOn(change.at) };
}
