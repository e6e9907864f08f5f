import type { Axis, Point, Series } from './types.ts';

/** A point's value with its band, as tables and the readout write it. */
export function reading(series: Series, { y, low, high }: Point, axis: Axis): string {
  if (low === undefined || high === undefined) return axis.format(y);
  const band = `${axis.format(low)} to ${axis.format(high)}`;
  return series.shape === 'band' ? band : `${axis.format(y)} (${band})`;
}

/** The point of a series that holds at `x`, if any. */
export function pointAt({ shape, points }: Series, x: number): Point | undefined {
  const exact = points.findLast((point) => point.x === x);
  if (exact || shape !== 'step') return exact;
  return points.find((point, index) => (x - point.x) * ((points[index + 1] ?? point).x - x) > 0);
}

export function allXs(series: readonly Series[]): number[] {
  return [...new Set(series.flatMap(({ points }) => points.map(({ x }) => x)))].sort((a, b) => a - b);
}
