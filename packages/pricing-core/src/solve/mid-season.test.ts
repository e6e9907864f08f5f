import { describe, expect, it } from 'vitest';
import { solve } from '../index.ts';
import { calendar, customLadder, expectClose, MARKET, problemsOf, unitPrices } from '../testing/helpers.ts';

const KINDS = ['GUARANTEED', 'DISCOUNTED', 'FIXED', 'STOCK_LADDER'];

describe('solving from mid-season', () => {
  it.each(KINDS)('is the same as a season of what is left under %s', (kind) => {
    const market = { ...MARKET, arrivalPattern: [3, 1] };
    const rest = solve({ market, policy: { kind } }, { start: { day: 5, stock: 8, price: null } });
    const fresh = solve({ market: { ...MARKET, stock: 8, days: 5, arrivalsPerDay: 10 }, policy: { kind } });
    expect(unitPrices(rest.policy)).toEqual(unitPrices(fresh.policy));
    expectClose(rest.projection.expectedRevenue, fresh.projection.expectedRevenue, 1e-9);
    expect([rest.projection.path[0].day, rest.projection.path.at(-1).day]).toEqual([5, 10]);
  });

  it.each([...KINDS.map((kind) => ({ kind })), customLadder([20, '100'], [5, '400']), calendar([0, '100'])])(
    'does not undercut the posted price under $kind',
    (policy) => {
      const solution = solve({ market: MARKET, policy }, { start: { day: 8, stock: 30, price: 30_000 } });
      expect(solution.policy.openingPrice).toBe(30_000);
      expect(unitPrices(solution.policy)).toHaveLength(30);
      expect(solution.feasibility.robust).toBe(true);
    },
  );

  it.each(KINDS)('opens within the largest step of the posted price under %s', (kind) => {
    const input = { market: MARKET, policy: { kind }, rules: { maxStepPercent: 10 } };
    expect(solve(input, { start: { day: 1, stock: 6, price: 10_000 } }).policy.openingPrice).toBe(11_000);
  });

  it('reports a cut that a rule forces', () => {
    const input = { market: MARKET, rules: { maxPrice: '150' } };
    const { feasibility } = solve(input, { start: { day: 2, stock: 9, price: 20_000 } });
    expect(feasibility).toMatchObject({ robust: false, requiredMonitoringCost: null, largestGain: 50 });
    expect(feasibility.findings[0].code).toBe('CUT_AT_START');
  });

  it('holds the price once the season is over', () => {
    const market = { ...MARKET, salvageValue: 7 };
    const { policy, projection } = solve({ market }, { start: { day: 99, stock: 3, price: 12_345 } });
    expect([policy.openingPrice, projection.expectedRevenue]).toEqual([12_345, 21]);
  });

  it('refuses a state that makes no sense', () => {
    const start = { day: NaN, stock: -1, price: null };
    const paths = problemsOf(() => solve({ market: MARKET }, { start })).map(({ path }) => path.join('.'));
    expect(paths).toEqual(['start.day', 'start.stock']);
  });
});
