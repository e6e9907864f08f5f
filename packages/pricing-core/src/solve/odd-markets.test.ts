import { describe, expect, it } from 'vitest';
import { parseEvaluateInput, postedPrice, rungsOn, solve } from '../index.ts';
import { quantileOf } from '../projection/quantiles.ts';
import { upperBound } from '../projection/upper-bound.ts';
import { calendar, customLadder, expectClose, MARKET, TWO_HUMPS } from '../testing/helpers.ts';
import { planFor } from './solve.ts';

const POLICIES = [
  { kind: 'GUARANTEED' },
  { kind: 'DISCOUNTED' },
  { kind: 'DISCOUNTED', discountRate: 0.1, drift: 2 },
  { kind: 'FIXED' },
  { kind: 'STOCK_LADDER' },
  { kind: 'RECOMMENDED' },
  customLadder([20, '90'], [9, '4000'], [8, '1']),
  calendar([0, '150'], [5, '60']),
];

const ODD = {
  'a trillion arrivals a day': { market: { arrivalsPerDay: 1e12 } },
  'one arrival in a million seasons': { market: { arrivalsPerDay: 1e-7 } },
  'salvage above every value': { market: { curve: { uniform: { min: 10, max: 50 } }, salvageValue: 80 } },
  'days without traffic': { market: { arrivalPattern: [0, 3, 0, 1, 0] } },
  'inelastic demand': {
    market: { curve: { constantElasticity: { elasticity: 0.6, minPrice: 1 } } },
    rules: { maxPrice: '5000' },
  },
  'barely elastic demand': { market: { curve: { constantElasticity: { elasticity: 1.001, minPrice: 5 } } } },
  'two humps': { market: { curve: TWO_HUMPS, arrivalsPerDay: 5 } },
  'values under a cent': { market: { curve: { exponential: { mean: 0.004 } } } },
  'nearly one value': { market: { curve: { lognormal: { median: 100, sigma: 1e-4 } } } },
  'values in the billions of dinars': {
    currency: 'KWD',
    market: { curve: { weibull: { shape: 2, scale: 5e10 } } },
  },
  'a few yen': { currency: 'JPY', market: { curve: { logit: { midpoint: 3, spread: 1 } } } },
  'ten years': { market: { days: 3653, arrivalsPerDay: 0.05 } },
};

describe('odd markets', () => {
  it.each(Object.entries(ODD))('gives whole prices and sound figures for %s', (_, odd) => {
    for (const policy of POLICIES) {
      const input = { ...odd, market: { ...MARKET, ...odd.market }, policy };
      const solution = solve(input);
      expect(JSON.parse(JSON.stringify(solution))).toEqual(solution);
      expect(rungsOn(solution.policy).every(({ price }) => Number.isSafeInteger(price) && price >= 1)).toBe(
        true,
      );

      // A solution's figures are clamped into range, so these are taken from before that.
      const { problem, plan } = planFor(parseEvaluateInput(input), {});
      const { expectedRevenue, revenueStdDev, expectedUnits, sellOutProbability, quantiles } = plan.project();
      const rounding = 1 + 1e-7;
      expect(expectedRevenue).toBeLessThanOrEqual((upperBound(problem) ?? Infinity) * rounding);
      expect(expectedUnits).toBeLessThanOrEqual(20 * rounding);
      expect(20 * sellOutProbability).toBeLessThanOrEqual(expectedUnits * rounding + 1e-9);
      // The median of any distribution lies within a standard deviation of its mean.
      expect(Math.abs(quantileOf(quantiles, 0.5) - expectedRevenue)).toBeLessThanOrEqual(
        revenueStdDev + 1e-7 * expectedRevenue,
      );
    }
  });

  it('keeps everything when leftovers fetch more than anyone would pay', () => {
    const { projection, feasibility } = solve({
      market: { ...MARKET, ...ODD['salvage above every value'].market },
    });
    expect(projection).toMatchObject({
      expectedRevenue: 1600,
      upperBound: 1600,
      expectedUnits: 0,
      revenueStdDev: 0,
    });
    expect(feasibility.notes.map(({ code }) => code)).toContain('NO_DEMAND');
  });

  it('mixes the two humps of a drawn curve, which one price cannot', () => {
    const market = { stock: 3000, days: 10, arrivalsPerDay: 700, curve: TWO_HUMPS };
    const shareOf = (kind) => solve({ market, policy: { kind } }).projection.shareOfBound;
    expect(shareOf('FIXED')).toBeLessThan(0.9);
    expect(shareOf('STOCK_LADDER')).toBeGreaterThan(0.985);
  });

  it.each(POLICIES)('treats stock 0 as sold out under $kind', (policy) => {
    const solution = solve({ market: { ...MARKET, stock: 0 }, policy });
    expect(rungsOn(solution.policy)).toEqual([]);
    expect(solution.projection).toMatchObject({ expectedRevenue: 0, upperBound: 0, sellOutProbability: 1 });
    expect(solution.feasibility.robust).toBe(true);
    expect(postedPrice(solution.policy, { stock: 5, day: 0 })).toBeGreaterThan(0);
  });
});

describe('large stock', () => {
  const solveAt = (stock, policy) => solve({ market: { ...MARKET, stock, arrivalsPerDay: stock }, policy });

  it.each([
    { kind: 'GUARANTEED' },
    customLadder([10_001, '229'], [150, '260'], [40, '300']),
    { kind: 'DISCOUNTED', discountRate: 0.1, drift: 9000 },
  ])('is exact at 10,000 units and marked, but within 0.01%, one unit later under $kind', (policy) => {
    const [exact, grouped] = [10_000, 10_001].map((stock) => solveAt(stock, policy).projection);
    expect([exact.approximate, grouped.approximate]).toEqual([false, true]);
    expectClose(grouped.shareOfBound, exact.shareOfBound, 1e-4);
    expectClose(grouped.revenueStdDev, exact.revenueStdDev, 0.02);
  });

  it('keeps the solution for a million units small', () => {
    const solution = solveAt(1_000_000, { kind: 'GUARANTEED' });
    expect(solution.projection.shareOfBound).toBeCloseTo(0.863, 3);
    expect(JSON.stringify(solution).length).toBeLessThan(50_000);
  });

  it('counts single sales when a million units meet a handful of shoppers', () => {
    const market = { ...MARKET, stock: 1_000_000, arrivalsPerDay: 1 };
    const { projection } = solve({ market, policy: { kind: 'FIXED' } });
    expectClose(projection.expectedUnits, 10 / Math.E, 1e-8);
  });
});
