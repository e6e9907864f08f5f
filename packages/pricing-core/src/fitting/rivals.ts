import { CURVE_FAMILIES, FAMILIES } from './families.ts';
import { type Estimate, maximiseLikelihood } from './likelihood.ts';
import type { Observation } from './sample.ts';
import type { CurveFamily, PriceResponse } from './types.ts';
import { describeUncertainty } from './uncertainty.ts';

/** What a third parameter costs, in deviance, by Akaike's criterion. */
const AKAIKE_PENALTY = 2;

/**
 * Families disagree about the elasticity by more than their own intervals allow, so an interval that forgets the
 * family was chosen misses the truth far too often. This returns every other family that the history cannot rule
 * out. One that fits worse than the best by a deviance d gets an interval of √(reach² − d) standard errors, and is
 * dropped where that is none. Together the intervals are a profile likelihood over all families.
 */
export function rivalsOf(chosen: CurveFamily, observations: readonly Observation[]): PriceResponse[] {
  const fits = CURVE_FAMILIES.flatMap((family) => {
    const estimate = maximiseLikelihood(FAMILIES[family], observations, true);
    if (!estimate.converged) return [];
    const { response, dispersion } = describeUncertainty(estimate, observations, true);
    const usable = response.covariance.flat().every(Number.isFinite);
    return usable ? [{ response: { ...response, family }, dispersion, estimate }] : [];
  });
  const dispersion = Math.max(Math.min(...fits.map((fit) => fit.dispersion)), 1);
  const lossOf = ({ deviance, family }: Estimate) =>
    deviance / dispersion + (family.shape ? AKAIKE_PENALTY : 0);
  const least = Math.min(...fits.map(({ estimate }) => lossOf(estimate)));
  return fits.flatMap(({ response, estimate }) => {
    const left = response.reach ** 2 - (lossOf(estimate) - least);
    return response.family !== chosen && left > 0 ? [{ ...response, reach: Math.sqrt(left) }] : [];
  });
}
