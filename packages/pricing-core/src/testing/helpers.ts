import { expect } from 'vitest';
import { InputError, rungsOn } from '../index.ts';

export const MARKET = { stock: 20, days: 10, arrivalsPerDay: 20, curve: { exponential: { mean: 100 } } };

export const TWO_HUMPS = {
  points: [
    { price: 20, share: 1 },
    { price: 60, share: 0.9 },
    { price: 70, share: 0.25 },
    { price: 180, share: 0.2 },
    { price: 210, share: 0 },
  ],
};

export function expectClose(actual, expected, tolerance) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    tolerance * Math.abs(expected),
  );
}

/** The problems of the InputError that `act` must throw. */
export function problemsOf(act) {
  try {
    act();
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
  throw new Error('The input was accepted.');
}

/** The price of every unit in selling order, in minor units. */
export function unitPrices(policy, day = 0) {
  return rungsOn(policy, day).flatMap(({ fromStock, toStock, price }) =>
    new Array(fromStock - toStock + 1).fill(price),
  );
}

export function customLadder(...rungs) {
  return { kind: 'CUSTOM_LADDER' as const, rungs: rungs.map(([fromStock, price]) => ({ fromStock, price })) };
}

export function calendar(...steps) {
  return { kind: 'CALENDAR' as const, calendar: steps.map(([fromDay, price]) => ({ fromDay, price })) };
}
