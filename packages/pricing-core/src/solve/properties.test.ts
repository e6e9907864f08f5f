import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { POLICY_KINDS, simulate, solve } from '../index.ts';
import { anyCurves, between, forAll, markets, regularCurves } from '../testing/arbitraries.ts';
import { calendar, customLadder, expectClose, unitPrices } from '../testing/helpers.ts';

const LADDERS = ['GUARANTEED', 'DISCOUNTED', 'FIXED', 'STOCK_LADDER'];
const OWN = {
  CUSTOM_LADDER: customLadder([60, '70'], [4, '55'], [2, '110']),
  CALENDAR: calendar([0, '95'], [12, '70'], [25, '40']),
};
const policies = fc.constantFrom(...POLICY_KINDS.map((kind) => OWN[kind] ?? { kind }), {
  kind: 'DISCOUNTED',
  discountRate: 0.03,
  drift: 4,
});
const revenueOf = (market, policy) => solve({ market, policy }).projection.expectedRevenue;

describe('in any market', () => {
  it('a solved ladder never falls as stock sells, and is robust', () => {
    return forAll([markets(), fc.constantFrom(...LADDERS)], 50, (market, kind) => {
      const { policy, feasibility } = solve({ market: market(), policy: { kind } });
      const prices = unitPrices(policy);
      expect(prices).toHaveLength(market().stock);
      expect(prices).toEqual(prices.map(Math.round).sort((a, b) => a - b));
      expect(feasibility).toMatchObject({ robust: true, requiredMonitoringCost: 0, findings: [] });
    });
  });

  it('no policy beats the upper bound', () => {
    return forAll([markets(anyCurves, 20), policies], 36, (market, policy) => {
      const { projection } = solve({ market: market(), policy });
      expect(projection.expectedRevenue).toBeLessThanOrEqual(projection.upperBound);
    });
  });

  it('the guaranteed ladder earns at least 29% of the bound on a regular curve', () => {
    return forAll([markets(regularCurves, 300), between(-6, 10)], 100, (market, traffic) => {
      const given = { ...market(), salvageValue: 0, arrivalsPerDay: Math.exp(traffic) };
      const { projection, feasibility } = solve({ market: given, policy: { kind: 'GUARANTEED' } });
      expect(projection.shareOfBound).toBeGreaterThan(0.29);
      expect(feasibility.notes.map(({ code }) => code)).not.toContain('IRREGULAR_CURVE');
    });
  });

  it('the recommendation is robust, and within 0.05% of every robust kind', () => {
    return forAll([markets(anyCurves, 30), fc.constantFrom(0, 0.5, 500)], 14, (market, monitoringCost) => {
      const given = { ...market(), monitoringCost };
      const recommended = solve({ market: given });
      expect(recommended.feasibility.robust).toBe(true);
      const kinds = [...LADDERS, 'PACED_LADDER', 'MYOPIC_OPTIMAL'].map((kind) => ({ kind }));
      for (const policy of [...kinds, { kind: 'DISCOUNTED', drift: 0.5, discountRate: 0.04 }]) {
        const { projection, feasibility } = solve({ market: given, policy });
        if (!feasibility.robust) continue;
        expect(recommended.projection.expectedRevenue).toBeGreaterThanOrEqual(
          0.9995 * projection.expectedRevenue,
        );
      }
    });
  });

  it('the simulated mean agrees with the projection', () => {
    return forAll([markets(anyCurves, 25), policies], 20, (market, policy) => {
      const solution = solve({ market: market(), policy });
      const { expectedRevenue, revenueStdDev } = solution.projection;
      const { meanRevenue } = simulate(solution, { runs: 3000, seed: 1 });
      expect(Math.abs(meanRevenue - expectedRevenue)).toBeLessThanOrEqual(
        (4 * revenueStdDev) / Math.sqrt(3000) + 1e-6,
      );
    });
  });

  it('changing the unit of money or of time changes nothing', () => {
    return forAll(
      [markets(), fc.constantFrom(...LADDERS), between(0.1, 40), between(0.1, 40)],
      40,
      (market, kind, money, time) => {
        const projectionIn = (...units) =>
          solve({ market: market(...units), policy: { kind } }, { unrounded: true }).projection;
        const [plain, rescaled] = [projectionIn(), projectionIn(money, time)];
        expectClose(rescaled.expectedRevenue / money, plain.expectedRevenue, 1e-6);
        expectClose(rescaled.upperBound / money, plain.upperBound, 1e-6);
      },
    );
  });

  it('only the total traffic matters to a ladder that never falls', () => {
    return forAll([markets(), fc.constantFrom(...LADDERS)], 15, (market, kind) => {
      const withPattern = (arrivalPattern) => revenueOf({ ...market(), arrivalPattern }, { kind });
      expectClose(withPattern([0, 9, 1, 0]), withPattern(null), 1e-9);
    });
  });
});
