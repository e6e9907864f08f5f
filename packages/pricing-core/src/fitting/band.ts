import { createCurve } from '../market/curves/curves.ts';
import { clamp } from '../numerics/search.ts';
import { FAMILIES, relativeLogShare } from './families.ts';
import { slopeIn } from './likelihood.ts';
import { dot, times } from './matrix.ts';
import type { DemandFit, PriceResponse } from './types.ts';
import { NORMAL_REACH } from './uncertainty.ts';

/** Expected sales at a price, with a 95% interval for that expectation. Single weeks scatter more widely. */
export interface BandPoint {
  price: number;
  unitsPerWeek: number;
  low: number;
  high: number;
}

const BAND_POINTS = 41;
/** The band runs this far past the prices seen, to show how quickly it widens there. */
const OVERHANG = 1.25;
/** Beyond this factor either way, the interval says only that demand is unknown. */
const WIDEST = 100;

/** The logarithm of sales at a price ratio, with its margin by the delta method. */
function logSales(response: PriceResponse, ratio: number): { middle: number; margin: number } {
  const { level, elasticity, shape, covariance, reach } = response;
  const at = { family: FAMILIES[response.family], elasticity, shape };
  const slopes = [1, slopeIn('elasticity', at)(ratio), slopeIn('shape', at)(ratio)];
  return {
    middle: level + relativeLogShare(at.family, elasticity, shape)(ratio),
    margin: reach * Math.sqrt(Math.max(dot(slopes, times(covariance, slopes)), 0)),
  };
}

/** The variance of the logarithm of the fitted sales at a price, widened where few periods stand behind it. */
export function logSalesVariance({ response, meanPrice }: DemandFit, price: number): number {
  return (logSales(response, price / meanPrice).margin / NORMAL_REACH) ** 2;
}

/** The 95% interval for demand at a price in major units, as multiples of the fitted demand. */
export function doubtAt(
  { response, rivals, meanPrice }: DemandFit,
  price: number,
): { low: number; high: number } {
  const sales = [response, ...rivals].map((candidate) => logSales(candidate, price / meanPrice));
  const ends = sales.flatMap(({ middle, margin }) => [middle - margin, middle + margin]);
  const factor = (end: number) => clamp(Math.exp(end - sales[0].middle), 1 / WIDEST, WIDEST);
  return { low: factor(Math.min(...ends)), high: factor(Math.max(...ends)) };
}

/** The fitted curve with its band, over the prices seen and a little beyond. Empty where the fit has no curve. */
export function demandBand(fit: DemandFit): BandPoint[] {
  if (!fit.demand) return [];
  const { arrivalsPerDay, curve } = fit.demand;
  const { share } = createCurve(curve);
  const [from, to] = [fit.lowestPrice / OVERHANG, fit.highestPrice * OVERHANG];
  return Array.from({ length: BAND_POINTS }, (_, i) => {
    const price = from + ((to - from) * i) / (BAND_POINTS - 1);
    const unitsPerWeek = 7 * arrivalsPerDay * share(price);
    const { low, high } = doubtAt(fit, price);
    return { price, unitsPerWeek, low: unitsPerWeek * low, high: unitsPerWeek * high };
  });
}
