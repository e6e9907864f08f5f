import type { QuantileTable } from './types.ts';

const TABLE_STEPS = 200;
/** A sample that needs a heavier weight than this has missed a rare outcome, and is better left unweighted. */
const HEAVIEST = 5;

/** Weights that give the sample the known mean and variance. That about halves the error of its quantiles. */
function calibrate(sorted: Float64Array, mean: number, stdDev: number): number[] {
  const scores = Array.from(sorted, (value) => (value - mean) / stdDev);
  const average = (term: (z: number) => number): number =>
    scores.reduce((total, z) => total + term(z), 0) / scores.length;
  const [m1, m2] = [average((z) => z), average((z) => z * z)];
  const c11 = m2 - m1 * m1;
  const c12 = average((z) => z * z * z) - m1 * m2;
  const c22 = average((z) => z * z * z * z) - m2 * m2;
  const determinant = c11 * c22 - c12 * c12;
  // With two outcomes or fewer, the mean already fixes the variance.
  const both = determinant > 1e-6 * c11 * c22;
  const a = both ? (-m1 * c22 - (1 - m2) * c12) / determinant : -m1 / c11;
  const b = both ? ((1 - m2) * c11 + m1 * c12) / determinant : 0;
  const weights = scores.map((z) => 1 + a * (z - m1) + b * (z * z - m2));
  return weights.every((weight) => weight > 0 && weight < HEAVIEST) ? weights : scores.map(() => 1);
}

export function sampleQuantiles(revenues: Float64Array, mean: number, stdDev: number): QuantileTable {
  const sorted = revenues.toSorted();
  const weights = calibrate(sorted, mean, stdDev);
  let total = 0;
  const reached = weights.map((weight) => (total += weight)).map((weight) => weight / total);

  const lastOfEach = reached.flatMap((_, i) => (sorted[i] === sorted.at(i + 1) ? [] : [i]));
  if (lastOfEach.length <= TABLE_STEPS) {
    const probabilities = lastOfEach.map((i) => reached[i]);
    return { probabilities, revenues: lastOfEach.map((i) => sorted[i]), continuous: false };
  }
  const probabilities = Array.from({ length: TABLE_STEPS + 1 }, (_, i) => i / TABLE_STEPS);
  let at = 0;
  const revenueAt = (probability: number): number => {
    while (reached[at] < probability) at++;
    return sorted[at];
  };
  return { probabilities, revenues: probabilities.map(revenueAt), continuous: true };
}
