import { firstIndex } from '../../numerics/search.ts';
import { type Problem, risingPrices } from '../../problem/problem.ts';
import type { LadderJudge } from '../../projection/ladder-profit.ts';
import type { StockRungs } from '../../schedules/stock-rungs.ts';
import { climbsWithinRules } from '../shared/level-path.ts';
import { peaksAround } from './by-margins.ts';

/** Every pair of them is tried, so the work grows with the square. */
const MOST_PRICES = 14;
/** At a large stock, one unit more changes revenue by less than its rounding, so only this many splits are tried. */
const MOST_SPLITS = 500;

/** Every allowed price if they are few, else a drawn curve's peaks. Other markets have a single hill. */
function distantPrices(problem: Problem, fixedPrice: number): number[] {
  const allowed = risingPrices(problem);
  const all = [allowed.lowest];
  while (all.length <= MOST_PRICES && all[0] < allowed.highest) all.unshift(allowed.atOrAbove(all[0] + 1));
  if (all.length <= MOST_PRICES) return all;
  if (!problem.curve.corners) return [];
  const peaks = [...new Set(peaksAround(problem, fixedPrice).map((peak) => allowed.atOrBelow(peak)))];
  const every = Math.ceil(peaks.length / MOST_PRICES);
  return [fixedPrice, ...peaks.sort((a, b) => a - b).filter((_, i) => i % every === 0)];
}

/** The best ladder of two prices that lie far apart, which small changes to a good ladder would not reach. */
export function bestPair(problem: Problem, judge: LadderJudge, fixedPrice: number): StockRungs {
  const { stock } = problem;
  const candidates = distantPrices(problem, fixedPrice);
  let best: StockRungs = { units: [stock], prices: [fixedPrice] };
  let most = -Infinity;
  const stride = Math.ceil(stock / MOST_SPLITS);
  for (const prices of candidates.flatMap((low) => candidates.map((high) => [low, high]))) {
    const splitAt = (i: number): StockRungs => ({ units: [1 + i * stride, stock - 1 - i * stride], prices });
    if (!climbsWithinRules(problem, splitAt(0))) continue;
    const peaked = (i: number): boolean => judge.profit(splitAt(i + 1)) <= judge.profit(splitAt(i));
    const ladder = splitAt(firstIndex(Math.floor((stock - 2) / stride), peaked));
    const profit = judge.profit(ladder);
    if (profit > most) [best, most] = [ladder, profit];
  }
  return best;
}
