import { normalDensity, normalTail, normalTailInverse } from '../../numerics/normal.ts';
import { SolverError } from '../../validation/errors.ts';
import { positive, record } from '../../validation/fields.ts';
import type { CurveFamily } from './demand-curve.ts';

/** Past this sigma the virtual value dips: it is the least value of 2·hazard(z) − z. */
const WIDEST_REGULAR = 1.5176;

const MAX_STEPS = 200;

/** Tail over density. Both underflow far out, where the continued fraction takes over. */
function millsRatio(z: number): number {
  return z > 30 ? 1 / (z + 1 / (z + 2 / (z + 3 / (z + 4 / z)))) : normalTail(z) / normalDensity(z);
}

export const lognormal: CurveFamily<{ median: number; sigma: number }> = {
  schema: record({ median: positive(), sigma: positive(10) }),
  create: ({ median, sigma }) => {
    const score = (price: number): number => Math.log(price / median) / sigma;
    return {
      share: (price) => (price > 0 ? normalTail(score(price)) : 1),
      density: (price) => (price > 0 ? normalDensity(score(price)) / (price * sigma) : 0),
      priceAt: (share) => median * Math.exp(sigma * normalTailInverse(share)),
      // 1 − cost/price − sigma·millsRatio rises and is concave in the score, so after one step Newton's method
      // stays left of the root and only climbs.
      peaks: (cost) => {
        const low = cost > 0 ? Math.max(-8, score(cost)) : -8;
        let z = Math.max(low, 0);
        for (let step = 0; step < MAX_STEPS; step++) {
          const [costShare, mills] = [cost / (median * Math.exp(sigma * z)), millsRatio(z)];
          const move = (sigma * mills + costShare - 1) / (sigma * (costShare + 1 - z * mills));
          z = Math.max(low, z + move);
          if (step > 0 && move < 1e-8 * Math.max(1, Math.abs(z))) return [median * Math.exp(sigma * z)];
        }
        throw new SolverError('The best price on the lognormal curve did not converge.');
      },
      regular: sigma <= WIDEST_REGULAR,
    };
  },
};
