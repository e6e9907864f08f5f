import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createCurve, formatAmount, parseEvaluateInput, postedPrice, rulesCost, solve } from '../index.ts';
import { anyCurves, forAll, markets } from '../testing/arbitraries.ts';
import { calendar, customLadder, expectClose, MARKET, problemsOf, unitPrices } from '../testing/helpers.ts';
import { revenueOf } from '../testing/uniformization.ts';

const KINDS = ['GUARANTEED', 'DISCOUNTED', 'FIXED', 'STOCK_LADDER'];

/** Every ladder that never falls and keeps to the rules, as the price of each unit. */
function allLadders(stock, list, { maxRungs, maxStepPercent }, sofar = []) {
  if (new Set(sofar).size > (maxRungs ?? Infinity)) return [];
  if (sofar.length === stock) return [sofar];
  const last = sofar.at(-1);
  return list
    .filter((price) => !last || (price >= last && 100 * price <= last * (100 + (maxStepPercent ?? Infinity))))
    .flatMap((price) => allLadders(stock, list, { maxRungs, maxStepPercent }, [...sofar, price]));
}

describe('against brute force', () => {
  const cases = [
    markets(anyCurves, 5),
    fc.uniqueArray(fc.noBias(fc.integer({ min: 30, max: 200 })), { minLength: 3, maxLength: 6 }),
    fc.record({ maxRungs: fc.constantFrom(null, 2, 3), maxStepPercent: fc.constantFrom(null, 15, 50) }),
  ];
  function setUp(market, list, rules, kind) {
    const { stock, days, arrivalsPerDay, salvageValue, curve } = market();
    const solution = solve({
      market: market(),
      policy: { kind },
      rules: { ...rules, allowedPrices: list.map(String) },
    });
    const demandAt = (price) => days * arrivalsPerDay * createCurve(curve).share(price);
    const ladders = allLadders(stock, list, kind === 'FIXED' ? { ...rules, maxRungs: 1 } : rules);
    const chosen = unitPrices(solution.policy).map((price) => price / 100);
    expect(ladders).toContainEqual(chosen);
    return { solution, chosen, ladders, demandAt, salvageValue };
  }

  it.each(['FIXED', 'STOCK_LADDER'])('%s earns the most that the rules allow', (kind) => {
    return forAll(cases, 60, (...given) => {
      const { solution, ladders, demandAt, salvageValue } = setUp(...given, kind);
      const best = Math.max(...ladders.map((prices) => revenueOf(prices, demandAt, salvageValue)));
      expectClose(solution.projection.expectedRevenue, best, 1e-7);
    });
  });

  it('GUARANTEED has the highest discounted value that the rules allow', () => {
    return forAll(cases, 100, (...given) => {
      const { chosen, ladders, demandAt, salvageValue } = setUp(...given, 'GUARANTEED');
      const valueOf = (prices) =>
        prices.reduceRight(
          (later, price) => ((price - salvageValue + later) * demandAt(price)) / (demandAt(price) + 1 / 1.42),
          0,
        );
      expectClose(valueOf(chosen), Math.max(...ladders.map(valueOf)), 1e-9);
    });
  });

  it('finds the best two prices among many endings', () => {
    const rules = {
      minPrice: '150',
      maxPrice: '400',
      priceEndings: ['9.99'],
      maxRungs: 2,
      maxStepPercent: 12,
    };
    const list = Array.from({ length: 25 }, (_, i) => 159.99 + 10 * i);
    const demandAt = (price) => 100 * Math.exp(-price / 100);
    const best = Math.max(...allLadders(8, list, rules).map((prices) => revenueOf(prices, demandAt)));
    const market = { ...MARKET, stock: 8, arrivalsPerDay: 10 };
    expectClose(
      solve({ market, rules, policy: { kind: 'STOCK_LADDER' } }).projection.expectedRevenue,
      best,
      1e-7,
    );
  });
});

describe('rules', () => {
  it.each([...KINDS, 'RECOMMENDED'])('all hold together under %s', (kind) => {
    const rules = {
      minMarginPercent: 50,
      maxPrice: '300',
      priceEndings: ['.99', '5.00'],
      maxRungs: 3,
      maxStepPercent: 5,
    };
    const prices = unitPrices(solve({ market: MARKET, policy: { kind }, rules, unitCost: '115' }).policy);
    expect(new Set(prices).size).toBeLessThanOrEqual(3);
    prices.forEach((price, i) => {
      expect(formatAmount(price, 'USD')).toMatch(/(\.99|5\.00)$/);
      expect(price >= 23_000 && price <= 30_000).toBe(true);
      if (kind !== 'RECOMMENDED') expect(price).toBeLessThanOrEqual(1.05 * (prices[i - 1] ?? price));
    });
  });

  it.each([
    ['JPY', '80', '1', '80'],
    ['JPY', '05', '1', '105'],
    ['USD', '99', '3', '3.99'],
    ['USD', '0.00', '0.01', '10.00'],
    ['KWD', '.250', '7.300', '8.250'],
  ])('read the %s ending "%s" as written', (currency, ending, minPrice, expected) => {
    const market = { ...MARKET, curve: { exponential: { mean: 0.5 } } };
    const { policy } = solve({
      currency,
      market,
      policy: { kind: 'FIXED' },
      rules: { minPrice, priceEndings: [ending] },
    });
    expect(formatAmount(policy.openingPrice, currency)).toBe(expected);
  });

  it('stop a slide at the minimum price, and where the next rise would be too large', () => {
    const slidTo = (rules) => {
      const { policy } = solve({
        market: MARKET,
        policy: { kind: 'DISCOUNTED', discountRate: 0.1, drift: 90 },
        rules,
      });
      return [
        postedPrice(policy, { stock: 20, day: 9 }),
        postedPrice(policy, { stock: 19, day: 9, lastSaleDay: 9 }),
      ];
    };
    expect(slidTo({ minPrice: '120' })[0]).toBe(12_000);
    const [before, after] = slidTo({ maxStepPercent: 25 });
    expect(before).toBe(Math.ceil(after / 1.25));
  });

  it.each([
    [{ rules: { minPrice: '50', maxPrice: '40', priceEndings: ['.99'] } }, ['minPrice', 'maxPrice']],
    [{ rules: { minMarginPercent: 50, maxPrice: '59' }, unitCost: '30' }, ['minMarginPercent', 'maxPrice']],
    [
      { rules: { minPrice: '1', priceEndings: ['.99'], allowedPrices: ['5', '6'] } },
      ['priceEndings', 'allowedPrices'],
    ],
    [
      { rules: { minPrice: '10', maxPrice: '10.50', priceEndings: ['.99'] } },
      ['minPrice', 'maxPrice', 'priceEndings'],
    ],
    [{ rules: { maxRungs: 3 }, policy: { kind: 'DISCOUNTED', drift: 1 } }, ['maxRungs']],
    [{ rules: { minPrice: '60' }, policy: calendar([0, '80'], [5, '50']) }, ['minPrice']],
    [{ rules: { maxStepPercent: 10 }, policy: customLadder([20, '50'], [9, '55.01']) }, ['maxStepPercent']],
    [{ rules: { maxRungs: 1 }, policy: customLadder([20, '50'], [9, '55']) }, ['maxRungs']],
  ])('name exactly the rules that clash in %j', (input, names) => {
    const [{ message }] = problemsOf(() => parseEvaluateInput({ market: MARKET, ...input }));
    expect(message.match(/(?<=rules\.)\w+/g)).toEqual(names);
  });
});

describe('the cost of rules', () => {
  const input = { market: MARKET, policy: { kind: 'STOCK_LADDER' } };

  it('is the revenue given up, and names the rule that binds', () => {
    const rules = { minPrice: '20', maxPrice: '180' };
    const [free, ruled] = [{}, rules].map(
      (given) => solve({ ...input, rules: given }).projection.expectedRevenue,
    );
    expect(rulesCost({ ...input, rules })).toEqual({
      revenueWithoutRules: expect.closeTo(free, 6),
      cost: expect.closeTo(free - ruled, 6),
      binding: 'maxPrice',
      rules: [
        { rule: 'minPrice', cost: 0, binds: false },
        { rule: 'maxPrice', cost: expect.closeTo(free - ruled, 0), binds: true },
      ],
    });
  });

  it('still finds the cause when two rules say the same', () => {
    const { rules } = rulesCost({
      ...input,
      unitCost: '200',
      rules: { minPrice: '400', minMarginPercent: 50 },
    });
    expect(rules.map(({ cost, binds }) => [cost, binds])).toEqual([
      [0, true],
      [0, true],
    ]);
  });

  it('has no figure for the ceiling on inelastic demand', () => {
    const market = { ...MARKET, curve: { constantElasticity: { elasticity: 0.7, minPrice: 10 } } };
    expect(rulesCost({ ...input, market, rules: { maxPrice: '90' } })).toMatchObject({
      binding: 'maxPrice',
      rules: [{ cost: null, binds: true }],
    });
  });
});

it.each(['PACED_LADDER', 'MYOPIC_OPTIMAL'])(
  '%s never rises where the next ending is too large a step',
  (kind) => {
    const curve = { logit: { midpoint: 20, spread: 0.6 } };
    const { policy } = solve({
      market: { stock: 2000, days: 400, arrivalsPerDay: 3.5, curve, monitoringCost: 0.015 },
      policy: { kind },
      rules: { priceEndings: ['.99'], maxStepPercent: 1 },
    });
    for (let day = 0; day <= 400; day += 10) expect(new Set(unitPrices(policy, day)).size).toBe(1);
  },
);
