import { clamp } from '../../numerics/search.ts';
import type { RealProblem } from '../../problem/problem.ts';
import type { FactorSpace } from '../../projection/factor-points.ts';
import type { Resolution } from './lattice.ts';

export interface Effort {
  coarse: Resolution & { turns: number };
  fine: Resolution & { turns: number };
  levels: number;
  /** Sets of prices to try where the rules allow few. */
  trials: number;
}

/** Without doubt there is one factor, which leaves time for a fine lattice. */
const CERTAIN: Effort = {
  coarse: { factors: 1, periods: 32, nodes: 40, turns: 4 },
  fine: { factors: 1, periods: 96, nodes: 100, turns: 3 },
  levels: 32,
  trials: 60,
};
const DOUBTFUL: Effort = {
  coarse: { factors: 12, periods: 14, nodes: 22, turns: 8 },
  fine: { factors: 20, periods: 30, nodes: 40, turns: 3 },
  levels: 20,
  trials: 50,
};
/** More units tell more about demand, so above this stock each axis grows by the fourth root, up to a limit. */
const GROWTH = { fromStock: 100, most: 1.8 };

export function effortFor({ stock, real }: RealProblem, space: FactorSpace): Effort {
  const effort = space.dimensions === 0 ? CERTAIN : DOUBTFUL;
  if (real.rough) return { ...effort, fine: { ...effort.coarse, turns: 2 }, trials: effort.trials / 4 };
  const growth = clamp((stock / GROWTH.fromStock) ** 0.25, 1, GROWTH.most);
  const [factors, periods, nodes] = (['factors', 'periods', 'nodes'] as const).map((axis) =>
    Math.round(growth * effort.fine[axis]),
  );
  return { ...effort, fine: { ...effort.fine, factors, periods, nodes } };
}
