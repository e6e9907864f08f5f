import { normalDensity, normalTail, normalTailInverse } from '../../numerics/normal.ts';
import { SolverError } from '../../validation/errors.ts';
import { positive, record } from '../../validation/fields.ts';
import type { FormulaDefinition } from './curve-definition.ts';

/** Past this sigma the virtual value dips: it is the least value of 2·hazard(z) − z. */
const WIDEST_REGULAR = 1.5176;

const MAX_STEPS = 200;
/** The normal tail and density underflow a little past this score. */
const FAR_TAIL = 30;
/** Under this score, all shoppers would pay, to double precision. */
const LOWEST_SCORE = -8;

/** Tail over density. Both underflow far out, where the continued fraction takes over. */
function millsRatio(z: number): number {
  return z > FAR_TAIL ? 1 / (z + 1 / (z + 2 / (z + 3 / (z + 4 / z)))) : normalTail(z) / normalDensity(z);
}

function logNormalTail(z: number): number {
  return z > FAR_TAIL ? -(z * z) / 2 - Math.log(z * Math.sqrt(2 * Math.PI)) : Math.log(normalTail(z));
}

export const lognormal: FormulaDefinition<'median' | 'sigma'> = {
  label: 'Long tail (lognormal)',
  description: 'A typical price, with a long tail above it.',
  formula: 'The logarithm of what a shopper would pay is normal.',
  parameters: {
    median: { label: 'Half would pay', description: 'Half would pay this.', money: true },
    sigma: { label: 'Spread', description: 'The standard deviation of the logarithm.' },
  },
  around: (price) => ({ median: price, sigma: 0.3 }),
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
        const low = cost > 0 ? Math.max(LOWEST_SCORE, score(cost)) : LOWEST_SCORE;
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
  fitting: {
    description: 'Values with a long upper tail.',
    // The shape is the mean price's normal score among shoppers' values: from 99% who would pay it to 0.02%.
    shape: { low: -2.5, usual: 0, high: 3.5 },
    logShare: (elasticity, score) => {
      const slope = elasticity * millsRatio(score);
      return (ratio) => logNormalTail(score + slope * Math.log(ratio));
    },
    toParameters: (elasticity, score, { mean }) => {
      const sigma = 1 / (elasticity * millsRatio(score));
      return { median: mean * Math.exp(-sigma * score), sigma };
    },
  },
};
