import { clamp } from '../../numerics/search.ts';
import { nonNegative, positive, record } from '../../validation/fields.ts';
import { logSoftplus } from '../../numerics/softplus.ts';
import type { FormulaDefinition } from './curve-definition.ts';

/** A fit rounds the line's corner at zero sales over this width, so that the likelihood has a slope everywhere. */
const CORNER_WIDTH = 0.002;

export const uniform: FormulaDefinition<'min' | 'max'> = {
  label: 'Straight line (uniform)',
  description: 'A straight line.',
  formula: 'Every value between min and max is equally common.',
  parameters: {
    min: { label: 'Everybody would pay', description: 'Everybody would pay this.', money: true },
    max: { label: 'Nobody would pay over', description: 'Nobody would pay more.', money: true },
  },
  around: (price) => ({ min: price / 2, max: 1.5 * price }),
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
  fitting: {
    description: 'A straight line.',
    logShare: (elasticity) => (ratio) => logSoftplus((1 - elasticity * (ratio - 1)) / CORNER_WIDTH),
    toParameters: (elasticity, _shape, { mean }) => ({ min: 0, max: mean * (1 + 1 / elasticity) }),
  },
};
