import type { PathPoint } from '@rungs/pricing-core';

type Band = PathPoint['stock'];

function between(from: Band, to: Band, share: number): Band {
  const mix = (key: keyof Band): number => from[key] + (to[key] - from[key]) * share;
  return { mean: mix('mean'), low: mix('low'), high: mix('high') };
}

/** A projection on any day, in a straight line between its points. Null before the first; the last holds after it. */
export function alongPath(
  path: readonly PathPoint[],
  day: number,
): Pick<PathPoint, 'stock' | 'revenue'> | null {
  const from = path.findLast((point) => point.day <= day);
  if (!from) return null;
  const to = path.find((point) => point.day > day) ?? from;
  const share = to === from ? 0 : (day - from.day) / (to.day - from.day);
  return { stock: between(from.stock, to.stock, share), revenue: between(from.revenue, to.revenue, share) };
}
