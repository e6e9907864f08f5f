import { increasingRoot } from '../../numerics/root.ts';
import type { RealProblem } from '../../problem/problem.ts';
import { type FactorSpace, meanOver, spreadPoints } from '../../projection/factor-points.ts';
import { bestPrice, priceRange } from '../../rules/best-price.ts';
import type { PriceSet } from '../../rules/price-set.ts';
import { cornerBetween } from '../paced/levels.ts';

/** The first levels: so many under the best single price, and so many above it, each gap there wider than the last. */
const FIRST_LEVELS = { under: 4, above: 9, growth: 1.6 };
/**
 * How far they reach in the log of demand: a fixed part, and so many times the standard deviation of that log from
 * doubt and luck together. Upwards they must cover the last unit of the busiest season.
 */
const REACH = { under: { fixed: 0.1, deviations: 1.6 }, above: { fixed: 2.5, deviations: 2.5 } };
/** Up to the best single price, a gap wider than this ratio is split, into so many parts at most. */
const WIDEST_GAP = { ratio: 1.3, parts: 4 };
const FACTORS = 16;
/** Levels that take less of the revenue than this are not in use. */
const UNUSED = 2e-5;

export const ascending = (prices: number[]): number[] => [...new Set(prices)].sort((a, b) => a - b);

/** The allowed prices nearest to the ascending `wanted`. Where two would be the same, the later takes the next one. */
export function snapLevels({ unrounded }: RealProblem, prices: PriceSet, wanted: number[]): number[] {
  let last = 0;
  return ascending(
    wanted.map((price) => {
      const [below, above] = [prices.atOrBelow(price), prices.atOrAbove(price)];
      const nearest = price - below <= above - price ? below : above;
      return (last = nearest > last ? nearest : prices.atOrAbove(unrounded ? last * (1 + 1e-6) : last + 0.5));
    }),
  );
}

/** A few prices over the whole range that a season might call for. */
export function firstLevels(
  problem: RealProblem,
  space: FactorSpace,
  fixedPrice: number,
  slide: number,
): number[] {
  const { curve, prices, salvage, stock, arrivals, floor } = problem;
  const points = spreadPoints(space, FACTORS);
  const demandAt = (price: number): number =>
    meanOver(points, ({ traffic, willingnessToPay }) => traffic * curve.share(price / willingnessToPay));
  const demand = demandAt(fixedPrice);
  // No season gains by going under its best price for stock without end.
  const poorest = Math.min(...points.map(({ willingnessToPay }) => willingnessToPay));
  const unlimited = poorest * bestPrice(curve, priceRange(0, prices.highest / poorest), salvage / poorest);
  const lowest = Math.min(fixedPrice, prices.atOrBelow(unlimited));
  const priceAt = (gap: number): number => {
    const [from, to] = gap < 0 ? [lowest, fixedPrice] : [fixedPrice, prices.highest];
    const shortfall = (logRise: number): number =>
      demand * Math.exp(-gap) - demandAt(from * Math.exp(logRise));
    return from * Math.exp(increasingRoot(shortfall, 0, Math.log(to / from), 1e-4));
  };

  const deviation = Math.hypot(space.spread, 1 / Math.sqrt(Math.max(1, Math.min(stock, demand * arrivals))));
  const reach = ({ fixed, deviations }: { fixed: number; deviations: number }): number =>
    fixed + deviations * deviation;
  const { under, above, growth } = FIRST_LEVELS;
  // Across a dip in a drawn curve, or where sizes will be left over, the best opening may lie much further down.
  const farDown = curve.corners !== undefined || problem.real.sizes.length > 1 || slide > 0;
  const opening = priceAt(-reach(REACH.under));
  const wanted = [
    ...(farDown && lowest < opening ? [lowest, Math.sqrt(lowest * opening)] : []),
    ...Array.from({ length: under }, (_, i) => priceAt((-reach(REACH.under) * (under - i)) / under)),
    ...Array.from({ length: above }, (_, i) => priceAt(reach(REACH.above) * ((i + 1) / above) ** growth)),
  ];
  // Wide doubt about values flattens the mean demand, and would leave gaps that no single market could use.
  const between = ascending([...wanted, fixedPrice]).flatMap((price, i, all) => {
    const ratio = i > 0 && all[i - 1] <= fixedPrice ? price / all[i - 1] : 1;
    const parts = Math.min(WIDEST_GAP.parts, Math.ceil(Math.log(ratio) / Math.log(WIDEST_GAP.ratio)));
    return Array.from({ length: parts - 1 }, (_, part) => price / ratio ** ((part + 1) / parts));
  });
  const nearest = [...wanted, ...between].map((price) =>
    price > fixedPrice ? prices.atOrAbove(price) : prices.atOrBelow(price),
  );
  return ascending([...nearest, fixedPrice, ...(floor > 0 ? [prices.atOrBelow(floor)] : [])]);
}

/**
 * `count` prices for the sales that `takings` shows at each of `levels`. A price that is off by d loses in proportion to
 * d², so the best density of levels is the cube root of that of the sales. `beyond` more levels are covered at each end.
 */
export function levelsWhereSold(
  levels: number[],
  takings: Float64Array,
  count: number,
  beyond: number,
): number[] {
  const total = takings.reduce((sum, part) => sum + part, 0);
  const used = (part: number): boolean => part > UNUSED * total;
  const first = Math.max(0, takings.findIndex(used) - beyond);
  const last = Math.min(levels.length - 1, takings.findLastIndex(used) + beyond);
  if (last <= first) return [levels[first]];
  const reached = [0];
  for (let level = first; level < last; level++) {
    const sales = Math.max(0, takings[level] + takings[level + 1]) / total + UNUSED;
    reached.push(
      reached[level - first] + Math.cbrt(sales * Math.log(levels[level + 1] / levels[level]) ** 2),
    );
  }
  // With nothing beyond, the highest level stands in the middle of its sales, and not at their end.
  const step = reached[last - first] / (beyond > 0 ? count - 1 : count);
  let gap = 0;
  return Array.from({ length: count }, (_, i) => {
    while (gap + 2 < reached.length && reached[gap + 1] < i * step) gap++;
    const along = (i * step - reached[gap]) / (reached[gap + 1] - reached[gap]);
    return levels[first + gap] * (levels[first + gap + 1] / levels[first + gap]) ** along;
  });
}

/** Adds the corners of a drawn curve that are worth pricing at. */
export function withCorners(problem: RealProblem, levels: number[]): number[] {
  if (!problem.curve.corners) return levels;
  return ascending([
    ...levels,
    ...levels.slice(1).flatMap((high, i) => cornerBetween(problem, levels[i], high)),
  ]);
}
