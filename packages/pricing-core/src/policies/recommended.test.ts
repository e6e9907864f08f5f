import { describe, expect, it } from 'vitest';
import { rungsOn, solve } from '../index.ts';
import { MARKET } from '../testing/helpers.ts';

const chosenFor = (change, rules = {}) => solve({ market: { ...MARKET, ...change }, rules }).policy.kind;

describe('the recommendation', () => {
  it('is a paced ladder when stock is scarce', () => {
    expect(chosenFor({})).toBe('PACED_LADDER');
  });

  it('is one price when that earns as much', () => {
    expect(chosenFor({ stock: 500 })).toBe('FIXED');
    expect(chosenFor({}, { maxPrice: '150' })).toBe('FIXED');
    expect(chosenFor({}, { maxRungs: 1 })).toBe('FIXED');
  });
});

describe('under rules that bend the ladder', () => {
  const market = { stock: 400, days: 56, arrivalsPerDay: 20, curve: { weibull: { scale: 175, shape: 2.5 } } };
  const revenue = (rules, kind = 'RECOMMENDED') =>
    solve({ market, rules, policy: { kind } }).projection.expectedRevenue;

  it.each([
    { priceEndings: ['9.00'], maxPrice: '195' },
    { priceEndings: ['9.00'], maxPrice: '215', maxStepPercent: 25 },
    { priceEndings: ['4.99', '9.99'], maxPrice: '195' },
  ])('loses nothing to a limit on rungs that the prices in reach do not use up: %o', (rules) => {
    const free = revenue(rules);
    expect(revenue({ ...rules, maxRungs: 6 })).toBeGreaterThan(0.9999 * free);
    expect(free).toBeGreaterThan(revenue(rules, 'STOCK_LADDER'));
  });
});

it.each([30, 300, 3000])('prices the last of %i units about as it would one unit alone', (stock) => {
  const market = { ...MARKET, arrivalsPerDay: stock };
  const last = rungsOn(solve({ market: { ...market, stock } }).policy).at(-1).price;
  const alone = solve({ market: { ...market, stock: 1 } }).policy.openingPrice;
  expect(Math.abs(last / alone - 1)).toBeLessThan(0.1);
});
