import { positive, record } from '../../validation/fields.ts';
import type { FormulaDefinition } from './curve-definition.ts';

export const constantElasticity: FormulaDefinition<'elasticity' | 'minPrice'> = {
  label: 'Constant elasticity',
  description: 'Each percent on the price loses the same percent of sales.',
  formula: 'The share who would pay p is (p / minPrice)^−elasticity, and 1 below minPrice.',
  parameters: {
    elasticity: {
      label: 'Elasticity',
      description:
        'The percent of sales lost for each percent on the price. At 1 or less, set a highest price.',
    },
    minPrice: { label: 'Everybody would pay', description: 'Everybody would pay this.', money: true },
  },
  around: (price) => ({ elasticity: 2.5, minPrice: price / 2 }),
  schema: record({ elasticity: positive(1000), minPrice: positive() }),
  create: ({ elasticity, minPrice }) => {
    const share = (price: number): number => (price > minPrice ? (price / minPrice) ** -elasticity : 1);
    return {
      share,
      density: (price) => (price >= minPrice ? (elasticity * share(price)) / price : 0),
      priceAt: (target) => minPrice * target ** (-1 / elasticity),
      peaks: (cost) => [
        elasticity > 1 ? Math.max(minPrice, (cost * elasticity) / (elasticity - 1)) : Infinity,
      ],
      // The virtual value p·(1 − 1/elasticity) has no root above minPrice.
      regular: false,
    };
  },
  fitting: {
    description: 'Each percent in price loses the same share of sales.',
    logShare: (elasticity) => (ratio) => -elasticity * Math.log(ratio),
    // This curve's sales grow without limit as the price falls, so none are promised below the prices seen.
    toParameters: (elasticity, _shape, { lowest }) => ({ elasticity, minPrice: lowest }),
  },
};
