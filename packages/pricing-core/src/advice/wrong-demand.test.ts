import { describe, expect, it } from 'vitest';
import { regretUnder, revenueUnder, simulate, solve } from '../index.ts';
import { calendar, customLadder, expectClose, MARKET, problemsOf } from '../testing/helpers.ts';

const market = { ...MARKET, monitoringCost: 2, salvageValue: 10, arrivalPattern: [2, 1] };

describe.each([
  { kind: 'FIXED' },
  { kind: 'DISCOUNTED', discountRate: 0.1, drift: 2 },
  { kind: 'PACED_LADDER' },
  { kind: 'MYOPIC_OPTIMAL' },
  customLadder([20, '200.00'], [5, '260.00']),
  calendar([0, '260.00'], [7, '180.00']),
])('$kind kept as it is', (policy) => {
  const solution = solve({ market, policy }, { start: { day: 1, stock: 18, price: null } });

  it('earns its projection when demand is as assumed', () => {
    expectClose(revenueUnder(solution, {}), solution.projection.expectedRevenue, 1e-9);
  });

  it.each([
    [0.5, 1],
    [0.8, 1.2],
  ])('earns what simulation finds with traffic × %d and values × %d', (traffic, willingnessToPay) => {
    const curve = { exponential: { mean: 100 * willingnessToPay } };
    const truth = { ...solution.market, arrivalsPerDay: market.arrivalsPerDay * traffic, curve };
    const { meanRevenue, standardError } = simulate({ ...solution, market: truth }, { runs: 3000, seed: 1 });
    expect(Math.abs(revenueUnder(solution, { traffic, willingnessToPay }) - meanRevenue)).toBeLessThan(
      4 * standardError,
    );
  });
});

describe('regret', () => {
  it('is measured against the recommendation for the true market, within the rules', () => {
    const input = { market, policy: { kind: 'FIXED' }, rules: { maxPrice: '300' } };
    const truth = { ...market, curve: { exponential: { mean: 150 } } };
    const { expectedRevenue, bestRevenue, regret } = regretUnder(input, solve(input), {
      willingnessToPay: 1.5,
    });
    expectClose(bestRevenue, solve({ market: truth, rules: input.rules }).projection.expectedRevenue, 1e-5);
    expect(regret).toBe(bestRevenue - expectedRevenue);
  });

  it('is smaller for a paced ladder than for one price when traffic runs high', () => {
    const [fixed, paced] = ['FIXED', 'PACED_LADDER'].map((kind) => {
      const input = { market, policy: { kind } };
      return regretUnder(input, solve(input), { traffic: 1.5 }).regret;
    });
    expect(paced).toBeLessThan(fixed / 2);
  });

  it('is zero when sold out, and absent where no price is best', () => {
    const soldOut = { market: { ...market, stock: 0 } };
    expect(regretUnder(soldOut, solve(soldOut), { traffic: 0.5 })).toMatchObject({
      regret: 0,
      regretShare: 0,
    });
    const curve = { constantElasticity: { elasticity: 0.8, minPrice: 10 } };
    const inelastic = { market: { ...market, curve }, policy: customLadder([20, '50.00']) };
    expect(regretUnder(inelastic, solve(inelastic), { traffic: 0.5 })).toMatchObject({
      bestRevenue: null,
      regret: null,
    });
  });

  it.each([0, -1, NaN, Infinity])('refuses a factor of %d', (traffic) => {
    expect(problemsOf(() => revenueUnder(solve({ market }), { traffic }))).toMatchObject([
      { path: ['traffic'] },
    ]);
  });
});
