/*
 * With T_k the time of the kth sale, a sum of exponential waits at the rates arrivals × S(p_1), …, arrivals × S(p_k):
 *
 *     max over p_1 ≤ p_2 ≤ … of Σ (p_k − salvage) × P(T_k ≤ the season).
 *
 * The ladder may not look at the date, so no induction applies: good starting ladders are improved by local search.
 */
import { openingPrices, type Problem } from '../../problem/problem.ts';
import { createJudge, type LadderJudge } from '../../projection/ladder-profit.ts';
import { mergeRungs, type StockRungs } from '../../schedules/stock-rungs.ts';
import { bestFixedPrice } from '../fixed/fixed.ts';
import { climbsWithinRules } from '../shared/level-path.ts';
import type { Plan } from '../shared/plan.ts';
import { stockPlan } from '../shared/stock-plan.ts';
import { bestPair } from './best-pair.ts';
import { ladderByMargins } from './by-margins.ts';
import { polishLadder } from './polish.ts';

const MOST_STEPPING_STONES = 200;

/** Makes each rise that is too large in steps of one unit. */
function withSteppingStones(problem: Problem, { units, prices }: StockRungs): StockRungs {
  const ladder: StockRungs = { units: [], prices: [] };
  let ceiling = openingPrices(problem).highest;
  prices.forEach((wanted, i) => {
    for (let left = units[i]; left > 0;) {
      const price = Math.min(wanted, ceiling);
      const count = price < wanted && ladder.units.length < MOST_STEPPING_STONES ? 1 : left;
      ladder.units.push(count);
      ladder.prices.push(price);
      left -= count;
      ceiling = problem.prices.stepFrom(price);
    }
  });
  return mergeRungs(ladder);
}

/** Rules and drawn curves can part the good ladders into separate hills, so the search starts on several. */
function startingLadders(problem: Problem, judge: LadderJudge, fixedPrice: number): StockRungs[] {
  const { prices } = problem;
  const starts = [ladderByMargins(problem, judge, fixedPrice)];
  const pair = bestPair(problem, judge, fixedPrice);
  if (pair.units.length > 1 || prices.maxRungs < Infinity) starts.push(pair);
  if (prices.maxStep < Infinity) {
    const anyStep = { ...problem, prices: { ...prices, maxStep: Infinity, stepFrom: () => prices.highest } };
    starts.push(withSteppingStones(problem, bestStockRungs(anyStep)));
  }
  return starts.filter((start) => climbsWithinRules(problem, start));
}

/** The best ladder that depends on stock alone and never falls. It never earns less than the best single price. */
export function bestStockRungs(problem: Problem): StockRungs {
  const { stock, curve, salvage, prices } = problem;
  const fixedPrice = bestFixedPrice(problem);
  const fixed = { units: [stock], prices: [fixedPrice] };
  if (stock === 1 || prices.maxRungs === 1 || fixedPrice <= salvage || curve.share(fixedPrice) === 0)
    return fixed;
  const judge = createJudge(problem);
  return startingLadders(problem, judge, fixedPrice)
    .map((start) => polishLadder(problem, judge, start))
    .reduce(
      (best, ladder) => (judge.profit(ladder) > judge.profit(best) * (1 + 1e-8) ? ladder : best),
      fixed,
    );
}

/** The recommendation asks for this ladder, and then again through the paced one. */
const solved = new WeakMap<Problem, Plan>();

export function solveStockLadder(problem: Problem): Plan {
  const plan = solved.get(problem) ?? stockPlan(problem, 'STOCK_LADDER', bestStockRungs(problem));
  solved.set(problem, plan);
  return plan;
}
