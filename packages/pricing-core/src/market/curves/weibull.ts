import { increasingRoot } from '../../numerics/root.ts';
import { positive, record } from '../../validation/fields.ts';
import type { CurveFamily } from './demand-curve.ts';

export const weibull: CurveFamily<{ shape: number; scale: number }> = {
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
};
