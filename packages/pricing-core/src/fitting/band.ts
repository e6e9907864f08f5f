import { createCurve } from '../demand/curves.ts';
import { FAMILIES } from './families.ts';
import { slopeIn } from './likelihood.ts';
import { dot, times } from './matrix.ts';
import type { DemandFit } from './types.ts';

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

/** The factor by which demand at a price, in major units, may be above or below the fit: the delta method on its logarithm. */
export function doubtAt({ family, response, meanPrice }: DemandFit, price: number): number {
  const at = { ...response, family: FAMILIES[family] };
  const ratio = price / meanPrice;
  const slopes = [1, slopeIn('elasticity', at)(ratio), slopeIn('shape', at)(ratio)];
  const margin = response.reach * Math.sqrt(Math.max(dot(slopes, times(response.covariance, slopes)), 0));
  return margin < Math.log(WIDEST) ? Math.exp(margin) : WIDEST;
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
    const doubt = doubtAt(fit, price);
    return { price, unitsPerWeek, low: unitsPerWeek / doubt, high: unitsPerWeek * doubt };
  });
}
