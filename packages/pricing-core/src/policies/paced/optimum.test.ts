import { describe, expect, it } from 'vitest';
import { rungsOn, solve } from '../../index.ts';
import { expectClose, MARKET, TWO_HUMPS } from '../../testing/helpers.ts';
import { REFERENCE_MARKETS } from '../../testing/reference-markets.ts';
import { bestByBruteForce, subsetsOf } from './testing/brute-force.ts';
import { PACED_REFERENCE } from './testing/reference.ts';

const revenue = (kind, market, rules = {}, options = {}) =>
  solve({ market, policy: { kind }, rules }, options).projection.expectedRevenue;

describe.each(REFERENCE_MARKETS)('$name', ({ name, market }) => {
  const { paced, monitoringCost, sliding, myopic } = PACED_REFERENCE[name];

  it('matches the reference within 0.03%', () => {
    expectClose(revenue('PACED_LADDER', market), paced, 3e-4);
    expectClose(revenue('PACED_LADDER', { ...market, monitoringCost }), sliding, 3e-4);
    expectClose(revenue('MYOPIC_OPTIMAL', market), myopic, 3e-5);
  });

  it('earns as much as the myopic policy when watching costs a fortune', () => {
    expectClose(revenue('PACED_LADDER', { ...market, monitoringCost: 1e9 }), myopic, 3e-4);
  });
});

it('posts the closed-form myopic prices for exponential values', () => {
  const { policy } = solve({ market: MARKET, policy: { kind: 'MYOPIC_OPTIMAL' } });
  for (const day of [0, 4, 9.9]) {
    const traffic = (MARKET.arrivalsPerDay * (MARKET.days - day)) / Math.E;
    const terms = [1];
    for (let i = 1; i <= MARKET.stock; i++) terms.push((terms[i - 1] * traffic) / i);
    const value = (stock) => 10_000 * Math.log(terms.slice(0, stock + 1).reduce((a, b) => a + b));
    for (const { fromStock, price } of rungsOn(policy, day)) {
      expectClose(price, 10_000 + value(fromStock) - value(fromStock - 1), 3e-3);
    }
  }
});

describe.each([
  ['PACED_LADDER', false],
  ['MYOPIC_OPTIMAL', true],
])('%s against brute force', (kind, mayFall) => {
  const market = { ...MARKET, stock: 5, arrivalsPerDay: 5, salvageValue: 20 };
  const prices = [149, 179, 199, 229, 249, 279, 329, 399];
  const allowedPrices = prices.map(String);

  it('finds the best use of a list of prices', () => {
    expectClose(
      revenue(kind, market, { allowedPrices }),
      bestByBruteForce(market, prices, { mayFall }),
      5e-4,
    );
  });

  it.each([1, 2, 3])('finds the best %i of them', (maxRungs) => {
    const best = Math.max(
      ...subsetsOf(prices, maxRungs).map((few) => bestByBruteForce(market, few, { mayFall })),
    );
    expectClose(revenue(kind, market, { allowedPrices, maxRungs }), best, 1e-3);
  });

  it('finds the best use of price endings within limits', () => {
    const rules = { priceEndings: ['9.00'], minPrice: '200', maxPrice: '280' };
    const endings = [209, 219, 229, 239, 249, 259, 269, 279];
    expectClose(revenue(kind, market, rules), bestByBruteForce(market, endings, { mayFall }), 5e-4);
  });

  it.each([3, 12, 40])('crosses the dip of a two-humped curve with %i units', (stock) => {
    const humped = { stock, days: 10, arrivalsPerDay: stock / 3, curve: TWO_HUMPS };
    const grid = [60, ...Array.from({ length: 30 }, (_, i) => 180 + i)];
    expectClose(revenue(kind, humped), bestByBruteForce(humped, grid, { mayFall, steps: 10_000 }), 1e-3);
  });

  // Brute force may cap each rise by the price actually posted. A table of rungs must keep the limit by itself.
  it('lies between the best stock ladder and brute force under a largest step', () => {
    const rules = { allowedPrices, maxStepPercent: 15 };
    const earned = revenue(kind, market, rules);
    expect(earned).toBeGreaterThan(revenue('STOCK_LADDER', market, rules));
    expect(earned).toBeLessThan(bestByBruteForce(market, prices, { mayFall, maxStep: 0.15 }));
  });
});

it('solves the rest of a season from a posted price', () => {
  const start = { day: 6, stock: 7, price: 25_000 };
  const rest = { ...MARKET, stock: 7, days: 4 };
  const grid = Array.from({ length: 80 }, (_, i) => 250 + 4 * i);
  const { policy, projection } = solve({ market: MARKET, policy: { kind: 'PACED_LADDER' } }, { start });
  expect(policy.openingPrice).toBeGreaterThanOrEqual(start.price);
  expectClose(projection.expectedRevenue, bestByBruteForce(rest, grid), 5e-4);
});
