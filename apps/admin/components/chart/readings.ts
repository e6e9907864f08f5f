import type { Axis, Point, Series } from './types.ts';

function reading(series: Series, { y, low, high }: Point, axis: Axis): string {
  if (low === undefined || high === undefined) return axis.format(y);
  const band = `${axis.format(low)} to ${axis.format(high)}`;
  return series.shape === 'band' ? band : `${axis.format(y)} (${band})`;
}

/** The value of a series at `x`. Steps hold, and lines and bands run straight, between their points. */
function pointAt({ shape, points }: Series, x: number): Point | undefined {
  const exact = points.findLast((point) => point.x === x);
  if (exact || shape === 'bars') return exact;
  const index = points.findIndex((point, at) => (x - point.x) * ((points[at + 1] ?? point).x - x) > 0);
  const [from, to] = [points[index], points[index + 1]];
  if (!from || !to || shape === 'step') return from;
  const between = (a: number, b: number): number => a + ((b - a) * (x - from.x)) / (to.x - from.x);
  const edge = (a?: number, b?: number): number | undefined =>
    a === undefined || b === undefined ? undefined : between(a, b);
  return { x, y: between(from.y, to.y), low: edge(from.low, to.low), high: edge(from.high, to.high) };
}

/** What tables and the readout say of a series at `x`; '' where it has no value. */
export function readingAt(series: Series, x: number, axis: Axis): string {
  const points =
    series.shape === 'dots'
      ? series.points.filter((point) => point.x === x)
      : [pointAt(series, x) ?? []].flat();
  if (points.length < 2) return points[0] ? reading(series, points[0], axis) : '';
  const values = points.map(({ y }) => y);
  return `${axis.format(Math.min(...values))} to ${axis.format(Math.max(...values))}`;
}

export function allXs(series: readonly Series[]): number[] {
  return [...new Set(series.flatMap(({ points }) => points.map(({ x }) => x)))].sort((a, b) => a - b);
}
