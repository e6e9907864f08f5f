import { clamp } from '../../numerics/search.ts';
import type { Problem } from '../../problem/problem.ts';
import type { LadderJudge, RungMargin } from '../../projection/ladder-profit.ts';
import { groupFromLastUnit, mergeRungs, type StockRungs } from '../../schedules/stock-rungs.ts';
import { levelPathFinder, levelsNear } from '../shared/level-path.ts';

const ROUNDS = 5;
const BISECTIONS = 14;
const GRID_LEVELS = 56;

/** Levels closer than this gain nothing that the local search afterwards does not find. */
const FINEST_RISE = 0.006;

/** Early units all have the same cost. A slight tilt lets a ladder change price among them, not only all at once. */
const TILT = 0.004;

/** A group is this wide at the last unit (in √stock), grows by this much for each unit after it, and stops at this part of the stock. */
const GROUP_WIDTH = { last: 1 / 8, growth: 1 / 5, most: 1 / 16 };
/** Under a step this small a ladder needs many rises, and so this many times more groups. */
const SMALL_STEP = { under: 0.05, fineness: 3 };
/** The first round changes sales by this part of their luck, 1/√stock, and each later one by half as much. */
const FIRST_CHANGE = 0.25;

/** The best ladder is nearly flat until the last few √stock units, so groups are narrow there. */
function groupsFor({ stock, prices }: Problem): number[] {
  const fineness = prices.maxStep < SMALL_STEP.under ? SMALL_STEP.fineness : 1;
  return groupFromLastUnit(
    stock,
    (after) =>
      Math.min(GROUP_WIDTH.last * Math.sqrt(stock) + GROUP_WIDTH.growth * after, GROUP_WIDTH.most * stock) /
      fineness,
  );
}

/** Where profit peaks, for costs from the salvage value to well above the best single price. */
export function peaksAround({ curve, salvage }: Problem, fixedPrice: number): number[] {
  return [0, 0.5, 0.75, 1, 1.5]
    .flatMap((part) => curve.peaks(salvage + part * (fixedPrice - salvage)))
    .filter((price) => price >= salvage && price < Infinity);
}

/** Prices that sell from twice to an eighth as fast as the best single price, and the curve's other peaks. */
function levelsFor(problem: Problem, fixedPrice: number): number[] {
  const { curve, salvage, stock, prices } = problem;
  const share = curve.share(fixedPrice);
  const grid = Array.from({ length: GRID_LEVELS + 1 }, (_, i) => 2 * share * 16 ** (-i / GRID_LEVELS))
    .filter((target) => target < 1)
    .map((target) => curve.priceAt(target));
  const useful = grid.filter((price) => price >= salvage && price < Infinity);
  const wanted = [fixedPrice, ...useful, ...peaksAround(problem, fixedPrice)];
  // A ladder that passes the best single price cannot get further from it than one step for each unit.
  const climb = (1 + prices.maxStep) ** stock;
  return levelsNear(
    problem,
    wanted.map((price) => clamp(price, fixedPrice / climb, fixedPrice * climb)),
    clamp(Math.floor(prices.maxStep / FINEST_RISE), 1, 4),
  );
}

/**
 * Each round prices every group against what a sale there gives up later, under all the rules at once. Those
 * costs hold only while the total of sales does, so they are shifted together until that total is on target.
 */
export function ladderByMargins(problem: Problem, judge: LadderJudge, fixedPrice: number): StockRungs {
  const units = groupsFor(problem);
  const levels = levelsFor(problem, fixedPrice);
  const shares = levels.map((price) => problem.curve.share(price));
  const findPath = levelPathFinder(problem, levels, units.length);
  const salesOf = (prices: number[], margins: RungMargin[]): number =>
    prices.reduce((sum, price, group) => sum + margins[group].arrivals * problem.curve.share(price), 0);

  /** The ladders that sell just under and just over `sales`. */
  function laddersAround(sales: number, margins: RungMargin[]): number[][] {
    const markup = fixedPrice - Math.min(margins[0].cost, fixedPrice * (1 - 1e-9));
    const sides = new Map<boolean, number[]>();
    // The scale is fine near no shift, yet reaches the costs at which another hump of the curve takes over.
    let high = Math.asinh(fixedPrice / markup);
    let low = -high;
    for (let i = 0; i < BISECTIONS; i++) {
      const middle = (low + high) / 2;
      const shift = markup * Math.sinh(middle);
      const tilt = TILT * markup * Math.cosh(middle);
      const prices = findPath((group, gain) => {
        const { arrivals, cost } = margins[group];
        const shifted = cost + shift + tilt * (group / units.length);
        for (let level = 0; level < gain.length; level++) {
          gain[level] = arrivals * shares[level] * (levels[level] - shifted);
        }
      });
      const fast = salesOf(prices, margins) > sales;
      [low, high] = fast ? [middle, high] : [low, middle];
      sides.set(fast, prices);
    }
    return [...sides.values()];
  }

  let best = units.map(() => fixedPrice);
  let most = judge.profit({ units, prices: best });
  let margins = judge.margins({ units, prices: best });
  for (let round = 0; round < ROUNDS; round++) {
    const sales = salesOf(best, margins);
    const change = FIRST_CHANGE / Math.sqrt(problem.stock) / 2 ** round;
    let [leader, leading] = [best, -Infinity];
    for (const prices of [1 + change, 1 - change].flatMap((factor) =>
      laddersAround(sales * factor, margins),
    )) {
      const profit = judge.profit(mergeRungs({ units, prices }));
      if (profit > leading) [leader, leading] = [prices, profit];
    }
    if (leading > most) [best, most] = [leader, leading];
    // Averaging damps the swing between a ladder and the costs that it causes.
    const earlier = margins;
    margins = judge.margins({ units, prices: leader }).map(({ arrivals, cost }, group) => ({
      arrivals: (arrivals + earlier[group].arrivals) / 2,
      cost: (cost + earlier[group].cost) / 2,
    }));
  }
  return mergeRungs({ units, prices: best });
}
