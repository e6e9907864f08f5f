/*
 * The ladder of Chen and Farias, with β the discount for each arrival and x units left:
 *
 *     β J(x) = max over p of S(p) × (p − salvage − (J(x) − J(x−1))),      J(0) = 0.
 */
import { type Problem, risingPrices } from '../../problem/problem.ts';
import { bestPrice } from '../../rules/best-price.ts';
import { groupFromLastUnit, mergeRungs, type StockRungs } from '../../schedules/stock-rungs.ts';
import { SolverError } from '../../validation/errors.ts';
import { climbsWithinRules, levelPathFinder, levelsNear } from '../shared/level-path.ts';

const MAX_ITERATIONS = 2000;
const LEVELS_UNDER_RULES = 160;
/** Above 1, the levels crowd towards the opening price, at which most units sell. */
const LEVEL_CROWDING = 1.5;
/** Groups of 4% of the stock: the work under rules grows with groups × levels × rungs. */
const FINENESS_UNDER_RULES = 24;

/** Groups each about 1/`fineness` as wide as the stock after them: prices vary with the logarithm of stock. */
export function proportionalGroups(stock: number, fineness: number): number[] {
  return groupFromLastUnit(stock, (unitsAfter) => unitsAfter / fineness);
}

/** Solves for J from the last unit up. */
function freeLadder(problem: Problem, discount: number, units: number[]): StockRungs {
  const { curve, salvage } = problem;
  const allowed = risingPrices(problem);
  const prices = new Array<number>(units.length);
  let price = bestPrice(curve, allowed, salvage);
  let value = 0;
  for (let group = units.length - 1; group >= 0; group--) {
    // A group takes the price of its middle unit.
    const toMiddle = (units[group] + 1) / 2;
    const worthAt = (candidate: number): number => {
      const share = curve.share(candidate);
      return Math.max(0, (share * (candidate - salvage) - discount * value) / (discount * toMiddle + share));
    };
    // Policy iteration: a unit's worth rises to its limit, as fast as by Newton's method.
    let worth = worthAt(price);
    for (let iteration = 0; ; iteration++) {
      if (iteration === MAX_ITERATIONS) throw new SolverError('The discounted ladder did not converge.');
      const previous = price;
      price = bestPrice(curve, allowed, salvage + worth);
      if (price === previous) break;
      const gained = worthAt(price) - worth;
      worth += Math.max(0, gained);
      if (gained <= 1e-13 * (salvage + worth)) break;
    }
    value += units[group] * worth;
    // Rounding error must not open a fall between two nearly equal prices.
    prices[group] = Math.min(price, prices.at(group + 1) ?? Infinity);
  }
  return mergeRungs({ units, prices });
}

/** The same discounted value, maximised over the ladders that keep to the largest step and the most rungs. */
function ruledLadder(problem: Problem, discount: number, free: StockRungs): StockRungs {
  const { curve, salvage } = problem;
  const [lowest, highest] = [free.prices[0], free.prices[free.prices.length - 1]];
  const spread = Array.from(
    { length: LEVELS_UNDER_RULES + 1 },
    (_, i) => lowest * (highest / lowest) ** ((i / LEVELS_UNDER_RULES) ** LEVEL_CROWDING),
  );
  const levels = levelsNear(problem, [
    ...spread,
    ...(free.prices.length <= LEVELS_UNDER_RULES ? free.prices : []),
  ]);
  const shares = levels.map((price) => curve.share(price));
  const logDiscounts = shares.map((share) => -Math.log1p(discount / share));
  const units = proportionalGroups(problem.stock, FINENESS_UNDER_RULES);
  const prices = levelPathFinder(
    problem,
    levels,
    units.length,
  )((group, gain, carry) => {
    levels.forEach((price, level) => {
      const lost = -Math.expm1(units[group] * logDiscounts[level]);
      gain[level] = ((price - salvage) * shares[level] * lost) / discount;
      carry[level] = 1 - lost;
    });
  });
  return mergeRungs({ units, prices });
}

/** The paper's ladder, for a discount rate per day. It runs on the clock of arrivals, so traffic counts as even. */
export function discountedLadder(problem: Problem, discountRate: number, units: number[]): StockRungs {
  const discount = (discountRate * (problem.days - problem.startDay)) / problem.arrivals;
  const free = freeLadder(problem, discount, units);
  return climbsWithinRules(problem, free) ? free : ruledLadder(problem, discount, free);
}
