/*
 * The best table for a season whose demand is not known. A seller who cannot see the factors has no induction of
 * her own, so the table is improved by turns: a forward pass finds which factors lead to each (period, stock, last
 * price), and a backward pass gives each (period, stock) the rung that is best against them. Quick turns on a coarse
 * lattice find the shape and the prices that matter, and each finer lattice starts from the table before.
 */
import type { RealProblem } from '../../problem/problem.ts';
import type { FactorSpace } from '../../projection/factor-points.ts';
import { effortFor, forFewLevels, type Round } from './effort.ts';
import { buildLattice } from './lattice.ts';
import { buildModel, type Model } from './model.ts';
import { ascending, firstLevels, levelsWhereSold, snapLevels, withCorners } from './place-levels.ts';
import { polishLevels } from './polish-levels.ts';
import { allowedClimb, withinClimb } from './stepping-stones.ts';
import type { Table } from './table.ts';
import { carryOver, improve, type Trial, tryTable } from './turns.ts';

/** The largest step shapes the ladder once its rises take this share of the stock. */
const SLOW_CLIMB = 0.2;
/** The first guess takes a level once the stock is behind an even pace by this power of its ratio of shares. */
const GUESSED_LEAD = 0.2;

/** Opens at the lowest level, and reaches each higher one as sales get further ahead of an even pace. */
function openingGuess({ problem, lattice, levels, demand }: Model): Table {
  const middle = demand[demand.length >> 1];
  const sales = Math.min(problem.stock, middle[0] * problem.arrivals);
  const elapsed = lattice.periods.map((period) => period.elapsed);
  const thresholds = elapsed.map((moment) =>
    Float64Array.from(levels, (_, level) => {
      const ahead = 1 - (middle[0] > 0 ? middle[level] / middle[0] : 0) ** GUESSED_LEAD;
      return problem.stock - sales * (moment + (1 - moment) * ahead);
    }),
  );
  return { levels, elapsed, thresholds };
}

/** Whether the rules leave fewer prices than `levels`, or make the climb through them take much of the stock. */
function rulesBind({ prices, stock }: RealProblem, levels: number[]): boolean {
  const rises = Math.log(levels[levels.length - 1] / levels[0]) / Math.log1p(prices.maxStep);
  return rises > SLOW_CLIMB * stock || withinClimb(prices, levels).at(-1) !== levels.at(-1);
}

/** `problem.prices` must be those that the ladder may post, and `slide` how far it may fall a day. */
export function bestTable(
  problem: RealProblem,
  space: FactorSpace,
  fixedPrice: number,
  slide: number,
): Trial {
  const { prices, floor } = problem;
  const effort = effortFor(problem, space);
  // The first rounds only find where the sales are, and are not held to the largest step.
  const anyStep = { ...problem, prices: { ...prices, maxStep: Infinity } };
  const modelOn = (round: Round, levels: number[], of = problem): Model =>
    buildModel(of, buildLattice(of, space, round, levels[0]), levels, slide);
  const takeRound = (round: Round, from: Trial, levels: number[], of = problem): Trial =>
    improve(carryOver(from.table, modelOn(round, levels, of)), round.turns);
  const placed = ({ table, course }: Trial, count: number, beyond: number): number[] =>
    snapLevels(problem, prices, levelsWhereSold(table.levels, course.takings, count, beyond));
  // A slide starts from the posted price, and so does the climb under a largest step.
  const posted = floor > 0 && (slide > 0 || prices.maxStep < Infinity) ? [prices.atOrBelow(floor)] : [];
  const freelyPlaced = (from: Trial, count: number, beyond: number): number[] =>
    withCorners(problem, ascending([...placed(from, count, beyond), ...posted]));

  const wide = modelOn(
    effort.outline,
    withCorners(problem, firstLevels(problem, space, fixedPrice, slide)),
    anyStep,
  );
  const outline = improve(tryTable(wide, openingGuess(wide)), effort.outline.turns);
  // The outline's long first period makes it open too high, so the draft reaches further.
  const draft = takeRound(effort.draft, outline, freelyPlaced(outline, effort.draft.levels, 2), anyStep);
  const levels = freelyPlaced(draft, effort.finish.levels, 1);
  if (!rulesBind(problem, levels)) return takeRound(effort.finish, draft, levels);

  const wanted = placed(draft, Math.min(prices.maxRungs, effort.draft.levels), 0);
  const few = allowedClimb(problem, wanted, fixedPrice);
  const first = takeRound(forFewLevels({ ...effort.draft, turns: 2 }, few.length), draft, few);
  const polished = polishLevels(first, effort.trials);
  return takeRound(forFewLevels(effort.finish, few.length), polished, polished.table.levels);
}
