import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createCurve, revenueQuantile, simulate, simulatedQuantile, solve } from '../index.ts';
import { between, forAll } from '../testing/arbitraries.ts';
import { calendar, customLadder, expectClose, MARKET, problemsOf, TWO_HUMPS } from '../testing/helpers.ts';
import { chancesOfSales } from '../testing/uniformization.ts';
import { salesDistribution } from './sales-distribution.ts';

describe('the distribution of sales', () => {
  it('matches uniformization, for rates that are equal, close or far apart', () => {
    const run = fc.record({ rate: between(-2, 6.5).map(Math.exp), units: fc.integer({ min: 1, max: 60 }) });
    return forAll([fc.array(run, { minLength: 1, maxLength: 6 })], 60, (runs) => {
      const { values, masses } = salesDistribution(runs, false);
      const expected = chancesOfSales(runs.flatMap(({ rate, units }) => new Array(units).fill(rate)));
      const errors = expected.map((chance, sold) => Math.abs(chance - (masses[values.indexOf(sold)] ?? 0)));
      expect(Math.max(...errors)).toBeLessThan(1e-8);
    });
  });

  it('handles one slow sale between very fast ones', () => {
    const runs = [1e14, 1, 1e14].map((rate, i) => ({ rate, units: i === 1 ? 1 : 400_000 }));
    const { values, masses } = salesDistribution(runs, true);
    expect([values[0], values.at(-1)]).toEqual([400_000, 800_001]);
    expectClose(masses[0], 1 / Math.E, 1e-6);
    expectClose(masses.at(-1), 1 - 1 / Math.E, 1e-6);
  });
});

describe('a projection', () => {
  // Half of 4 arrivals would pay 50, so the one unit stays unsold with chance exp(−2).
  const market = {
    stock: 1,
    days: 4,
    arrivalsPerDay: 1,
    curve: { uniform: { min: 0, max: 100 } },
    salvageValue: 10,
  };
  const solution = solve({ market, policy: customLadder([1, '50']), unitCost: '30' });
  const unsold = Math.exp(-2);

  it('counts leftovers in revenue, and all stock in the margin', () => {
    expectClose(solution.projection.expectedRevenue, 50 - 40 * unsold, 1e-9);
    expectClose(solution.projection.revenueStdDev, 40 * Math.sqrt(unsold * (1 - unsold)), 1e-9);
    expectClose(solution.projection.expectedMargin, 20 - 40 * unsold, 1e-9);
  });

  it('has quantiles that revenue can really take', () => {
    expect([0, unsold - 1e-6, unsold + 1e-6, 1].map((p) => revenueQuantile(solution, p))).toEqual([
      10, 10, 50, 50,
    ]);
    expect(problemsOf(() => revenueQuantile(solution, 1.5))[0].path).toEqual(['probability']);
  });

  it('follows stock and takings through the season', () => {
    const halfway = solution.projection.path.find(({ day }) => day === 2);
    expect(halfway.stock).toEqual({ mean: expect.closeTo(1 / Math.E, 9), low: 0, high: 1 });
    expect(halfway.revenue).toEqual({ mean: expect.closeTo(50 - 50 / Math.E, 7), low: 0, high: 50 });
  });
});

describe('the projection of a calendar', () => {
  it('has the moments of its own exact distribution', () => {
    const market = { ...MARKET, stock: 9, arrivalsPerDay: 3, arrivalPattern: [2, 1, 0, 3], salvageValue: 12 };
    const { projection } = solve({ market, policy: calendar([0, '150'], [3, '101'], [8, '37.50']) });
    const { probabilities, revenues } = projection.quantiles;
    const meanOf = (f) =>
      revenues.reduce((sum, x, i) => sum + f(x) * (probabilities[i] - (probabilities[i - 1] ?? 0)), 0);
    expectClose(
      meanOf((x) => x),
      projection.expectedRevenue,
      1e-9,
    );
    expectClose(
      meanOf((x) => (x - projection.expectedRevenue) ** 2),
      projection.revenueStdDev ** 2,
      1e-8,
    );
  });

  it('equals that of a ladder when both hold one price', () => {
    const [dated, laddered] = [calendar([0, '220']), customLadder([20, '220'])].map(
      (policy) => solve({ market: MARKET, policy }).projection,
    );
    for (const figure of ['expectedRevenue', 'revenueStdDev', 'sellOutProbability']) {
      expectClose(dated[figure], laddered[figure], 1e-8);
    }
  });
});

describe('the projection under drift', () => {
  it('is that of the plain ladder when the drift is too slow to take off a cent', () => {
    const [plain, drifting] = [0, 1e-6].map(
      (drift) =>
        solve({ market: MARKET, policy: { kind: 'DISCOUNTED', discountRate: 0.3, drift } }).projection,
    );
    for (const figure of ['expectedRevenue', 'revenueStdDev', 'expectedUnits', 'sellOutProbability']) {
      expectClose(drifting[figure], plain[figure], 1e-6);
    }
  });

  it('matches the integral for a single unit', () => {
    const market = { ...MARKET, stock: 1, arrivalsPerDay: 1 };
    const { policy, projection } = solve({
      market,
      policy: { kind: 'DISCOUNTED', discountRate: 0.05, drift: 15 },
    });
    let [unsold, revenue] = [1, 0];
    for (let day = 5e-5; day < 10; day += 1e-4) {
      const price = Math.ceil(policy.openingPrice - 1500 * day) / 100;
      const sold = -unsold * Math.expm1(-1e-4 * Math.exp(-price / 100));
      [unsold, revenue] = [unsold - sold, revenue + sold * price];
    }
    expectClose(projection.expectedRevenue, revenue, 2e-5);
  });

  it('counts each pause in traffic once', () => {
    const arrivalPattern = Array.from({ length: 20 }, (_, i) => 1 - (i % 2));
    const { projection } = solve({
      market: { ...MARKET, stock: 150, arrivalsPerDay: 60, arrivalPattern },
      policy: { kind: 'DISCOUNTED', discountRate: 0.2, drift: 200 },
    });
    // From 66,667 seasons of a separate simulation with a control variate; its standard error is 0.008%.
    expectClose(projection.expectedRevenue, 19_222.7, 3e-4);
    expect(projection.approximate).toBe(false);
  });

  it('draws seasons where traffic pauses more often than a unit sells', () => {
    const arrivalPattern = Array.from({ length: 366 }, (_, i) => 1 - (i % 2));
    const { projection } = solve({
      market: { ...MARKET, stock: 300, arrivalsPerDay: 120, arrivalPattern },
      policy: { kind: 'DISCOUNTED', discountRate: 0.2, drift: 3000 },
    });
    // From the same separate simulation, with a standard error of 0.007%.
    expectClose(projection.expectedRevenue, 26_800, 1e-3);
    expectClose(projection.path.at(-1).revenue.mean, projection.expectedRevenue, 1e-9);
    expect(projection.approximate).toBe(true);
  });

  it.each([
    { stock: 1, arrivalsPerDay: 0.5, drift: 10 },
    { stock: 3, arrivalsPerDay: 3, drift: 300 },
    { stock: 45, arrivalsPerDay: 9, drift: 20_000 },
  ])('agrees with simulation where $stock units slide down to the lowest price', ({ drift, ...size }) => {
    const curve = { weibull: { shape: 3, scale: 100 } };
    const solution = solve({
      market: { ...MARKET, ...size, curve, salvageValue: 8 },
      policy: { kind: 'DISCOUNTED', discountRate: 0.2, drift },
      rules: { minPrice: '10' },
    });
    const result = simulate(solution, { runs: 20_000, seed: 2 });
    expect(Math.abs(result.meanRevenue - solution.projection.expectedRevenue)).toBeLessThan(
      4 * result.standardError,
    );
    for (const p of [0.05, 0.3, 0.5, 0.95]) {
      expect(revenueQuantile(solution, p)).toBeGreaterThanOrEqual(simulatedQuantile(result, p - 0.03) - 1e-6);
      expect(revenueQuantile(solution, p)).toBeLessThanOrEqual(simulatedQuantile(result, p + 0.03) + 1e-6);
    }
  });
});

it.each([calendar([0, '260'], [2, '230'], [5, '199.99'], [8, '150']), { kind: 'DISCOUNTED', drift: 60 }])(
  'agrees with simulation on the mean and the tails of $kind under uneven traffic',
  (policy) => {
    const solution = solve({
      market: { ...MARKET, stock: 40, arrivalsPerDay: 30, arrivalPattern: [3, 0, 1] },
      policy,
    });
    const result = simulate(solution, { runs: 8000, seed: 4 });
    expect(Math.abs(result.meanRevenue - solution.projection.expectedRevenue)).toBeLessThan(
      4 * result.standardError,
    );
    for (const p of [0.1, 0.5, 0.9])
      expectClose(revenueQuantile(solution, p), simulatedQuantile(result, p), 0.01);
  },
);

describe('the upper bound', () => {
  const boundOf = (change) =>
    solve({ market: { ...MARKET, ...change }, policy: customLadder([1e6, '50']) }).projection.upperBound;

  it('uses the concave hull of an irregular curve', () => {
    // Selling to 50% on average is best done by mixing the prices 180 and 60, which sell to 20% and 90%.
    const { share } = createCurve(TWO_HUMPS);
    const hull = 180 * share(180) + ((60 * share(60) - 180 * share(180)) * 0.3) / 0.7;
    expectClose(boundOf({ stock: 5000, arrivalsPerDay: 1000, curve: TWO_HUMPS }), 10_000 * hull, 1e-6);
  });

  it('treats salvage as a shift of every value', () => {
    const shifted = boundOf({ arrivalsPerDay: 20 * Math.exp(-0.3) });
    expectClose(boundOf({ salvageValue: 30 }), shifted + 30 * 20, 1e-8);
  });

  it('is finite at an elasticity of 1, and not below', () => {
    const at = (elasticity) => boundOf({ curve: { constantElasticity: { elasticity, minPrice: 10 } } });
    expectClose(at(1), 2000, 1e-9);
    expect(at(0.99)).toBeNull();
  });
});
