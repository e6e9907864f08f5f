import { positive, record } from '../../validation/fields.ts';
import type { FormulaDefinition } from './curve-definition.ts';

export const exponential: FormulaDefinition<'mean'> = {
  label: 'Steady decline (exponential)',
  description: 'Many who would pay little, and a few who would pay a lot.',
  formula: 'The share who would pay p is exp(−p / mean).',
  parameters: {
    mean: { label: 'Average would pay', description: 'The average that a shopper would pay.', money: true },
  },
  around: (price) => ({ mean: price / 2 }),
  schema: record({ mean: positive() }),
  create: ({ mean }) => ({
    share: (price) => Math.min(1, Math.exp(-price / mean)),
    density: (price) => Math.exp(-price / mean) / mean,
    priceAt: (share) => Math.max(0, -mean * Math.log(share)),
    peaks: (cost) => [cost + mean],
    regular: true,
  }),
  fitting: {
    description: 'Each step in price loses the same share of sales.',
    logShare: (elasticity) => (ratio) => -elasticity * ratio,
    toParameters: (elasticity, _shape, { mean }) => ({ mean: mean / elasticity }),
  },
};
