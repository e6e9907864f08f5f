import { clamp } from '../../numerics/search.ts';
import type { Problem } from '../../problem/problem.ts';
import { bestPrice } from '../../rules/best-price.ts';
import type { SteadyPath } from './steady-path.ts';

/** Each gap is about this much wider than the one before it. */
const GAP_GROWTH = 0.11;
/** Limits for a tiny largest step, which would otherwise ask for thousands of levels. */
const MOST_BELOW = 32;
const MOST_ABOVE = 88;
/** The finest gap is this part of the luck in sales, 1/√sales: a ladder has no use for smaller corrections. */
const GAP_IN_LUCK = 0.25;
/** Missing the best share by half of the widest gap costs about 0.01%; the narrowest keeps the levels few. */
const [NARROWEST_GAP, WIDEST_GAP] = [0.002, 0.03];
/** A ladder opens under the steady price, to leave room to climb: at most by this gap plus so many times the luck. */
const OPENING_ROOM = { gap: 0.05, lucks: 3 };
/** The highest level finds this many buyers in the whole season, which is dear enough for any last unit. */
const BUYERS_AT_TOP = 0.02;

/** The gap between the levels that are used most, as a change in the log of the share who buy. */
export function finestGap({ sales }: SteadyPath): number {
  return clamp(GAP_IN_LUCK / Math.sqrt(sales), NARROWEST_GAP, WIDEST_GAP);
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
export function cornerBetween({ curve, prices, salvage }: Problem, low: number, high: number): number[] {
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
export function priceLevels(
  problem: Problem,
  steady: SteadyPath,
  fixedPrice: number,
  slide: number,
): number[] {
  const { curve, prices, arrivals, stock, floor, days, startDay } = problem;
  const logShare = (price: number): number => Math.log(curve.share(price));
  const finest = finestGap(steady);
  const centres = [steady.first, steady.last, fixedPrice];
  const gapAt = (price: number): number =>
    finest + GAP_GROWTH * Math.min(...centres.map((centre) => Math.abs(logShare(price) - logShare(centre))));

  const start = Math.min(...centres);
  const room = OPENING_ROOM.gap + OPENING_ROOM.lucks / Math.sqrt(stock);
  const lowestOpening = Math.max(floor, priceAway(problem, start, -room));
  const lowest = Math.max(steady.lowest, prices.atOrBelow(lowestOpening - slide * (days - startDay)));
  const levels = [start];
  while (levels.length <= MOST_BELOW && levels[0] > lowest) {
    const withinStep = prices.atOrAbove(levels[0] / (1 + prices.maxStep) + (problem.unrounded ? 1e-9 : 0));
    const away = priceAway(problem, levels[0], -gapAt(levels[0]));
    levels.unshift(Math.max(lowest, away, withinStep < levels[0] ? withinStep : 0));
  }

  const leastShare = Math.min(BUYERS_AT_TOP / arrivals, curve.share(Math.max(...centres)) / 2);
  const stops = [fixedPrice, prices.atOrAbove(floor)];
  for (let price = start, added = 0; added < MOST_ABOVE && curve.share(price) > leastShare; added++) {
    const gap = gapAt(price);
    const withinStep = prices.stepFrom(price);
    let next = Math.min(priceAway(problem, price, gap), withinStep > price ? withinStep : Infinity);
    // A gap must not step over a price that has to be a level. The closing price may be a corner of the curve.
    const passed = [...stops, steady.last].filter((stop) => stop > price && stop < next);
    next = Math.min(next, ...passed);
    if (next <= price || curve.share(next) === 0) break;
    levels.push((price = next));
  }

  const corners = levels.slice(1).flatMap((high, i) => cornerBetween(problem, levels[i], high));
  return [...new Set([...levels, ...corners, ...stops.filter((stop) => stop >= levels[0])])].sort(
    (a, b) => a - b,
  );
}
