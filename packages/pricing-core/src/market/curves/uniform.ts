import { clamp } from '../../numerics/search.ts';
import { nonNegative, positive, record } from '../../validation/fields.ts';
import type { CurveFamily } from './demand-curve.ts';

export const uniform: CurveFamily<{ min: number; max: number }> = {
  schema: record({ min: nonNegative(), max: positive() }).refine(({ min, max }) => min < max, {
    path: ['min'],
    error: 'must be below max',
  }),
  create: ({ min, max }) => ({
    share: (price) => clamp((max - price) / (max - min), 0, 1),
    density: (price) => (price >= min && price <= max ? 1 / (max - min) : 0),
    priceAt: (share) => max - share * (max - min),
    peaks: (cost) => [clamp((max + cost) / 2, min, max)],
    // The virtual value 2p − max has its root inside the range only then.
    regular: 2 * min <= max,
  }),
};
