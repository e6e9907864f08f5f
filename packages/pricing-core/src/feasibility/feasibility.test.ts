import { describe, expect, it } from 'vitest';
import { robustAlternative, solve } from '../index.ts';
import { calendar, customLadder, expectClose, MARKET, TWO_HUMPS } from '../testing/helpers.ts';

const check = (policy, change = {}, rest = {}) =>
  solve({ market: { ...MARKET, ...change }, policy, ...rest }).feasibility;

describe('a calendar', () => {
  const markdown = calendar([0, '100'], [7, '75']);

  it('with a markdown fails at any monitoring cost, and says when shoppers start to wait', () => {
    const feasibility = check(markdown, { monitoringCost: 10 });
    expect(feasibility).toMatchObject({ robust: false, requiredMonitoringCost: null, largestGain: 25 });
    expect(feasibility.findings).toMatchObject([
      { code: 'MARKDOWN', day: 7, fromDay: 4.5, toDay: 7, gain: 25 },
    ]);
    expect(feasibility.findings[0].message).toMatch(
      /from day 4\.5 gain up to \$25\.00 .* on day 7\. .* 2\.5 days before/,
    );
  });

  it('adds up markdowns for shoppers who can wait through both', () => {
    const twice = calendar([0, '100'], [4, '75'], [8, '50']);
    const lastOf = (monitoringCost) => check(twice, { monitoringCost }).findings.at(-1);
    expect(lastOf(0)).toMatchObject({ fromDay: 0, gain: 50 });
    expect(lastOf(10)).toMatchObject({ fromDay: 3, gain: 50 });
    expect(lastOf(25)).toMatchObject({ fromDay: 7, gain: 25 });
  });

  it('that only rises is robust', () => {
    expect(check(calendar([5, '120'], [0, '100']))).toMatchObject({
      robust: true,
      requiredMonitoringCost: 0,
    });
  });

  it("writes money in the currency's own decimals", () => {
    expect(check(calendar([0, '2980'], [7, '1480']), {}, { currency: 'JPY' }).findings[0].message).toContain(
      '¥1,500 ',
    );
  });
});

describe('a ladder that falls after a sale', () => {
  const falling = customLadder([20, '100'], [10, '80']);
  const needed = 20 * Math.exp(-1) * 20;

  it('needs a monitoring cost of the sale rate times the fall', () => {
    const feasibility = check(falling);
    expectClose(feasibility.requiredMonitoringCost, needed, 1e-12);
    expect(feasibility.findings).toMatchObject([{ code: 'FALL_AFTER_SALE', stock: 11, gain: 20 }]);
    expect(check(falling, { monitoringCost: feasibility.requiredMonitoringCost }).robust).toBe(true);
    expect(check(falling, { monitoringCost: needed * 0.999 }).robust).toBe(false);
  });

  it('fails only on the days with enough traffic', () => {
    const feasibility = check(falling, { arrivalPattern: [1, 6, 1, 0], monitoringCost: needed });
    expectClose(feasibility.requiredMonitoringCost, 3 * needed, 1e-12);
    expect(feasibility.findings).toMatchObject([{ fromDay: 2.5, toDay: 5 }]);
  });

  it('is robust if the fall can never be reached', () => {
    const curve = { uniform: { min: 0, max: 150 } };
    expect(check(customLadder([20, '200'], [15, '100'], [10, '80']), { curve }).robust).toBe(true);
    expect(check(customLadder([50, '200'], [20, '100'])).robust).toBe(true);
  });

  it('lists only the largest of very many falls', () => {
    const rungs = Array.from({ length: 200 }, (_, i) => [200 - i, String(i % 2 ? 50 : 60 + i)]);
    const { findings, largestGain } = check(customLadder(...rungs), { stock: 200 });
    expect([findings.length, largestGain]).toEqual([20, 208]);
  });
});

it('a drifting ladder is robust up to the monitoring cost', () => {
  const drifting = { kind: 'DISCOUNTED', discountRate: 0.1, drift: 1.1 };
  expect(check(drifting, { monitoringCost: 1.1 })).toMatchObject({
    robust: true,
    requiredMonitoringCost: 1.1,
  });
  expect(check(drifting, { monitoringCost: 1 })).toMatchObject({
    robust: false,
    findings: [{ code: 'SLIDE' }],
  });
});

it('notes stay apart from the verdict', () => {
  const change = { stock: 500, curve: TWO_HUMPS, salvageValue: 45 };
  const { robust, notes } = check(customLadder([500, '40']), change, { unitCost: '50' });
  expect(robust).toBe(true);
  expect(notes.map(({ code }) => code)).toEqual([
    'IRREGULAR_CURVE',
    'PRICE_UNDER_COST',
    'PRICE_UNDER_SALVAGE',
    'LIKELY_LEFTOVERS',
  ]);
  expect(check({ kind: 'FIXED' }, { stock: 200, arrivalsPerDay: 200 }, { unitCost: '50' }).notes).toEqual([]);
});

describe('the robust alternative', () => {
  const input = { market: MARKET, policy: calendar([0, '260'], [7, '150']), rules: { maxPrice: '260' } };

  it('is the recommendation under the same rules, with the difference in revenue', () => {
    const { solution, revenueDifference } = robustAlternative(input);
    expect(solution).toEqual(solve({ ...input, policy: null }));
    expectClose(
      revenueDifference,
      solution.projection.expectedRevenue - solve(input).projection.expectedRevenue,
      1e-9,
    );
  });

  it('is not offered for a robust plan', () => {
    expect(robustAlternative({ market: MARKET, policy: { kind: 'FIXED' } })).toBeNull();
  });

  it("stays under the plan's own highest price when demand is inelastic", () => {
    const market = { ...MARKET, curve: { constantElasticity: { elasticity: 0.8, minPrice: 5 } } };
    expect(robustAlternative({ ...input, market, rules: null }).solution.policy.openingPrice).toBe(26_000);
  });
});
