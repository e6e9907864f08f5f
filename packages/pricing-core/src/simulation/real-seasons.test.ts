import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { POLICY_KINDS, type PolicyInput } from '../input/types.ts';
import { revenueQuantile } from '../projection/quantiles.ts';
import { solve } from '../solve/solve.ts';
import { forAll } from '../testing/arbitraries.ts';
import { expectClose } from '../testing/helpers.ts';
import { simulatedQuantile } from './result.ts';
import { simulate } from './simulate.ts';
import {
  AMPLE,
  calendar,
  expectWithinFourErrors,
  FALLING_LADDER,
  MARKDOWN,
  SCARCE,
} from './testing/markets.ts';

const DOUBT = { traffic: 0.4, willingnessToPay: 0.15 };
const RETURNS = { share: 0.3, days: 2 };
const SIZES = [
  { stock: 4, share: 2 },
  { stock: 10, share: 2 },
  { stock: 6, share: 1 },
];
const GIVEN: Record<string, PolicyInput> = {
  CUSTOM_LADDER: FALLING_LADDER,
  CALENDAR: calendar([0, '260.00'], [6.5, '170.00']),
  DISCOUNTED: { kind: 'DISCOUNTED', drift: 2 },
};
const ONE_PRICE = calendar([0, '85.00']);
const DEMAND_AT_85 = 300 / (1 + Math.exp(-1));

describe('with stock to spare', () => {
  const revenueWith = (parts: object) =>
    simulate(solve({ market: { ...AMPLE, ...parts }, policy: ONE_PRICE }), { runs: 1500, seed: 1 });

  it('returns are refunded, also after the season, and fetch the salvage value', () => {
    const result = revenueWith({ returns: { share: 0.4, days: 45 }, salvageValue: 5 });
    expectWithinFourErrors(result, 5 * AMPLE.stock + 0.6 * DEMAND_AT_85 * (85 - 5));
    expectClose(result.meanUnits, 0.6 * DEMAND_AT_85, 0.01);
  });

  it('shoppers whose size is gone leave', () => {
    const sizes = [
      { stock: 10, share: 3 },
      { stock: 1990, share: 1 },
    ];
    expectWithinFourErrors(revenueWith({ sizes }), 85 * (10 + DEMAND_AT_85 / 4));
  });

  it('doubt about traffic leaves the mean and widens the spread', () => {
    const result = revenueWith({ uncertainty: { traffic: 0.4 } });
    expectClose(result.meanRevenue, 85 * DEMAND_AT_85, 0.01);
    expectClose(result.revenueStdDev, 85 * Math.sqrt(DEMAND_AT_85 + (0.4 * DEMAND_AT_85) ** 2), 0.04);
  });
});

describe('simulation agrees with projection', () => {
  const parts = fc.record({
    arrivalsPerDay: fc.integer({ min: 8, max: 30 }),
    salvageValue: fc.constantFrom(0, 30),
    monitoringCost: fc.constantFrom(0, 2),
    arrivalPattern: fc.constantFrom(null, [3, 0, 1, 2]),
    uncertainty: fc.constantFrom(DOUBT, { traffic: 0.6 }, { willingnessToPay: 0.25 }, null),
    returns: fc.constantFrom(RETURNS, null),
    sizes: fc.constantFrom(null, SIZES),
  });

  function expectAgreement(solution) {
    const result = simulate(solution, { runs: 3000, seed: 1 });
    const { expectedRevenue, expectedUnits, revenueStdDev } = solution.projection;
    const allowed = (solution.market.returns || solution.market.sizes ? 0.01 : 0.005) * expectedRevenue;
    expect(Math.abs(result.meanRevenue - expectedRevenue)).toBeLessThan(allowed + 3 * result.standardError);
    expectClose(result.meanUnits, expectedUnits, 0.025);
    expectClose(result.revenueStdDev, revenueStdDev, 0.1);
    for (const probability of [0.1, 0.9]) {
      // Revenue jumps by whole units, so quantiles are compared by their probabilities.
      const projected = revenueQuantile(solution, probability);
      expect(projected).toBeGreaterThan(simulatedQuantile(result, probability - 0.03) - allowed);
      expect(projected).toBeLessThan(simulatedQuantile(result, probability + 0.03) + allowed);
    }
  }

  it.each(POLICY_KINDS)('for %s under doubt, returns and sizes', (kind) =>
    forAll([parts], 3, (fields) =>
      expectAgreement(solve({ market: { ...SCARCE, ...fields }, policy: GIVEN[kind] ?? { kind } })),
    ),
  );

  it('in mid-season, from what has sold and what is still to come back', () => {
    const market = { ...SCARCE, uncertainty: DOUBT, returns: RETURNS, sizes: SIZES };
    const seen = [{ price: 20_000, arrivals: 40, units: 10 }];
    expectAgreement(
      solve(
        { market },
        { start: { day: 2, stock: 10, price: 20_000, seen, comingBack: 2, sizes: [0, 6, 4] } },
      ),
    );
  });
});

describe('shoppers who may wait', () => {
  const market = { ...SCARCE, uncertainty: DOUBT, returns: RETURNS, sizes: SIZES, monitoringCost: 2 };
  const everyone = { runs: 300, seed: 1, customers: { strategicShare: 1, monitoringCost: 2 } };

  it.each(['RECOMMENDED', 'FIXED', 'PACED_LADDER', 'GUARANTEED', 'STOCK_LADDER'] as const)(
    'choose not to under %s',
    (kind) => {
      const solution = solve({ market, policy: { kind } });
      expect(simulate(solution, everyone)).toEqual(simulate(solution, { runs: 300, seed: 1 }));
    },
  );

  it('wait for a markdown, but not where their size will be gone', () => {
    const waitersWith = (stock: number) => {
      const sizes = [
        { stock, share: 1 },
        { stock: AMPLE.stock - stock, share: 0 },
      ];
      return simulate(solve({ market: { ...AMPLE, sizes }, policy: MARKDOWN }), { ...everyone, runs: 50 })
        .meanWaiters;
    };
    expect(waitersWith(1000)).toBeGreaterThan(50);
    expect(waitersWith(10)).toBe(0);
  });
});
