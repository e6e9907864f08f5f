import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { postedPrice, solve } from '../../index.ts';
import { anyCurves, between, forAll, markets } from '../../testing/arbitraries.ts';
import { expectClose, MARKET, TWO_HUMPS, unitPrices } from '../../testing/helpers.ts';

const costs = fc.oneof(fc.constant(0), between(0.01, 2), between(2, 500));
const kinds = fc.constantFrom('PACED_LADDER', 'MYOPIC_OPTIMAL');
const smallMarkets = markets(anyCurves, 30);

function expectOrder(input) {
  const [stock, paced, myopic] = ['STOCK_LADDER', 'PACED_LADDER', 'MYOPIC_OPTIMAL'].map(
    (kind) => solve({ ...input, policy: { kind } }).projection,
  );
  expect(paced.expectedRevenue).toBeGreaterThanOrEqual(stock.expectedRevenue * (1 - 3e-4));
  expect(myopic.expectedRevenue).toBeGreaterThanOrEqual(paced.expectedRevenue * (1 - 3e-4));
  expect(myopic.expectedRevenue).toBeLessThanOrEqual(myopic.upperBound * (1 + 1e-6));
}

it('earns more with more freedom, and never more than the bound', async () => {
  await forAll([smallMarkets, costs], 20, (market, monitoringCost) =>
    expectOrder({ market: { ...market(), monitoringCost } }),
  );
});

it.each([
  ['plentiful stock', { stock: 1_000_000, arrivalsPerDay: 10 }],
  ['extreme scarcity', { stock: 2, arrivalsPerDay: 1e9 }],
  ['almost no traffic', { arrivalsPerDay: 1e-7 }],
  ['a heavy tail', { stock: 6, curve: { constantElasticity: { elasticity: 1.05, minPrice: 10 } } }],
  ['a wide lognormal', { curve: { lognormal: { median: 10, sigma: 3 } } }],
  ['two humps', { stock: 70, curve: TWO_HUMPS, monitoringCost: 1 }],
  ['values a cent apart', { curve: { uniform: { min: 9.99, max: 10 } } }],
  ['values of a few cents', { curve: { exponential: { mean: 0.03 } }, monitoringCost: 0.004 }],
  ['salvage above every value', { curve: { uniform: { min: 0, max: 10 } }, salvageValue: 20 }],
  ['a tiny monitoring cost', { monitoringCost: 1e-9 }],
  ['a huge monitoring cost', { monitoringCost: 1e12 }],
  [
    'all traffic in one slice of many',
    { arrivalPattern: [...Array(3000).fill(0), 1, 0], monitoringCost: 500 },
  ],
])('keeps that order with %s', (_, more) => expectOrder({ market: { ...MARKET, ...more } }));

it('does not depend on the units of money and time', async () => {
  await forAll([smallMarkets, costs, kinds], 10, (market, cost, kind) => {
    const revenueIn = (money, time) =>
      solve(
        { market: { ...market(money, time), monitoringCost: (cost * money) / time }, policy: { kind } },
        { unrounded: true },
      ).projection.expectedRevenue / money;
    expectClose(revenueIn(1000, 1 / 24), revenueIn(1, 1), 1e-6);
  });
});

it('has rungs that cover the stock and keep the rules, and rise with neither stock nor time', async () => {
  const rules = fc.record(
    {
      maxRungs: fc.integer({ min: 1, max: 8 }),
      maxStepPercent: between(1, 20),
      priceEndings: fc.constant(['.99']),
    },
    { requiredKeys: [] },
  );
  await forAll([smallMarkets, costs, kinds, rules], 20, (market, monitoringCost, kind, rules) => {
    const { policy } = solve({ market: { ...market(), monitoringCost }, policy: { kind }, rules });
    const table = Array.from({ length: 61 }, (_, i) => unitPrices(policy, i / 2));
    const mostRise = 1 + (rules.maxStepPercent ?? Infinity) / 100 + 1e-12;
    table.forEach((prices, i) => {
      expect(prices).toHaveLength(policy.stock);
      expect(
        prices.slice(1).every((price, sold) => price >= prices[sold] && price <= prices[sold] * mostRise),
      ).toBe(true);
      expect(i === 0 || prices.every((price, sold) => price <= table[i - 1][sold])).toBe(true);
    });
    const distinct = [...new Set(table.flat())];
    expect(distinct.length).toBeLessThanOrEqual(rules.maxRungs ?? Infinity);
    if (rules.priceEndings) expect(distinct.every((price) => price % 100 === 99)).toBe(true);
    if (kind === 'PACED_LADDER' && (rules.priceEndings || rules.maxRungs))
      expect(policy.maxFallPerDay).toBe(0);
  });
});

it('never falls faster than the monitoring cost, through sales, returns and restocks', async () => {
  const movements = fc.array(fc.tuple(between(0, 1.5), fc.constantFrom(0, 0, 0, -1, -1, -3, 1, 40)), {
    minLength: 60,
    maxLength: 60,
  });
  await forAll([smallMarkets, costs, movements], 15, (market, monitoringCost, moves) => {
    const { policy } = solve({ market: { ...market(), monitoringCost }, policy: { kind: 'PACED_LADDER' } });
    let state: any = { stock: policy.stock, day: 0 };
    const seen = [{ day: 0, price: policy.openingPrice }];
    for (const [wait, delta] of moves) {
      const day = state.day + wait;
      const price = postedPrice(policy, { ...state, day });
      expect(
        seen.every((then) => then.price - price <= Math.ceil(100 * monitoringCost * (day - then.day))),
      ).toBe(true);
      if (seen.at(-1).stock === state.stock) expect(price).toBeLessThanOrEqual(seen.at(-1).price);
      seen.push({ day, price, stock: delta === 0 ? state.stock : null });
      const moved = { stock: Math.max(0, state.stock + delta), lastPrice: price, lastPriceDay: day };
      state = delta === 0 ? { ...state, day } : { ...moved, day };
    }
  });
});
