import { positive, record } from '../../input/fields.ts';
import { normalDensity, normalTail, normalTailInverse } from '../../numerics/normal.ts';
import { increasingRoot } from '../../numerics/root.ts';
import type { CurveFamily } from '../demand-curve.ts';

/** Past this sigma the virtual value dips: it is the least value of 2·hazard(z) − z. */
const WIDEST_REGULAR = 1.5176;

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
      peaks: (cost) => {
        const low = cost > 0 ? Math.max(-8, score(cost)) : -8;
        const high = Math.max(low, 2 * sigma) + 3;
        const excess = (z: number): number =>
          (1 - cost / (median * Math.exp(sigma * z))) / millsRatio(z) - sigma;
        return [median * Math.exp(sigma * increasingRoot(excess, low, high))];
      },
      regular: sigma <= WIDEST_REGULAR,
    };
  },
};
