import { describe, expect, it } from 'vitest';
import { Random } from '../numerics/random.ts';
import { expectClose } from '../testing/helpers.ts';
import { beliefAfter, factorsAt } from './belief.ts';
import { createCurve } from './curves/curves.ts';
import { demandIndex } from './demand-index.ts';

const CURVE = { exponential: { mean: 100 } };
const share = (price) => Math.exp(-price / 100);
const planWith = (traffic, willingnessToPay, curve = CURVE) => ({
  currency: 'JPY',
  market: { curve, uncertainty: { traffic, willingnessToPay } },
});

/** Every pair of factors on a fine grid, with its chance before and after the sales, straight from the formula. */
function bruteForce({ traffic, willingnessToPay }, seen) {
  const axis = (spread) => {
    const sd = Math.sqrt(Math.log1p(spread ** 2));
    const perUnit = traffic && willingnessToPay ? 15 : 100;
    const scores = spread === 0 ? [0] : Array.from({ length: 12 * perUnit + 1 }, (_, i) => i / perUnit - 6);
    return scores.map((z) => ({ factor: Math.exp(sd * z - sd ** 2 / 2), log: -(z ** 2) / 2 }));
  };
  const values = axis(willingnessToPay);
  const cells = axis(traffic).flatMap((t) =>
    values.map((v) => {
      let [rate, log] = [0, t.log + v.log];
      for (const { price, arrivals, units } of seen) {
        const mean = t.factor * arrivals * share(price / v.factor);
        rate += mean;
        log += units * Math.log(mean) - mean;
      }
      return { rate, log, prior: Math.exp(t.log + v.log), traffic: t.factor, value: v.factor };
    }),
  );
  const peak = cells.reduce((most, { log }) => Math.max(most, log), -Infinity);
  const after = ({ log }) => Math.exp(log - peak);
  const sum = (term) => cells.reduce((total, cell) => total + term(cell), 0);
  const mean = (name, weight = after) => sum((cell) => weight(cell) * cell[name]) / sum(weight);
  const forecast = mean('rate', ({ prior }) => prior);
  const chanceUnder = (index) => sum((cell) => (cell.rate < index * forecast ? after(cell) : 0)) / sum(after);
  return { mean, estimate: mean('rate') / forecast, chanceUnder };
}

const FAST = [
  { price: 100, arrivals: 40, units: 30 },
  { price: 160, arrivals: 60, units: 15 },
];
const NONE = [{ price: 120, arrivals: 30, units: 0 }];

describe.each([
  [0.5, 0, FAST],
  [0.5, 0, NONE],
  [0, 0.25, FAST],
  [0.4, 0.15, FAST],
  [1, 0.4, NONE],
])('with doubts of %d and %d', (traffic, willingnessToPay, seen) => {
  const plan = planWith(traffic, willingnessToPay);

  it('the index and the factors follow the formula', () => {
    const exact = bruteForce(plan.market.uncertainty, seen);
    const { estimate, low, high } = demandIndex(plan, seen, 100);
    expectClose(estimate, exact.estimate, 0.005);
    expect(Math.abs(exact.chanceUnder(low) - 0.1)).toBeLessThan(0.01);
    expect(Math.abs(exact.chanceUnder(high) - 0.9)).toBeLessThan(0.01);

    const belief = beliefAfter(plan.market, createCurve(CURVE), seen);
    const random = new Random(1, 0, 0);
    const draws = Array.from({ length: 20_000 }, () => factorsAt(belief, random.normal(), random.normal()));
    const mean = (name) => draws.reduce((sum, draw) => sum + draw[name], 0) / draws.length;
    expectClose(mean('traffic'), exact.mean('traffic'), 0.02);
    expectClose(mean('willingnessToPay'), exact.mean('value'), 0.01);
  });
});

describe('the demand index', () => {
  it('is 1 before any price has been on offer, and null without doubt', () => {
    expect(demandIndex(planWith(0.4, 0.15), [], 100).estimate).toBe(1);
    expect(demandIndex(planWith(0, 0), FAST, 100)).toBeNull();
  });

  it('closes in on what sold as sales mount', () => {
    const seen = [{ price: 100, arrivals: 1e6 / share(100), units: 1.6e6 }];
    const { low, high } = demandIndex(planWith(0.4, 0), seen, 100);
    expect([low, high]).toEqual([expect.closeTo(1.5984, 3), expect.closeTo(1.6016, 3)]);
  });

  it.each([
    [0.5, 0],
    [0.5, 0.2],
    [0, 0.2],
  ])('stays finite after sales at a price that nobody was to pay (%d, %d)', (...doubts) => {
    const plan = planWith(...doubts, { uniform: { min: 0, max: 50 } });
    const index = demandIndex(plan, [{ price: 900, arrivals: 50, units: 5000 }], 40);
    expect(Object.values(index).every((value) => value > 0 && value < 2000)).toBe(true);
  });
});
