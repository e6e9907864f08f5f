import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';

/** P(Z > z), accurate far into the upper tail, where 1 − Φ(z) would cancel. */
export function normalTail(z: number): number {
  return erfc(z / Math.SQRT2) / 2;
}

/** The z with P(Z > z) = `tail`. */
export function normalTailInverse(tail: number): number {
  return Math.SQRT2 * erfcinv(2 * tail);
}

export function normalDensity(z: number): number {
  return Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
}
