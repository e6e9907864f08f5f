import { toDecimalText } from '../../../lib/format/decimal-text.ts';
import type { SalesPoint } from '../draft/draft.ts';
import { numberOf } from '../draft/numbers.ts';

export interface Steps {
  price: number;
  units: number;
}

/** The largest of 1, 2 or 5 times a power of ten that is at most `size`. */
export function roundStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([5, 2].find((multiple) => multiple * power <= size) ?? 1);
}

const snap = (value: number, step: number): number => Math.round(value / step) * step;
const text = (value: number): string => toDecimalText(value, 10);

/**
 * Moves one point as near to the target as a falling curve allows. It stays between its neighbours' prices, and pushes
 * their sales up or down ahead of it. With `strict`, as for two estimates, sales stay above zero and apart.
 */
export function movePoint(
  points: readonly SalesPoint[],
  index: number,
  target: Steps,
  steps: Steps,
  strict: boolean,
): SalesPoint[] {
  const prices = points.map(({ price }) => numberOf(price));
  const from = prices[index] ?? NaN;
  const lowest = Math.max(0, ...prices.filter((price) => price < from)) + steps.price;
  const highest = Math.min(...prices.filter((price) => price > from)) - steps.price;
  const price =
    target.price === from || lowest > highest
      ? from
      : Math.min(highest, Math.max(lowest, snap(target.price, steps.price)));

  const gap = strict ? steps.units : 0;
  const floor = gap * prices.filter((other) => other >= from).length;
  const before = numberOf(points[index]?.units ?? '');
  const units = target.units === before ? before : Math.max(floor, snap(target.units, steps.units));

  return points.map((point, other) => {
    if (other === index) return { price: text(price), units: text(units) };
    const own = numberOf(point.units);
    if (numberOf(point.price) < from)
      return own < units + gap ? { ...point, units: text(units + gap) } : point;
    return own > units - gap && units > gap - 1e-12
      ? { ...point, units: text(Math.max(0, units - gap)) }
      : point;
  });
}
