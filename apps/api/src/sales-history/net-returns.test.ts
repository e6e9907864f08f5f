import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { netReturns } from './net-returns.ts';

const line = (day, price, units, count = 1) => ({ day, price, units, count });

it('undoes the order of the same price and size, not the latest', () => {
  expect(netReturns([line(1, 5, 100), line(2, 5, 3), line(3, 5, -100)])).toEqual([line(2, 5, 3)]);
});

it('shrinks one order for a part return, and drops a return from before the history', () => {
  expect(netReturns([line(0, 5, -9), line(1, 5, 4, 2), line(2, 5, -1)])).toEqual([
    line(1, 5, 4),
    line(1, 5, 3),
  ]);
});

it('leaves the running total of units, floored at zero', async () => {
  const anyLine = fc.tuple(
    fc.integer({ min: 1, max: 3 }),
    fc.integer({ min: -6, max: 8 }),
    fc.integer({ min: 1, max: 3 }),
  );
  const property = fc.property(fc.array(anyLine), (tuples) => {
    const lines = tuples.map((tuple, day) => line(day, ...tuple));
    const total = (list) => list.reduce((sum, { units, count }) => Math.max(0, sum + units * count), 0);
    const sales = netReturns(lines);
    expect(total(sales)).toBe(total(lines));
    expect(sales.every(({ units }) => units > 0)).toBe(true);
  });
  await fc.assert(property, { seed: 5, numRuns: 500 });
});
