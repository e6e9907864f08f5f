import { describe, expect, it } from 'vitest';
import { revenueQuantile, simulate, simulatedQuantile, solve } from '../../index.ts';
import { expectClose, MARKET } from '../../testing/helpers.ts';
import { projectByBruteForce } from './testing/brute-force.ts';

const ofSize = (stock, more = {}) => ({ ...MARKET, stock, arrivalsPerDay: stock, ...more });

describe('against every state followed through postedPrice', () => {
  const coarse = ofSize(4, { curve: { exponential: { mean: 12 } }, salvageValue: 2 });

  it.each([
    ['a ladder that never falls', 'PACED_LADDER', {}, null, 1e-5],
    ['a slide of a few ticks', 'PACED_LADDER', { monitoringCost: 0.24 }, null, 1e-4],
    [
      'a slide through a pause',
      'PACED_LADDER',
      { monitoringCost: 1.2, arrivalPattern: [3, 0, 1] },
      null,
      1e-4,
    ],
    ['a slide from mid-season', 'PACED_LADDER', { monitoringCost: 2 }, { day: 5, stock: 3, price: 30 }, 1e-4],
    ['myopic prices', 'MYOPIC_OPTIMAL', { arrivalPattern: [1, 0, 2] }, null, 1e-4],
  ])('projects %s', (_, kind, more, start, tolerance) => {
    const solution = solve({ currency: 'JPY', market: { ...coarse, ...more }, policy: { kind } }, { start });
    const { expectedRevenue, ...others } = projectByBruteForce(solution);
    expectClose(solution.projection.expectedRevenue, expectedRevenue, tolerance);
    for (const [name, value] of Object.entries(others))
      expectClose(solution.projection[name], value, 10 * tolerance);
  });
});

describe.each([
  ['PACED_LADDER', 0],
  ['PACED_LADDER', 2.3],
  ['MYOPIC_OPTIMAL', 0],
])('%s with a monitoring cost of %d', (kind, monitoringCost) => {
  const solveFor = (stock, more = {}) =>
    solve({ market: ofSize(stock, { monitoringCost, ...more }), policy: { kind } });

  it('is confirmed by simulation', () => {
    const solution = solveFor(60, { arrivalPattern: [4, 0, 1, 2], salvageValue: 30 });
    const { expectedRevenue, revenueStdDev } = solution.projection;
    const runs = 8000;
    const result = simulate(solution, { runs, seed: 1 });
    expect(Math.abs(result.meanRevenue - expectedRevenue)).toBeLessThan(4 * result.standardError);
    expectClose(result.standardError * Math.sqrt(runs), revenueStdDev, 0.04);
    for (const probability of [0.1, 0.5, 0.9]) {
      const gap = revenueQuantile(solution, probability) - simulatedQuantile(result, probability);
      expect(Math.abs(gap)).toBeLessThan(0.15 * revenueStdDev);
    }
  });

  it('has a path that ends at its totals', () => {
    const { path, expectedRevenue, expectedUnits } = solveFor(60, { salvageValue: 30 }).projection;
    const end = path.at(-1);
    expect(path[0]).toMatchObject({ day: 0, stock: { mean: 60 }, revenue: { mean: 0 } });
    expectClose(end.revenue.mean + 30 * (60 - expectedUnits), expectedRevenue, 1e-9);
    const { stock, price, revenue } = path[14];
    for (const { low, mean, high } of [stock, price, revenue]) expect(low < mean && mean < high).toBe(true);
  });

  it('is exact at 10,000 units, and marked approximate but as good just above', () => {
    const [exact, sampled] = [solveFor(10_000).projection, solveFor(10_001).projection];
    expect([exact.approximate, sampled.approximate]).toEqual([false, true]);
    expectClose(sampled.expectedRevenue / 10_001, exact.expectedRevenue / 10_000, 2e-4);
    expectClose(sampled.revenueStdDev, exact.revenueStdDev, 0.06);
  });

  it.each([1000, 1_000_000])(
    'stores %i units in under 100 kB',
    (stock) => {
      const solution = solveFor(stock);
      expect(JSON.stringify(solution).length).toBeLessThan(100_000);
      expect(solution.projection.shareOfBound).toBeGreaterThan(stock > 1000 ? 0.9995 : 0.9955);
    },
    30_000,
  );
});
