const [FLATTEST, STEEPEST, POINTS] = [0.2, 12, 61];

/** Beliefs about an elasticity are weights on these, which are about 7% apart. */
export const ELASTICITIES = Array.from(
  { length: POINTS },
  (_, i) => FLATTEST * (STEEPEST / FLATTEST) ** (i / (POINTS - 1)),
);
export const LOG_ELASTICITIES = ELASTICITIES.map(Math.log);

/** Weights that sum to 1, from their logarithms up to a constant. */
export function toWeights(logarithms: readonly number[]): number[] {
  const highest = Math.max(...logarithms);
  const weights = logarithms.map((logarithm) => Math.exp(logarithm - highest));
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

export function moments(
  weights: readonly number[],
  values: readonly number[],
): { mean: number; spread: number } {
  const mean = weights.reduce((sum, weight, i) => sum + weight * values[i], 0);
  const variance = weights.reduce((sum, weight, i) => sum + weight * (values[i] - mean) ** 2, 0);
  return { mean, spread: Math.sqrt(variance) };
}

export const logMoments = (weights: readonly number[]): { mean: number; spread: number } =>
  moments(weights, LOG_ELASTICITIES);
