import { describe, expect, it } from 'vitest';
import { solve } from '../index.ts';
import { expectClose, unitPrices } from '../testing/helpers.ts';
import { REFERENCE_MARKETS } from '../testing/reference-markets.ts';

describe.each(REFERENCE_MARKETS)('the reference market $name', (reference) => {
  const { market } = reference;
  const solveAs = (kind, change = {}) =>
    solve({ market: { ...market, ...change }, policy: { kind } }, { unrounded: true });

  it('has the guaranteed ladder, its projection and the upper bound', () => {
    const { policy, projection } = solveAs('GUARANTEED');
    const prices = unitPrices(policy);
    [0, market.stock >> 1, market.stock - 1].forEach((unit, i) => {
      expectClose(prices[unit] / 100, reference.guaranteed.prices[i], 1e-6);
    });
    expectClose(projection.expectedRevenue, reference.guaranteed.revenue, 1e-6);
    expectClose(projection.revenueStdDev, reference.guaranteed.stdDev, 1e-6);
    expectClose(projection.expectedUnits, reference.guaranteed.units, 1e-6);
    expect(projection.sellOutProbability).toBeCloseTo(reference.guaranteed.sellOut, 9);
    expectClose(projection.upperBound, reference.upperBound, 1e-6);
  });

  it('earns the same with a tuned discount rate', () => {
    expectClose(solveAs('DISCOUNTED').projection.expectedRevenue, reference.tuned, 1e-6);
  });

  it('has the best single price, which is the monopoly price when stock is plentiful', () => {
    const { policy, projection } = solveAs('FIXED');
    expectClose(policy.openingPrice / 100, reference.fixed.price, 1e-6);
    expectClose(projection.expectedRevenue, reference.fixed.revenue, 1e-6);
    expectClose(solveAs('FIXED', { stock: 5000 }).policy.openingPrice / 100, reference.monopolyPrice, 1e-6);
  });

  it('has a stock ladder within 0.02% of the best', () => {
    expectClose(solveAs('STOCK_LADDER').projection.expectedRevenue, reference.stockLadder, 2e-4);
  });
});
