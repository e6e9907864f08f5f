import { clamp } from '../../numerics/search.ts';
import type { Problem } from '../../problem/problem.ts';
import { bestPrice } from '../../rules/best-price.ts';
import type { Pace } from './pace.ts';

/** Each gap is about this much wider than the one before it. */
const GAP_GROWTH = 0.11;
/** Limits for a tiny largest step, which would otherwise ask for thousands of levels. */
const MOST_BELOW = 32;
const MOST_ABOVE = 88;

/** The gap between the levels that are used most, as a change in the log of the share who buy. */
export function finestGap({ sales }: Pace): number {
  return clamp(0.25 / Math.sqrt(sales), 0.002, 0.03);
}

/** The allowed price that changes the log of the share who buy by about `−gap`; a different one if there is any. */
export function priceAway({ curve, prices, unrounded }: Problem, price: number, gap: number): number {
  const share = curve.share(price) * Math.exp(-gap);
  const aim = prices.atOrBelow(share < 1 ? curve.priceAt(share) : 0);
  const nudge = unrounded ? price * 1e-9 : 0.5;
  return gap > 0
    ? Math.max(aim, prices.atOrAbove(price + nudge))
    : Math.min(aim, prices.atOrBelow(price - nudge));
}

/** A corner of the curve between two levels, if pricing there beats both by more than a smooth curve would. */
function cornerBetween({ curve, prices, salvage }: Problem, low: number, high: number): number[] {
  const [more, fewer] = [curve.share(low), curve.share(high)];
  const unitValue = (more * low - fewer * high) / (more - fewer);
  if (!(more > fewer && unitValue >= salvage)) return [];
  const best = bestPrice(curve, prices, unitValue);
  const gain = (curve.share(best) * (best - unitValue)) / (more * (low - unitValue)) - 1;
  return best > low && best < high && gain > Math.log(more / fewer) ** 2 / 2 ? [best] : [];
}

/**
 * The prices that a ladder picks from: close together around those it expects to post, and ever further apart
 * out to the prices that surprising sales would call for. `fixedPrice` is among them, so no single price does better.
 */
export function priceLevels(problem: Problem, pace: Pace, fixedPrice: number, slide: number): number[] {
  const { curve, prices, arrivals, stock, floor, days, startDay } = problem;
  const logShare = (price: number): number => Math.log(curve.share(price));
  const finest = finestGap(pace);
  const centres = [pace.first, pace.last, fixedPrice];
  const gapAt = (price: number): number =>
    finest + GAP_GROWTH * Math.min(...centres.map((centre) => Math.abs(logShare(price) - logShare(centre))));

  const start = Math.min(...centres);
  const lowestOpening = Math.max(floor, priceAway(problem, start, -0.05 - 3 / Math.sqrt(stock)));
  const lowest = Math.max(pace.lowest, prices.atOrBelow(lowestOpening - slide * (days - startDay)));
  const levels = [start];
  while (levels.length <= MOST_BELOW && levels[0] > lowest) {
    const withinStep = prices.atOrAbove(levels[0] / (1 + prices.maxStep) + (problem.unrounded ? 1e-9 : 0));
    const away = priceAway(problem, levels[0], -gapAt(levels[0]));
    levels.unshift(Math.max(lowest, away, withinStep < levels[0] ? withinStep : 0));
  }

  // The last unit on the first day is priced for a few buyers in the season; heavy tails ask for fewer.
  const leastShare = Math.min(0.02 / arrivals, curve.share(Math.max(...centres)) / 2);
  const stops = [fixedPrice, prices.atOrAbove(floor)];
  for (let price = start, added = 0; added < MOST_ABOVE && curve.share(price) > leastShare; added++) {
    const gap = gapAt(price);
    const withinStep = prices.stepFrom(price);
    let next = Math.min(priceAway(problem, price, gap), withinStep > price ? withinStep : Infinity);
    // The pace's own prices matter where they are corners, which is where they differ.
    const passed = [...stops, pace.last].filter((stop) => stop > price && stop < next);
    next = Math.min(next, ...passed);
    if (next <= price || curve.share(next) === 0) break;
    levels.push((price = next));
  }

  const corners = levels.slice(1).flatMap((high, i) => cornerBetween(problem, levels[i], high));
  return [...new Set([...levels, ...corners, ...stops.filter((stop) => stop >= levels[0])])].sort(
    (a, b) => a - b,
  );
}
