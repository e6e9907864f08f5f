import { positive, record } from '../../validation/fields.ts';
import type { CurveFamily } from './demand-curve.ts';

export const exponential: CurveFamily<{ mean: number }> = {
  schema: record({ mean: positive() }),
  create: ({ mean }) => ({
    share: (price) => Math.min(1, Math.exp(-price / mean)),
    density: (price) => Math.exp(-price / mean) / mean,
    priceAt: (share) => Math.max(0, -mean * Math.log(share)),
    peaks: (cost) => [cost + mean],
    regular: true,
  }),
};
