import { createCurve, curveSchema } from '../market/curves/curves.ts';
import { LIMITS } from '../validation/limits.ts';
import { FAMILIES } from './families.ts';
import type { CurveFamily, Demand, PriceResponse } from './types.ts';

/** Short enough to read in a form and to survive any JSON store unchanged, and far finer than any fit. */
export const shorten = (value: number): number => Number(value.toPrecision(8));

/** The traffic and curve that give a response. Null where the pricing model would refuse them. */
export function toDemand(
  family: CurveFamily,
  { level, elasticity, shape }: Pick<PriceResponse, 'level' | 'elasticity' | 'shape'>,
  prices: { mean: number; lowest: number },
): Demand | null {
  if (!(elasticity > 0)) return null;
  const exact = JSON.stringify(FAMILIES[family].curve(elasticity, shape, prices));
  const { data: curve } = curveSchema.safeParse(
    JSON.parse(exact, (_key, value: unknown) => (typeof value === 'number' ? shorten(value) : value)),
  );
  if (!curve) return null;
  const arrivalsPerDay = shorten(Math.exp(level) / createCurve(curve).share(prices.mean));
  return arrivalsPerDay > 1e-9 && arrivalsPerDay <= LIMITS.arrivalsPerDay ? { arrivalsPerDay, curve } : null;
}
