import { clamp } from '../../numerics/search.ts';
import type { RealProblem } from '../../problem/problem.ts';
import type { FactorSpace } from '../../projection/factor-points.ts';
import type { Resolution } from './lattice.ts';

/** One round of the search: its lattice, and the most turns to take on it. */
export interface Round extends Resolution {
  turns: number;
}

export interface Effort {
  outline: Round;
  draft: Round & { levels: number };
  finish: Round & { levels: number };
  /** Sets of prices to try where the rules allow few. */
  trials: number;
}

// Tuned on the reference markets, where doubling any one figure gains under 0.1%.
const DOUBTFUL: Effort = {
  outline: { factors: 12, periods: 12, nodes: 20, turns: 3 },
  draft: { factors: 16, periods: 18, nodes: 26, turns: 4, levels: 16 },
  finish: { factors: 21, periods: 28, nodes: 36, turns: 2, levels: 26 },
  trials: 24,
};
/** Without doubt there is one factor, which leaves time for a fine lattice. */
const CERTAIN: Effort = {
  outline: { factors: 1, periods: 16, nodes: 24, turns: 3 },
  draft: { factors: 1, periods: 40, nodes: 60, turns: 3, levels: 16 },
  finish: { factors: 1, periods: 96, nodes: 120, turns: 2, levels: 32 },
  trials: 60,
};
/**
 * More units and wider doubt each let a season tell more markets apart. Above these, the lattices grow with the
 * fourth root of the stock and the root of the spread, up to a limit that keeps a solve near a second.
 */
const GROWTH = { stock: 100, spread: 0.9, most: 1.8 };
const ROUGH_TRIALS = 8;
/** With few levels the factors are multiplied, by at most so much, and keeping a pass this many times cheaper. */
const MORE_FACTORS = { most: 2.2, cost: 1.5 };

function grown<Sized extends Round>(round: Sized, growth: number): Sized {
  const scaled = (axis: keyof Round): number => Math.round(growth * round[axis]);
  return {
    ...round,
    factors: scaled('factors'),
    periods: scaled('periods'),
    nodes: scaled('nodes'),
    turns: scaled('turns'),
  };
}

export function effortFor({ stock, real }: RealProblem, space: FactorSpace): Effort {
  const effort = space.dimensions === 0 ? CERTAIN : DOUBTFUL;
  if (real.rough) return { ...effort, finish: { ...effort.draft, turns: 1 }, trials: ROUGH_TRIALS };
  const byStock = Math.max(1, stock / GROWTH.stock) ** 0.25;
  const growth = clamp(byStock * Math.sqrt(Math.max(1, space.spread / GROWTH.spread)), 1, GROWTH.most);
  return { ...effort, draft: grown(effort.draft, growth), finish: grown(effort.finish, growth) };
}

/** Few factors leave ripples in the value, which a search over prices would settle in. Few levels leave time for more. */
export function forFewLevels(round: Round, levels: number): Round {
  const more =
    round.factors === 1 ? 1 : clamp(DOUBTFUL.draft.levels / levels / MORE_FACTORS.cost, 1, MORE_FACTORS.most);
  return { ...round, factors: Math.round(more * round.factors) };
}
