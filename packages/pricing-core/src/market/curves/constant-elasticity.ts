import { positive, record } from '../../validation/fields.ts';
import type { CurveFamily } from './demand-curve.ts';

export const constantElasticity: CurveFamily<{ elasticity: number; minPrice: number }> = {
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
};
