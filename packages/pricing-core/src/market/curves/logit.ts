import { increasingRoot } from '../../numerics/root.ts';
import { atMost, finite, positive, record } from '../../validation/fields.ts';
import { LIMITS } from '../../validation/limits.ts';
import type { CurveFamily } from './demand-curve.ts';

export const logit: CurveFamily<{ midpoint: number; spread: number }> = {
  schema: record({
    midpoint: atMost(finite.min(0, 'must not be negative'), LIMITS.modelAmount),
    spread: positive(),
  }),
  create: ({ midpoint, spread }) => {
    const share = (price: number): number => 1 / (1 + Math.exp((price - midpoint) / spread));
    return {
      share,
      density: (price) => (share(price) * share(2 * midpoint - price)) / spread,
      priceAt: (target) => Math.max(0, midpoint + spread * Math.log((1 - target) / target)),
      peaks: (cost) => {
        // The markup is spread × (1 + w), where w + ln w = level. Solving for ln w avoids overflow.
        const level = (midpoint - cost) / spread - 1;
        const [low, high] = level > 1 ? [0, Math.log(level)] : [level - Math.E, level];
        const logW = increasingRoot((x) => Math.exp(x) + x - level, low, high);
        return [cost + spread * (1 + Math.exp(logW))];
      },
      regular: true,
    };
  },
};
