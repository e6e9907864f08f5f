import { firstIndex } from '../numerics/search.ts';
import { refuse } from '../validation/errors.ts';
import type { QuantileTable } from './types.ts';

export function quantileOf(
  { probabilities, revenues, continuous }: QuantileTable,
  probability: number,
): number {
  const i = firstIndex(probabilities.length - 1, (index) => probabilities[index] >= probability);
  if (!continuous || i === 0) return revenues[i];
  const along = (probability - probabilities[i - 1]) / (probabilities[i] - probabilities[i - 1]);
  return revenues[i - 1] + along * (revenues[i] - revenues[i - 1]);
}

/** The least revenue, in major units, that is not exceeded with that probability. */
export function revenueQuantile(
  solution: { projection: { quantiles: QuantileTable } },
  probability: number,
): number {
  if (!(probability >= 0 && probability <= 1)) refuse(['probability'], 'must be between 0 and 1');
  return quantileOf(solution.projection.quantiles, probability);
}
