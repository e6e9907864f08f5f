import { increasingRoot } from '../../numerics/root.ts';
import { positive, record } from '../../validation/fields.ts';
import type { FormulaDefinition } from './curve-definition.ts';

/** A fit holds S above e⁻⁴⁰³, so that one sale at an absurd price leaves the likelihood finite. */
const HIGHEST_LOG_HAZARD = 6;

export const weibull: FormulaDefinition<'shape' | 'scale'> = {
  label: 'Sharp drop (Weibull)',
  description: 'From a long tail to a sharp drop, by its shape.',
  formula: 'The share who would pay p is exp(−(p / scale)^shape).',
  parameters: {
    shape: { label: 'Sharpness', description: 'Higher means that shoppers are more alike.' },
    scale: { label: '37% would pay', description: '37% would pay this.', money: true },
  },
  around: (price) => ({ shape: 3, scale: price }),
  schema: record({ shape: positive(1000).min(0.05, 'must be at least 0.05'), scale: positive() }),
  create: ({ shape, scale }) => {
    const hazard = (price: number): number => (Math.max(0, price) / scale) ** shape;
    const monopolyPrice = scale * shape ** (-1 / shape);
    return {
      share: (price) => Math.exp(-hazard(price)),
      density: (price) => {
        const total = hazard(price);
        return price > 0 && total < Infinity ? (shape * total * Math.exp(-total)) / price : 0;
      },
      priceAt: (share) => scale * Math.abs(Math.log(share)) ** (1 / shape),
      peaks: (cost) => {
        const low = Math.max(cost, monopolyPrice);
        const high = Math.max(2 * cost, monopolyPrice * 2 ** (1 / shape));
        return [increasingRoot((price) => 1 - cost / price - 1 / (shape * hazard(price)), low, high)];
      },
      regular: shape >= 1,
    };
  },
  fitting: {
    description: 'An exponential curve that can bend either way.',
    // The fit's shape is ln(−ln S) at the mean price: from 98% who would pay it to 0.06%.
    shape: { low: -4, usual: 0, high: 2 },
    logShare: (elasticity, logHazard) => {
      const power = elasticity * Math.exp(-logHazard);
      return (ratio) => -Math.exp(Math.min(logHazard + power * Math.log(ratio), HIGHEST_LOG_HAZARD));
    },
    toParameters: (elasticity, logHazard, { mean }) => {
      const power = elasticity * Math.exp(-logHazard);
      return { shape: power, scale: mean * Math.exp(-logHazard / power) };
    },
  },
};
