import { DAMPING } from '../numerics/laplace.ts';

/**
 * The Laplace transforms of a run of sales at one rate, at each point of a contour. With φ = rate / (rate + s)
 * for the wait for one sale, `last` is φ^units, for the time of the run's last sale, and `each` is
 * φ + φ² + … + φ^units, which adds up the times of all its sales.
 */
export interface RunTransform {
  lastRe: Float64Array;
  lastIm: Float64Array;
  eachRe: Float64Array;
  eachIm: Float64Array;
}

export function emptyRun(size: number): RunTransform {
  const vector = (): Float64Array => new Float64Array(size);
  return { lastRe: vector(), lastIm: vector(), eachRe: vector(), eachIm: vector() };
}

/** Fills `run`. Doubling takes log(units) steps and, unlike the geometric formula, never cancels. */
export function transformRun(run: RunTransform, rate: number, units: number): RunTransform {
  const { lastRe, lastIm, eachRe, eachIm } = run;
  const real = rate + DAMPING;
  const secondBit = (1 << (31 - Math.clz32(units))) >> 1;
  for (let j = 0; j < lastRe.length; j++) {
    const frequency = Math.PI * j;
    const scale = rate / (real * real + frequency * frequency);
    const oneRe = scale * real;
    const oneIm = -scale * frequency;
    let re = oneRe;
    let im = oneIm;
    let sumRe = re;
    let sumIm = im;
    for (let bit = secondBit; bit > 0; bit >>= 1) {
      const doubledSum = sumRe + sumRe * re - sumIm * im;
      sumIm += sumRe * im + sumIm * re;
      sumRe = doubledSum;
      const squared = re * re - im * im;
      im *= 2 * re;
      re = squared;
      if (units & bit) {
        const next = re * oneRe - im * oneIm;
        im = re * oneIm + im * oneRe;
        re = next;
        sumRe += re;
        sumIm += im;
      }
    }
    lastRe[j] = re;
    lastIm[j] = im;
    eachRe[j] = sumRe;
    eachIm[j] = sumIm;
  }
  return run;
}

/** Multiplies a transform by the run's `last`, and returns the sum of the real parts of the product. */
export function appendRun(re: Float64Array, im: Float64Array, { lastRe, lastIm }: RunTransform): number {
  let sum = 0;
  for (let j = 0; j < re.length; j++) {
    const product = re[j] * lastRe[j] - im[j] * lastIm[j];
    im[j] = re[j] * lastIm[j] + im[j] * lastRe[j];
    re[j] = product;
    sum += product;
  }
  return sum;
}

/** `appendRun` for one sale, in one pass: a ladder with a price for every unit spends most of its time here. */
export function appendSale(re: Float64Array, im: Float64Array, rate: number): number {
  const real = rate + DAMPING;
  let sum = 0;
  for (let j = 0; j < re.length; j++) {
    const frequency = Math.PI * j;
    const scale = rate / (real * real + frequency * frequency);
    const product = scale * (re[j] * real + im[j] * frequency);
    im[j] = scale * (im[j] * real - re[j] * frequency);
    re[j] = product;
    sum += product;
  }
  return sum;
}

/** The sum of the real parts of a product of two transforms. */
export function realDot(aRe: Float64Array, aIm: Float64Array, bRe: Float64Array, bIm: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < aRe.length; j++) sum += aRe[j] * bRe[j] - aIm[j] * bIm[j];
  return sum;
}
