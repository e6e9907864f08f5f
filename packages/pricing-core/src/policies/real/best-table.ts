/*
 * The best table for a season whose demand is not known. A seller who cannot see the factors has no induction of
 * her own, so the table is improved by turns: a forward pass finds which factors lead to each (period, stock, last
 * price), and a backward pass gives each (period, stock) the rung that is best against them. Quick turns on a coarse
 * lattice find the shape and the prices that matter, and a few on a fine one finish it.
 */
import type { RealProblem } from '../../problem/problem.ts';
import type { FactorSpace } from '../../projection/factor-points.ts';
import { backward } from './backward.ts';
import { effortFor } from './effort.ts';
import { type Course, forward } from './forward.ts';
import { buildLattice, type Lattice } from './lattice.ts';
import { buildModel, type Model } from './model.ts';
import { ascending, firstLevels, levelsWhereSold, snapLevels, withCorners } from './place-levels.ts';
import { withinClimb } from './stepping-stones.ts';
import { regrid, type Table } from './table.ts';

export interface Trial {
  model: Model;
  table: Table;
  course: Course;
}

/** A turn that gains less than this is the last. */
const SETTLED = 1e-4;
/** Up to this many rungs, each is moved by itself. With more, where one stands hardly matters. */
const FEW_RUNGS = 8;
/** The first guess takes a level once the stock is behind an even pace by this power of its ratio of shares. */
const GUESSED_LEAD = 0.2;

function tryTable(model: Model, table: Table): Trial {
  return { model, table, course: forward(model, table) };
}

function carryOver(from: Table, model: Model): Trial {
  return tryTable(
    model,
    regrid(
      from,
      model.levels,
      model.lattice.periods.map(({ elapsed }) => elapsed),
    ),
  );
}

/** Takes at least one turn, as a table that was carried over need not keep the rules. */
function improve(start: Trial, turns: number): Trial {
  let best = tryTable(start.model, backward(start.model, start.course));
  for (let turn = 1, before = start.course.value; turn < turns; turn++) {
    if (Math.abs(best.course.value - before) < SETTLED * before) break;
    before = best.course.value;
    const next = tryTable(best.model, backward(best.model, best.course));
    if (next.course.value <= before) break;
    best = next;
  }
  return best;
}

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

/** Moves each level, those from it up, and all of them, while that pays. */
function polish(start: Trial, lattice: Lattice, trials: number): Trial {
  const { problem, slide } = start.model;
  const { prices } = problem;
  let best = start;
  const tried = new Set([start.table.levels.join()]);
  function attempt(moves: (level: number) => boolean, factor: number): boolean {
    const wanted = best.table.levels.map((price, level) =>
      moves(level) ? (factor > 1 ? prices.atOrAbove : prices.atOrBelow)(price * factor) : price,
    );
    const levels = withinClimb(prices, ascending(wanted));
    if (levels.length < best.table.levels.length || tried.has(levels.join()) || tried.size > trials)
      return false;
    tried.add(levels.join());
    const model = buildModel(problem, lattice, levels, slide);
    const next = tryTable(model, backward(model, best.course));
    if (next.course.value <= best.course.value) return false;
    best = next;
    return true;
  }

  const { levels } = start.table;
  const groups: ((level: number) => boolean)[] = [() => true];
  if (levels.length <= FEW_RUNGS) {
    groups.push(...levels.slice(1).map((_, from) => (level: number) => level > from));
    groups.push(...levels.slice(0, -1).map((_, at) => (level: number) => level === at));
  }
  const meanGap = Math.log(levels[levels.length - 1] / levels[0]) / (levels.length - 1);
  for (const part of [1 / 3, 1 / 6, 1 / 12]) {
    for (const group of groups) {
      for (const direction of [1, -1]) {
        let stride = direction * part * meanGap;
        const first = stride;
        while (attempt(group, Math.exp(stride))) stride *= 1.5;
        if (stride !== first) break;
      }
    }
  }
  return best;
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
  const wide = firstLevels(problem, space, fixedPrice, slide);
  const coarse = buildLattice(problem, space, effort.coarse, wide[0]);
  const outlineModel = buildModel(problem, coarse, wide, slide);
  const outline = improve(tryTable(outlineModel, openingGuess(outlineModel)), effort.coarse.turns);
  const placed = (count: number, beyond: number): number[] =>
    snapLevels(problem, prices, levelsWhereSold(wide, outline.course.takings, count, beyond));

  const posted = slide > 0 && floor > 0 ? [prices.atOrBelow(floor)] : [];
  let levels = withCorners(problem, ascending([...placed(effort.levels, 1), ...posted]));
  let guess = outline.table;
  if (levels.length > prices.maxRungs || withinClimb(prices, levels).at(-1) !== levels.at(-1)) {
    const wanted = placed(Math.min(prices.maxRungs, effort.levels), 0);
    const opening = floor > 0 ? Math.min(wanted[0], prices.stepFrom(floor)) : wanted[0];
    levels = withinClimb(prices, [opening, ...wanted.slice(1)]);
    if (levels.length > 1) {
      const first = improve(carryOver(guess, buildModel(problem, coarse, levels, slide)), 2);
      guess = polish(first, coarse, effort.trials).table;
      levels = guess.levels;
    }
  }
  const fine = buildLattice(problem, space, effort.fine, levels[0]);
  return improve(carryOver(guess, buildModel(problem, fine, levels, slide)), effort.fine.turns);
}
