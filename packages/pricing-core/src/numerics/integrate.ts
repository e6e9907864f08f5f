import { SolverError } from '../validation/errors.ts';

const MIN_DEPTH = 4;
const MAX_EVALUATIONS = 200_000;

/** Adaptive Simpson's rule. `tolerance` is absolute and holds for each panel, so that it ends at a jump too. */
export function integrate(f: (x: number) => number, from: number, to: number, tolerance: number): number {
  let evaluations = 0;
  function panel(a: number, b: number, atA: number, atMiddle: number, atB: number, depth: number): number {
    if ((evaluations += 2) > MAX_EVALUATIONS) throw new SolverError('An integral did not converge.');
    const middle = (a + b) / 2;
    const atLeft = f((a + middle) / 2);
    const atRight = f((middle + b) / 2);
    const coarse = ((b - a) / 6) * (atA + 4 * atMiddle + atB);
    const fine = ((b - a) / 12) * (atA + 4 * atLeft + 2 * atMiddle + 4 * atRight + atB);
    if (depth >= MIN_DEPTH && Math.abs(fine - coarse) <= tolerance) return fine + (fine - coarse) / 15;
    return (
      panel(a, middle, atA, atLeft, atMiddle, depth + 1) + panel(middle, b, atMiddle, atRight, atB, depth + 1)
    );
  }
  return to > from ? panel(from, to, f(from), f((from + to) / 2), f(to), 0) : 0;
}
