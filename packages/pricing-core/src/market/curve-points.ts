import { refuse } from '../validation/errors.ts';
import { parseWith } from '../validation/parse-with.ts';
import { createCurve } from './curves/curves.ts';
import { marketSchema } from './schema.ts';
import type { MarketInput } from './types.ts';

export interface CurvePoint {
  /** In major units. */
  price: number;
  /** The share of shoppers who would pay it. */
  share: number;
  /** At the season's average traffic, with no limit on stock. */
  unitsPerWeek: number;
}

const STEPS = 80;

/**
 * Points for a chart of the demand curve, by ascending price. Without a range they run from 0 to where demand
 * is well under what the stock needs. A drawn curve's own points are among them.
 */
export function curvePoints(
  marketInput: MarketInput,
  range: { from?: number | null; to?: number | null } = {},
): CurvePoint[] {
  const market = parseWith(marketSchema, marketInput, 'market');
  const curve = createCurve(market.curve);
  const corners = curve.corners ?? [];
  const clearing = Math.min(
    curve.share(0) / 2,
    Math.max(1, market.stock) / (market.arrivalsPerDay * market.days),
  );
  // A heavy tail would squeeze the part that matters against the axis.
  const farEnd = Math.min(curve.priceAt(clearing / 20), 4 * curve.priceAt(clearing), 1e15);
  const from = range.from ?? 0;
  if (!(from >= 0 && from < 1e18)) refuse(['from'], 'must be a price of 0 or more');
  const to = range.to ?? Math.max(corners.at(-1) ?? farEnd, 2 * from, 1e-9);
  if (!(to > from && to < 1e19)) refuse(['to'], `must be a price above ${from}`);

  const even = Array.from({ length: STEPS }, (_, i) => from + ((to - from) * i) / STEPS);
  const prices = new Set([...even, to, ...corners.filter((price) => price > from && price < to)]);
  return [...prices]
    .sort((a, b) => a - b)
    .map((price) => {
      const share = curve.share(price);
      return { price, share, unitsPerWeek: 7 * market.arrivalsPerDay * share };
    });
}
