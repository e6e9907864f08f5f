import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { projectFrom, regretUnder, robustAlternative, rulesCost, rungsOn, solve } from '../../internal.ts';
import { anyCurves, forAll, markets } from '../../testing/arbitraries.ts';
import { calendar, customLadder, expectClose, MARKET, problemsOf } from '../../testing/helpers.ts';
import { playReal } from '../../testing/real-player.ts';

const DOUBT = { uncertainty: { traffic: 0.5, willingnessToPay: 0.2 } };
const RETURNS = { returns: { share: 0.35, days: 3 } };
const twoSizes = (stock) => ({
  sizes: [
    { stock: stock >> 2, share: 2 },
    { stock: stock - (stock >> 2), share: 3 },
  ],
});
const EVERYTHING = { ...MARKET, ...DOUBT, ...RETURNS, ...twoSizes(20), salvageValue: 10 };

const realities = fc.constantFrom(
  () => DOUBT,
  () => RETURNS,
  twoSizes,
  (stock) => ({ ...DOUBT, ...RETURNS, ...twoSizes(stock) }),
);

it('keeps every rule, never falls, and beats one price and the trusting ladder', async () => {
  const ruleSets = fc.constantFrom(
    {},
    { priceEndings: ['.99'], maxRungs: 4, maxStepPercent: 12, maxPrice: '400' },
    { maxStepPercent: 4, minPrice: '45' },
  );
  await forAll([markets(anyCurves, 30), realities, ruleSets], 6, (plain, reality, rules) => {
    const market = { ...plain(), ...reality(plain().stock) };
    const solution = solve({ market, rules });
    const { policy, projection, feasibility } = solution;
    expect(feasibility).toMatchObject({ robust: true, requiredMonitoringCost: 0 });
    expect(playReal(solution, 50).falls).toBe(0);

    const posted = new Set<number>();
    for (let day = 0; day < market.days; day += 0.5) {
      rungsOn(policy, day).forEach(({ price }, i, rungs) => {
        posted.add(price);
        if (i > 0)
          expect(price / rungs[i - 1].price - 1).toBeLessThanOrEqual(
            (rules.maxStepPercent ?? Infinity) / 100 + 1e-9,
          );
      });
    }
    expect(posted.size).toBeLessThanOrEqual(rules.maxRungs ?? Infinity);
    for (const price of posted) {
      expect(price).toBeGreaterThanOrEqual(100 * Number(rules.minPrice ?? 0));
      expect(price).toBeLessThanOrEqual(100 * Number(rules.maxPrice ?? Infinity));
      if (rules.priceEndings) expect(price % 100).toBe(99);
    }

    const trusting = { ...solve({ market: plain(), rules }), market: solution.market };
    const rivals = [
      solve({ market, rules, policy: { kind: 'FIXED' } }).projection,
      projectFrom(trusting, { day: 0, stock: market.stock, price: null }),
    ];
    for (const rival of rivals)
      expect(projection.expectedRevenue).toBeGreaterThan(0.996 * rival.expectedRevenue);
  });
});

describe('the projection', () => {
  it.each([
    { kind: 'GUARANTEED' },
    { kind: 'DISCOUNTED', discountRate: 0.1, drift: 30 },
    { kind: 'PACED_LADDER' },
    { kind: 'MYOPIC_OPTIMAL' },
    customLadder([20, '150'], [9, '220']),
    calendar([0, '220'], [5, '120']),
  ])('agrees with played seasons under $kind', (policy) => {
    // The test's player lets a return lower a price that may fall at will, which a shop does not.
    const returns = policy.kind === 'MYOPIC_OPTIMAL' ? null : RETURNS.returns;
    const market = { ...EVERYTHING, returns, arrivalPattern: [3, 0, 1, 2], monitoringCost: 4 };
    const solution = solve({ market, policy });
    const played = playReal(solution, 6000);
    expectClose(solution.projection.expectedRevenue, played.mean, 0.007);
    expectClose(solution.projection.expectedUnits, played.units, 0.007);
  });

  it('agrees with them where sales are drawn in batches', () => {
    const market = { ...MARKET, ...RETURNS, ...twoSizes(2000), stock: 2000, arrivalsPerDay: 1500 };
    const solution = solve({ market, policy: customLadder([2000, '130'], [900, '190']) });
    expect(solution.projection.approximate).toBe(true);
    expectClose(solution.projection.expectedRevenue, playReal(solution, 250).mean, 0.004);
  });

  it('ends its path where the season does, with bands that hold the doubt', () => {
    const [sure, doubtful] = [MARKET, { ...MARKET, ...DOUBT }].map(
      (market) => solve({ market, policy: { kind: 'FIXED' } }).projection,
    );
    const [sureEnd, end] = [sure.path.at(-1), doubtful.path.at(-1)];
    expectClose(end.revenue.mean, doubtful.expectedRevenue, 1e-9);
    expectClose(20 - end.stock.mean, doubtful.expectedUnits, 1e-9);
    expect(end.stock.high).toBeGreaterThan(2 * sureEnd.stock.high);
  });

  it('counts the sales of a season that hardly has any', () => {
    const market = { ...MARKET, ...RETURNS, arrivalsPerDay: 1e-7, uncertainty: { traffic: 0.5 } };
    expectClose(solve({ market }).projection.expectedRevenue, (0.65 * 1e-6 * 100) / Math.E, 1e-3);
  });

  it('names the sizes that run out first, among 250', () => {
    const sizes = Array.from({ length: 250 }, (_, i) => ({
      stock: 2,
      share: i === 7 ? 40 : Number(i !== 9),
    }));
    const { projection } = solve({ market: { ...MARKET, stock: 500, arrivalsPerDay: 150, sizes } });
    const days = projection.sizes.map(({ runOutDay }) => runOutDay ?? Infinity);
    expect(days.indexOf(Math.min(...days))).toBe(7);
    expect(projection.sizes[9]).toEqual({ runOutProbability: 0, runOutDay: null, expectedLeft: 2 });
    const left = projection.sizes.reduce((sum, { expectedLeft }) => sum + expectedLeft, 0);
    expectClose(left, 500 - projection.expectedUnits, 0.002);
  });
});

describe('in mid-season', () => {
  const start = { day: 4, stock: 10, price: 15_000 };

  it('plans from what the sales have shown, and never under the posted price', () => {
    const [slow, fast] = [4, 40].map((units) =>
      solve(
        { market: { ...MARKET, ...DOUBT } },
        { start: { ...start, seen: [{ price: 15_000, arrivals: 80, units }] } },
      ),
    );
    expect(slow.policy.openingPrice).toBe(15_000);
    expect(fast.policy.openingPrice).toBeGreaterThan(25_000);
  });

  it('prices lower for units that are coming back, and sells them from an empty shelf', () => {
    const market = { ...MARKET, ...RETURNS };
    const [without, withThem] = [0, 8].map((comingBack) =>
      solve({ market }, { start: { ...start, comingBack } }),
    );
    expect(withThem.policy.openingPrice).toBeLessThan(0.9 * without.policy.openingPrice);
    const { projection } = solve({ market }, { start: { ...start, stock: 0, comingBack: 5 } });
    expect(projection.expectedUnits).toBeGreaterThan(2);
    expect(projection.expectedRevenue).toBeLessThan(projection.upperBound);
  });

  it.each([
    [15, 0, 60],
    [2, 0, 8],
    [15, 1, 60],
    [2, 1, 8],
  ])(
    'climbs from a low posted price by steps of %i%, with a slide of %i',
    (maxStepPercent, monitoringCost, stock) => {
      const market = { ...MARKET, ...DOUBT, arrivalsPerDay: 10 * stock, monitoringCost };
      const { policy } = solve(
        { market, rules: { maxStepPercent } },
        { start: { ...start, stock }, rough: true },
      );
      const prices = [start.price, ...rungsOn(policy, start.day).map(({ price }) => price)];
      expect(prices.length).toBeGreaterThan(5);
      prices
        .slice(1)
        .forEach((price, i) => expect(100 * price).toBeLessThanOrEqual((100 + maxStepPercent) * prices[i]));
    },
  );

  it('keeps a sound price where only sizes that nobody wants are left', () => {
    const sizes = [
      { stock: 20, share: 0 },
      { stock: 0, share: 1 },
    ];
    expect(solve({ market: { ...MARKET, ...RETURNS, sizes } }).policy.openingPrice).toBe(10_000);
  });

  it('plans for the sizes that are left', () => {
    const solution = solve(
      { market: { ...MARKET, ...twoSizes(20) } },
      { start: { ...start, sizes: [0, 10] } },
    );
    const oneSize = solve({ market: { ...MARKET, arrivalsPerDay: 12 } }, { start });
    expectClose(solution.projection.expectedRevenue, oneSize.projection.expectedRevenue, 0.003);
  });

  it('projects a kept policy as solving does', () => {
    const solution = solve({ market: MARKET }, { start });
    const kept = projectFrom(solution, { ...start, price: solution.policy.openingPrice });
    expectClose(kept.expectedRevenue, solution.projection.expectedRevenue, 0.002);
  });
});

describe('advice', () => {
  it('blames only the rule that binds', () => {
    const { rules } = rulesCost({ market: { ...MARKET, ...DOUBT }, rules: { minPrice: '20', maxRungs: 1 } });
    expect(rules.map(({ binds }) => binds)).toEqual([false, true]);
  });

  it('shows that a ladder which knows its doubt regrets a poor season less', () => {
    const [trusting, doubting] = [MARKET, { ...MARKET, ...DOUBT }].map((market) =>
      regretUnder({ market }, solve({ market }), { traffic: 0.5 }),
    );
    expect(doubting.bestRevenue).toBe(trusting.bestRevenue);
    expect(doubting.regret).toBeLessThan(trusting.regret / 2);
  });

  it('finds that a fall at a sale rewards waiting if the season may be busy', () => {
    const policy = customLadder([20, '201'], [10, '200']);
    const [sure, doubtful] = [{}, DOUBT].map((doubt) => ({
      market: { ...MARKET, ...doubt, monitoringCost: 3 },
      policy,
    }));
    expect(robustAlternative(sure)).toBeNull();
    expect(robustAlternative(doubtful).solution.feasibility.robust).toBe(true);
  });
});

it.each([
  ['market.uncertainty.traffic', { uncertainty: { traffic: -0.1 } }],
  ['market.uncertainty.willingnessToPay', { uncertainty: { willingnessToPay: 25 } }],
  ['market.returns.share', { returns: { share: 1, days: 5 } }],
  ['market.returns.days', { returns: { share: 0.2, days: 0 } }],
  ['market.sizes', twoSizes(19)],
  ['market.sizes', { sizes: [{ stock: 20, share: 0 }] }],
  ['market.sizes', { sizes: Array(251).fill({ stock: 0, share: 1 }) }],
  ['start.sizes', twoSizes(20), { day: 1, stock: 9, price: null, sizes: [4, 4] }],
])('refuses a bad %s by name', (field, change, start?) => {
  const [problem] = problemsOf(() => solve({ market: { ...MARKET, ...change } }, { start }));
  expect(problem.path.join('.')).toBe(field);
  expect(problem.message).toContain(field);
});
