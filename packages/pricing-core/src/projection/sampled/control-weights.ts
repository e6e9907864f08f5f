/** A control that others explain to this part of its variance adds nothing but rounding error. */
const REDUNDANT = 1e-9;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/**
 * Weights, summing to 1, under which every control has its true mean of 0. Any mean taken with them has lost the
 * part of its error that the controls explain. Each control is first made orthogonal to those before it.
 */
export function controlWeights(count: number, controls: number[][]): Float64Array {
  const weights = new Float64Array(count).fill(1 / count);
  const basis: Float64Array[] = [];
  for (const control of controls) {
    const values = Float64Array.from(control.slice(0, count));
    const mean = values.reduce((sum, value) => sum + value, 0) / count;
    const rest = values.map((value) => value - mean);
    for (const earlier of basis) {
      const along = dot(rest, earlier) / dot(earlier, earlier);
      for (let i = 0; i < count; i++) rest[i] -= along * earlier[i];
    }
    const size = dot(rest, rest);
    if (!(size > REDUNDANT * dot(values, values))) continue;
    const shift = dot(weights, values) / size;
    for (let i = 0; i < count; i++) weights[i] -= shift * rest[i];
    basis.push(rest);
  }
  return weights;
}

/** Of as many values as there are weights. It is taken about the first, so that equal values give exactly that. */
export function weightedMean(weights: Float64Array, values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += weights[i] * (values[i] - values[0]);
  return values[0] + sum;
}
