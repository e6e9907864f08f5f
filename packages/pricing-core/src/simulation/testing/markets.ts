import { expect } from 'vitest';
import type { PolicyInput } from '../../input/types.ts';
import type { SimulationResult } from '../result.ts';

export const SCARCE = { stock: 20, days: 10, arrivalsPerDay: 20, curve: { exponential: { mean: 100 } } };
export const AMPLE = {
  stock: 2000,
  days: 30,
  arrivalsPerDay: 10,
  curve: { logit: { midpoint: 100, spread: 15 } },
};

export function calendar(...steps: [number, string][]): PolicyInput {
  return { kind: 'CALENDAR', calendar: steps.map(([fromDay, price]) => ({ fromDay, price })) };
}

export const MARKDOWN = calendar([0, '85.00'], [20, '60.00']);

export const FALLING_LADDER: PolicyInput = {
  kind: 'CUSTOM_LADDER',
  rungs: [
    { fromStock: 20, price: '220.00' },
    { fromStock: 10, price: '150.00' },
  ],
};

export function expectWithinFourErrors(result: SimulationResult, expected: number) {
  expect(Math.abs(result.meanRevenue - expected)).toBeLessThanOrEqual(
    4 * result.standardError + 1e-9 * expected,
  );
}
