/**
 * Numerical inversion of a Laplace transform at time 1, by the Euler method of Abate and Whitt:
 * f(1) = Σ Re(weight[j] · s·F(s)) over s = DAMPING + iπj. The weights include the factor 1/s, so what is
 * summed is the transform of a density, and what comes out is its distribution function.
 */
export interface Contour {
  size: number;
  weightRe: Float64Array;
  weightIm: Float64Array;
}

/** Aliasing falls as exp(−2·DAMPING) and rounding grows as exp(DAMPING): both are near 1e-11 here. */
export const DAMPING = 12.5;

/** The last terms are faded out by binomial averaging, which sums the alternating tail of the series. */
const FADED_TERMS = 16;

const FADE = ((): number[] => {
  const fade: number[] = [];
  let left = 1;
  let binomial = 2 ** -FADED_TERMS;
  for (let j = 0; j < FADED_TERMS; j++) {
    fade.push((left -= binomial));
    binomial *= (FADED_TERMS - j) / (j + 1);
  }
  return fade;
})();

export function createContour(plainTerms: number): Contour {
  const size = plainTerms + FADED_TERMS;
  const weightRe = new Float64Array(size);
  const weightIm = new Float64Array(size);
  for (let j = 0; j < size; j++) {
    const share = j === 0 ? 0.5 : j < plainTerms ? 1 : FADE[j - plainTerms];
    const frequency = Math.PI * j;
    const weight = ((j % 2 ? -share : share) * Math.exp(DAMPING)) / (DAMPING ** 2 + frequency ** 2);
    weightRe[j] = weight * DAMPING;
    weightIm[j] = -weight * frequency;
  }
  return { size, weightRe, weightIm };
}
