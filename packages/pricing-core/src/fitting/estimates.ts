import { z } from 'zod';
import { increasingRoot } from '../numerics/root.ts';
import { refuse } from '../validation/errors.ts';
import { list, positive, record } from '../validation/fields.ts';
import { hint, say } from '../validation/message.ts';
import { parseWith } from '../validation/parse-with.ts';
import { toDemand } from './to-demand.ts';
import { CURVE_FAMILIES, FAMILIES, relativeLogShare } from './families.ts';
import type { CurveFamily, Demand } from './types.ts';

/** "About so many a week at this price", twice. Prices are in major units. */
export interface EstimatesInput {
  estimates: { price: number; unitsPerWeek: number }[];
  /** EXPONENTIAL when left out. */
  family?: CurveFamily | null;
}

const STEEPEST = 1000;

const schema = record({
  estimates: list(record({ price: positive(), unitsPerWeek: positive() }), 100).refine(
    (estimates) => estimates.length === 2,
    'must have exactly two entries',
  ),
  family: z.enum(CURVE_FAMILIES, `must be one of ${CURVE_FAMILIES.join(', ')}`).nullish(),
});

/** The demand that passes through two estimates of sales, for a product with no history. */
export function demandFromEstimates(input: EstimatesInput): Demand & { elasticity: number } {
  const { estimates, family: asked } = parseWith(schema, input);
  const [cheap, dear] = estimates.toSorted((a, b) => a.price - b.price);
  if (cheap.price === dear.price) refuse(['estimates', 1, 'price'], 'must differ from the other price');
  if (cheap.unitsPerWeek <= dear.unitsPerWeek) {
    refuse(['estimates', estimates.indexOf(dear), 'unitsPerWeek'], 'must be fewer than at the lower price');
  }

  const family = asked ?? 'EXPONENTIAL';
  const shape = FAMILIES[family].shape?.usual ?? 0;
  const mean = (cheap.price + dear.price) / 2;
  const response = (elasticity: number, price: number) =>
    relativeLogShare(FAMILIES[family], elasticity, shape)(price / mean);
  const fall = Math.log(cheap.unitsPerWeek / dear.unitsPerWeek);
  const elasticity = increasingRoot(
    (tried) => response(tried, cheap.price) - response(tried, dear.price) - fall,
    0,
    STEEPEST,
    1e-12,
  );
  const level = Math.log(cheap.unitsPerWeek / 7) - response(elasticity, cheap.price);
  const demand =
    elasticity < STEEPEST && toDemand(family, { level, elasticity, shape }, { mean, lowest: cheap.price });
  if (!demand)
    refuse(['estimates'], say`give too steep or too flat a curve${hint(` of the ${family} family`)}`);
  return { ...demand, elasticity };
}
