import { type Estimate, expectedUnits, information, slopeIn } from './likelihood.ts';
import { crossProduct, dot, invert, type Matrix, times, type Vector } from './matrix.ts';
import type { Observation } from './sample.ts';
import type { PriceResponse } from './types.ts';

/** The 97.5% point of the normal distribution. */
export const NORMAL_REACH = 1.959964;
/** A correlation or dispersion within this many standard errors of none is put down to chance. */
const BY_CHANCE = 2;
/** Nearer to 1, the rule for lags would ask for more periods than any history has. */
const HIGHEST_CORRELATION = 0.95;
/** The constant of Andrews's rule for Newey and West's weights, and the most lags as a share of the history. */
const [ANDREWS, MOST_LAGS] = [1.1447, 0.25];
/** With those weights, n periods and L lags leave about n / (1 + 2L/3) degrees of freedom. */
const DEGREES_PER_LAG = 2 / 3;
/** A period with more leverage than this decides a parameter alone. */
const SOLE_LEVERAGE = 0.9;

/** The 97.5% point of Student's t: tabulated for few degrees of freedom, then by Fisher's expansion, good to 0.1%. */
export function studentReach(degrees: number): number {
  const z = NORMAL_REACH;
  const first = (z ** 3 + z) / 4;
  const second = (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96;
  const third = (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384;
  const tabulated = [12.7062, 4.3027, 3.1824, 2.7764].at(Math.max(degrees, 1) - 1);
  return tabulated ?? z + first / degrees + second / degrees ** 2 + third / degrees ** 3;
}

/** The correlation of each residual with the next; 0 where it could be chance. */
function serialCorrelation(residuals: Vector): number {
  const correlation = dot(residuals.slice(1), residuals) / (dot(residuals, residuals) || 1);
  return correlation < BY_CHANCE / Math.sqrt(residuals.length)
    ? 0
    : Math.min(correlation, HIGHEST_CORRELATION);
}

/** How many periods it takes to say as much as one independent period, where good and bad ones come in runs. */
export function persistenceOf(residuals: Vector): number {
  const correlation = serialCorrelation(residuals);
  return (1 + correlation) / (1 - correlation);
}

/** Newey and West's sum: neighbouring periods count together, with weights that fade over `lags`. */
function longRunCovariance(influences: Matrix, lags: number): number[][] {
  const width = lags + 1;
  const windows = Array.from({ length: influences.length + lags }, (_, end) => {
    const rows = influences.slice(Math.max(end - lags, 0), end + 1);
    return (rows[0] ?? []).map((_value, j) => rows.reduce((sum, row) => sum + row[j], 0));
  });
  return crossProduct(
    windows,
    windows,
    windows.map(() => 1 / width),
  );
}

/** Andrews's rule for how many lags a given serial correlation needs. */
function lagsFor(residuals: Vector): number {
  const correlation = serialCorrelation(residuals);
  const persistence = ((2 * correlation) / (1 - correlation ** 2)) ** 2;
  return Math.ceil(
    Math.min(ANDREWS * Math.cbrt(persistence * residuals.length), MOST_LAGS * residuals.length),
  );
}

/** The level averaged over weekdays and trend, with its slopes in the coefficients. */
export function averageLevel(
  estimate: Estimate,
  observations: readonly Observation[],
): { level: number; slopes: number[] } {
  const traffic = observations.map(
    ({ days, controls }) => days * Math.exp(dot(controls, estimate.coefficients)),
  );
  const total = traffic.reduce((sum, value) => sum + value, 0);
  const days = observations.reduce((sum, observation) => sum + observation.days, 0);
  const slopes = estimate.coefficients.map((_, j) =>
    observations.reduce((sum, { controls }, i) => sum + (controls[j] * traffic[i]) / total, 0),
  );
  return { level: Math.log(total / days), slopes };
}

/**
 * Sales that scatter no more than chance allows get Poisson's covariance. Others get the sandwich estimate, which
 * assumes nothing about how variance grows with the mean, with each residual corrected for its leverage (HC3).
 */
export function describeUncertainty(
  estimate: Estimate,
  observations: readonly Observation[],
  freeShape: boolean,
): { response: Omit<PriceResponse, 'family'>; dispersion: number } {
  const means = expectedUnits(estimate, observations);
  const [byElasticity, byShape] = [slopeIn('elasticity', estimate), slopeIn('shape', estimate)];
  const hasShape = freeShape && estimate.family.shape !== undefined;
  const slopes = observations.map(({ controls, ratio }) => [
    ...controls,
    byElasticity(ratio),
    hasShape ? byShape(ratio) : 0,
  ]);
  const inverse = invert(information(slopes, means));

  const { level, slopes: levelSlopes } = averageLevel(estimate, observations);
  const none = levelSlopes.map(() => 0);
  const wanted = [
    [...levelSlopes, 0, 0],
    [...none, 1, 0],
    [...none, 0, Number(hasShape)],
  ];
  const solved = wanted.map((row) => times(inverse, row));
  const poisson = solved.map((row) => times(wanted, row));

  const degrees = observations.length - levelSlopes.length - (hasShape ? 2 : 1);
  const misses = observations.map(({ units }, i) => units - means[i]);
  const residuals = misses.map((miss, i) => miss / Math.sqrt(means[i]));
  const dispersion = degrees > 0 ? dot(residuals, residuals) / degrees : 1;

  let covariance = poisson.map((row) => row.map((value) => value * Math.max(dispersion, 1)));
  let reach = degrees > 0 ? NORMAL_REACH : studentReach(1);
  if (degrees > 0 && dispersion > 1 + BY_CHANCE * Math.sqrt(2 / degrees)) {
    const leverages = slopes.map((row, i) => means[i] * dot(row, times(inverse, row)));
    const influences = slopes.map((row, i) =>
      times(solved, row).map((value) => (value * misses[i]) / (1 - Math.min(leverages[i], SOLE_LEVERAGE))),
    );
    const lags = lagsFor(residuals);
    const sandwich = longRunCovariance(influences, lags);
    // A price seen in one period is fitted exactly, and the sandwich would take that for certainty.
    const alone = leverages.some((leverage) => leverage > SOLE_LEVERAGE);
    const floor = alone ? covariance : poisson;
    covariance = sandwich[1][1] > floor[1][1] ? sandwich : floor;
    reach = studentReach(Math.ceil(degrees / (1 + lags * DEGREES_PER_LAG)));
  }
  return {
    response: { level, elasticity: estimate.elasticity, shape: estimate.shape, covariance, reach },
    dispersion,
  };
}
