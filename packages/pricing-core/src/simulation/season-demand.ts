import { beliefAfter, type DemandFactors, factorsAt } from '../market/belief.ts';
import { normalTailInverse } from '../numerics/normal.ts';
import { Random } from '../numerics/random.ts';
import { clamp } from '../numerics/search.ts';
import { curveOf, type Stage } from './stage.ts';

/** Multiples of the plastic number's inverse powers fill a square evenly, however many are taken (Roberts' R2). */
const STRIDES = [0.7548776662466927, 0.5698402909980532];
const EDGE = 1e-9;

/**
 * Each run's demand factors. They decide most of a season's revenue, so the runs are spread evenly over them and not
 * drawn one by one: a mean of few runs is then far nearer the truth. The seed shifts the whole pattern.
 */
export function createFactors(stage: Stage, stream: number): (run: number) => DemandFactors {
  const belief = beliefAfter(stage.market, curveOf(stage), stage.start?.seen);
  const random = new Random(stage.seed, stream, -1);
  const shifts = STRIDES.map(() => random.next());
  const score = (run: number, axis: number) =>
    normalTailInverse(clamp((shifts[axis] + run * STRIDES[axis]) % 1, EDGE, 1 - EDGE));
  return (run) => factorsAt(belief, score(run, 0), score(run, 1));
}
