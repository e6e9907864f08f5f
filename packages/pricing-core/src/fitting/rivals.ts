import { FAMILIES } from './families.ts';
import { type Estimate, maximiseLikelihood } from './likelihood.ts';
import type { Observation } from './sample.ts';
import type { CurveFamily, PriceResponse } from './types.ts';
import { describeUncertainty } from './uncertainty.ts';

/**
 * Families disagree about the elasticity by more than their own intervals allow, so an interval that forgets the
 * family was chosen misses the truth far too often. This returns every other family that the history cannot rule
 * out, each with the reach that its loss of likelihood leaves it: together, a profile likelihood over all families.
 */
export function rivalsOf(chosen: CurveFamily, observations: readonly Observation[]): PriceResponse[] {
  const fits = (Object.keys(FAMILIES) as CurveFamily[]).flatMap((family) => {
    const estimate = maximiseLikelihood(FAMILIES[family], observations, true);
    if (!estimate.converged) return [];
    const { response, dispersion } = describeUncertainty(estimate, observations, true);
    const usable = response.covariance.flat().every(Number.isFinite);
    return usable ? [{ response: { ...response, family }, dispersion, estimate }] : [];
  });
  const dispersion = Math.max(Math.min(...fits.map((fit) => fit.dispersion)), 1);
  // Akaike's criterion: a third parameter costs 2.
  const lossOf = ({ deviance, family }: Estimate) => deviance / dispersion + (family.shape ? 2 : 0);
  const least = Math.min(...fits.map(({ estimate }) => lossOf(estimate)));
  return fits.flatMap(({ response, estimate }) => {
    const left = response.reach ** 2 - (lossOf(estimate) - least);
    return response.family !== chosen && left > 0 ? [{ ...response, reach: Math.sqrt(left) }] : [];
  });
}
