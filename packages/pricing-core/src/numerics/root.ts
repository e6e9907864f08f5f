import { SolverError } from '../validation/errors.ts';

const MAX_STEPS = 400;

/**
 * Where an increasing function crosses zero, or the nearer end if it does not. False position with the
 * Illinois weighting; it bisects whenever that fails to halve the bracket, so jumps and infinities are safe.
 */
export function increasingRoot(
  f: (x: number) => number,
  low: number,
  high: number,
  tolerance = 1e-14,
): number {
  let atLow = f(low);
  if (atLow >= 0) return low;
  let atHigh = f(high);
  if (atHigh <= 0) return high;
  let lastSide = 0;
  let earlierWidth = Infinity;
  for (let step = 0; step < MAX_STEPS; step++) {
    const width = high - low;
    const slack = tolerance * Math.max(Math.abs(low), Math.abs(high), 1e-30);
    if (width <= 2 * slack) return low + width / 2;
    let x = low + width * (atLow / (atLow - atHigh));
    if (!Number.isFinite(atHigh - atLow) || (step % 3 === 0 && width > earlierWidth / 2)) x = low + width / 2;
    if (step % 3 === 0) earlierWidth = width;
    x = Math.min(high - slack, Math.max(low + slack, x));
    const value = f(x);
    if (value === 0) return x;
    if (value < 0) {
      low = x;
      atLow = value;
      if (lastSide < 0) atHigh /= 2;
    } else if (value > 0) {
      high = x;
      atHigh = value;
      if (lastSide > 0) atLow /= 2;
    } else break;
    lastSide = Math.sign(value);
  }
  throw new SolverError(`No root was found between ${low} and ${high}.`);
}
