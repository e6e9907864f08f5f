import { quantileOf } from '../projection/quantiles.ts';
import { refuse } from '../validation/errors.ts';

/** Money is in major units, and revenue includes what leftovers fetch. */
export interface SimulationResult {
  format: 1;
  runs: number;
  meanRevenue: number;
  standardError: number;
  revenueStdDev: number;
  /** Revenue at each whole percentile, from the worst season to the best. */
  percentiles: number[];
  meanUnits: number;
  sellOutShare: number;
  /** Of the units sold, the share bought after waiting. */
  waitedShare: number;
  /** Shoppers a season who chose to wait, whether or not they got a unit. */
  meanWaiters: number;
  /** Shoppers drawn over all the runs. */
  customers: number;
  /** Null where there was nothing to iterate, because nobody wanted to wait. */
  beliefs: { rounds: number; remainingGain: number; settled: boolean } | null;
  warnings: string[];
}

const PERCENTS = Array.from({ length: 101 }, (_, percent) => percent / 100);

export function meanAndSpread(values: Float64Array): { mean: number; spread: number } {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, spread: Math.sqrt(squares / Math.max(values.length - 1, 1)) };
}

export function percentilesOf(values: Float64Array): number[] {
  const sorted = values.toSorted();
  return PERCENTS.map((share) => sorted[Math.round(share * (sorted.length - 1))]);
}

/** The revenue that this share of the simulated seasons did not exceed. */
export function simulatedQuantile({ percentiles }: SimulationResult, probability: number): number {
  if (!(probability >= 0 && probability <= 1)) refuse(['probability'], 'must be between 0 and 1');
  return quantileOf({ probabilities: PERCENTS, revenues: percentiles, continuous: true }, probability);
}
