import { expect, it } from 'vitest';
import { gainOverPrice, revenueQuantile, solve } from '../internal.ts';

const curve = { logit: { midpoint: 90, spread: 20 } };
const market = { stock: 100, days: 56, arrivalsPerDay: 8, curve };

it('gains nothing, in any season, over its own single price', () => {
  const plan = solve({ market, policy: { kind: 'FIXED' } });
  const { gain, gainLow, gainHigh } = gainOverPrice(plan, plan.policy.openingPrice);
  for (const value of [gain, gainLow, gainHigh]) expect(value).toBeCloseTo(0, 3);
});

it.each([100, 200_000])("has the plan's own range over a price that always sells out %i units", (stock) => {
  const plan = solve({ market: { ...market, stock, arrivalsPerDay: 0.08 * stock } });
  const { revenueAtPrice, gainLow, gainHigh } = gainOverPrice(plan, 5000);
  expect(revenueAtPrice / (50 * stock)).toBeCloseTo(1, 4);
  expect((revenueAtPrice + gainLow) / revenueQuantile(plan, 0.1)).toBeCloseTo(1, 1.7);
  expect((revenueAtPrice + gainHigh) / revenueQuantile(plan, 0.9)).toBeCloseTo(1, 1.7);
  expect(gainHigh).toBeGreaterThan(gainLow);
});

it('shows that a plan can lose to a price close to the best', () => {
  const { gain, gainLow, gainHigh } = gainOverPrice(solve({ market }), 11_400);
  expect(gainLow).toBeLessThan(0);
  expect(gain).toBeGreaterThan(0);
  expect(gainHigh).toBeGreaterThan(gain);
});
