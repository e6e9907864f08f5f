const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * Where `f` is highest: a scan in steps of `step` finds the hill, and golden sections climb it to within
 * `tolerance`. It returns the best point that it tried, so small jumps in `f` do no harm.
 */
export function maximize(
  f: (x: number) => number,
  { from, to, step, tolerance }: { from: number; to: number; step: number; tolerance: number },
): number {
  let [best, most] = [from, -Infinity];
  const tryAt = (x: number): number => {
    const value = f(x);
    // On a plateau, rounding must not choose the point.
    if (value - most > 1e-11 * Math.abs(value)) [best, most] = [x, value];
    return value;
  };
  for (let x = from; x <= to; x += step) tryAt(x);

  let [low, high] = [Math.max(from, best - step), Math.min(to, best + step)];
  let [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
  let [atLeft, atRight] = [tryAt(left), tryAt(right)];
  while (high - low > tolerance) {
    if (atLeft >= atRight) {
      [high, right, atRight] = [right, left, atLeft];
      atLeft = tryAt((left = high - GOLDEN * (high - low)));
    } else {
      [low, left, atLeft] = [left, right, atRight];
      atRight = tryAt((right = low + GOLDEN * (high - low)));
    }
  }
  return best;
}
