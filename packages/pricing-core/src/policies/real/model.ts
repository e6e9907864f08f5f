import { firstIndex } from '../../numerics/search.ts';
import type { RealProblem } from '../../problem/problem.ts';
import type { Lattice } from './lattice.ts';
import { StockMoves } from './stock-moves.ts';

/** A lattice with its prices: all that a pass over a real season needs. */
export interface Model {
  problem: RealProblem;
  lattice: Lattice;
  levels: number[];
  /** How far the price may fall a day. */
  slide: number;
  /** Would-be buyers for each arrival, by factor and level. */
  demand: number[][];
  /** For each period and level: where the price has slid to by the next, as a level and the way on to the one above. */
  slidTo: { level: number; along: number }[][];
  moves: StockMoves;
}

export function buildModel(problem: RealProblem, lattice: Lattice, levels: number[], slide: number): Model {
  const demand = lattice.factors.map(({ traffic, willingnessToPay }) =>
    levels.map((price) => traffic * problem.curve.share(price / willingnessToPay)),
  );
  const placeOf = (price: number): { level: number; along: number } => {
    const level = Math.max(0, firstIndex(levels.length, (i) => levels[i] > price) - 1);
    return {
      level,
      along: price > levels[level] ? (price - levels[level]) / (levels[level + 1] - levels[level]) : 0,
    };
  };
  const slidTo = lattice.periods.map(({ days }) => levels.map((price) => placeOf(price - slide * days)));
  return { problem, lattice, levels, slide, demand, slidTo, moves: new StockMoves(lattice) };
}

/** What a unit that leaves the stock for the period earns over its salvage value, net of refunds. */
export function netMargin({ problem, lattice, levels }: Model, period: number, level: number): number {
  const kept = 1 - problem.real.returns.share;
  return (kept * (levels[level] - problem.salvage)) / lattice.periods[period].netShare;
}
