import { describe, expect, it } from 'vitest';
import { nextPriceChange, postedPrice, rungsOn, solve } from '../index.ts';
import { calendar, customLadder, MARKET } from '../testing/helpers.ts';

const policyOf = (policy, change = {}) => solve({ market: { ...MARKET, ...change }, policy }).policy;
const ladder = policyOf(customLadder([5, '30'], [50, '10'], [12, '20']));
const markdown = policyOf(calendar([0, '100'], [7, '75']));
const drifting = policyOf({ kind: 'DISCOUNTED', discountRate: 0.1, drift: 0.5 });

describe('the posted price', () => {
  it('follows the rungs, which cover every stock level in selling order', () => {
    expect(rungsOn(ladder)).toEqual([
      { fromStock: 20, toStock: 13, price: 1000 },
      { fromStock: 12, toStock: 6, price: 2000 },
      { fromStock: 5, toStock: 1, price: 3000 },
    ]);
    expect([999, 13, 12, 5, 0].map((stock) => postedPrice(ladder, { stock, day: 1 }))).toEqual([
      1000, 1000, 2000, 3000, 3000,
    ]);
  });

  it('holds when a return puts a unit back', () => {
    expect(postedPrice(ladder, { stock: 13, day: 9, lastPrice: 2000, lastPriceDay: 1 })).toBe(2000);
  });

  it('takes a planned markdown, and holds before and after the season', () => {
    const on = (day) => postedPrice(markdown, { stock: 3, day, lastPrice: 10_000, lastPriceDay: 0 });
    expect([-1, 6.99, 7, 500].map(on)).toEqual([10_000, 10_000, 7500, 7500]);
    expect(rungsOn(markdown, 8)).toEqual([{ fromStock: 20, toStock: 1, price: 7500 }]);
  });

  it('drifts from the last sale in whole cents, until the season ends', () => {
    const slideOn = (day) =>
      drifting.openingPrice - postedPrice(drifting, { stock: 20, day, lastSaleDay: 2 });
    expect([2, 2.019, 2.02, 4, 10, 99].map(slideOn)).toEqual([0, 0, 1, 100, 400, 400]);
  });
});

describe('the next change without a sale', () => {
  it('is the next step of a calendar', () => {
    expect(nextPriceChange(markdown, { stock: 3, day: 1 })).toEqual({ day: 7, price: 7500 });
    expect(nextPriceChange(markdown, { stock: 3, day: 7 })).toBeNull();
  });

  it('is the next cent of a slide', () => {
    const change = nextPriceChange(drifting, { stock: 20, day: 1.005 });
    expect(change).toEqual({ day: expect.closeTo(1.02, 7), price: drifting.openingPrice - 51 });
  });

  it('never comes on a ladder by stock', () => {
    expect(nextPriceChange(ladder, { stock: 13, day: 0 })).toBeNull();
  });

  it.each(['PACED_LADDER', 'MYOPIC_OPTIMAL'])('is the first moment at which a %s price differs', (kind) => {
    const policy = policyOf({ kind }, { monitoringCost: 2 });
    const state = { stock: 18, day: 3, lastPrice: policy.openingPrice, lastPriceDay: 3 };
    const change = nextPriceChange(policy, state);
    const before = [0.25, 0.5, 0.9999].map((part) =>
      postedPrice(policy, { ...state, day: 3 + part * (change.day - 3) }),
    );
    expect(before).toEqual(new Array(3).fill(postedPrice(policy, state)));
    expect(change.price).toBeLessThan(before[0]);
  });
});
