/** The chance of selling `(first + i) × stride` units in one period is `weights[i]`. */
export interface SalesKernel {
  first: number;
  weights: number[];
}

/** Counts rarer than this, against the likeliest, are left out. It shapes the ladder, never its projection. */
const NEGLIGIBLE = 1e-5;
/** Demand this far above the stock sells it out for certain. */
const SURE_DEVIATIONS = 6;

/**
 * Poisson sales on a lattice of every `stride`th stock level. A count between nodes is shared among the three
 * nearest so as to keep mean and variance: sharing between two would add noise that the ladder then hedges.
 */
export function salesKernel(mean: number, stride: number, stock: number): SalesKernel {
  if (mean - SURE_DEVIATIONS * Math.sqrt(mean) > stock) return { first: 0, weights: [] };
  const cutOff = NEGLIGIBLE * Math.min(1, mean);
  let count = Math.floor(mean);
  let chance = 1;
  while (count > 0 && chance > cutOff) chance *= count-- / mean;

  const first = stride === 1 ? count : Math.max(0, Math.round(count / stride) - 1);
  const weights: number[] = [];
  let total = 0;
  for (; count <= mean || chance > cutOff; chance *= mean / ++count) {
    total += chance;
    if (stride === 1) {
      weights.push(chance);
      continue;
    }
    const node = Math.max(1, Math.round(count / stride));
    const offset = count / stride - node;
    const i = node - first;
    while (weights.length < i + 2) weights.push(0);
    weights[i - 1] += (chance * offset * (offset - 1)) / 2;
    weights[i] += chance * (1 - offset * offset);
    weights[i + 1] += (chance * offset * (offset + 1)) / 2;
  }
  return { first, weights: weights.map((weight) => weight / total) };
}
