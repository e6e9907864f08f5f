import { increasingRoot } from '../../numerics/root.ts';
import { atMost, finite, positive, record } from '../../validation/fields.ts';
import { LIMITS } from '../../validation/limits.ts';
import { softplus } from '../../numerics/softplus.ts';
import type { FormulaDefinition } from './curve-definition.ts';

/** At these log odds against buying, 98% of shoppers buy. */
const LOWEST_ODDS = -4;

/**
 * The log odds against buying at the mean price, and their slope in the price ratio. A shape from 0 to 1 takes the odds
 * from their lowest up to the elasticity, under which the midpoint is sure to be positive.
 */
function oddsAtMeanPrice(elasticity: number, shape: number): { odds: number; slope: number } {
  const odds = LOWEST_ODDS + (Math.max(elasticity, 0) - LOWEST_ODDS) * shape;
  return { odds, slope: elasticity * (1 + Math.exp(-odds)) };
}

export const logit: FormulaDefinition<'midpoint' | 'spread'> = {
  label: 'S-shape (logit)',
  description: 'An S-shape around a typical price.',
  formula: 'The share who would pay p is 1 / (1 + exp((p − midpoint) / spread)).',
  parameters: {
    midpoint: { label: 'Half would pay', description: 'Half would pay this.', money: true },
    spread: { label: 'Spread', description: 'How much shoppers differ, in money.', money: true },
  },
  around: (price) => ({ midpoint: price, spread: price / 5 }),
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
  fitting: {
    description: 'An S-shape around a typical price.',
    shape: { low: 0, usual: 0.7, high: 1 },
    logShare: (elasticity, shape) => {
      const { odds, slope } = oddsAtMeanPrice(elasticity, shape);
      return (ratio) => -softplus(odds + slope * (ratio - 1));
    },
    toParameters: (elasticity, shape, { mean }) => {
      const { odds, slope } = oddsAtMeanPrice(elasticity, shape);
      return { midpoint: mean * (1 - odds / slope), spread: mean / slope };
    },
  },
};
