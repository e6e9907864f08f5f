import { refuse } from '../validation/errors.ts';
import { LIMITS } from '../validation/limits.ts';
import { chooseFamily, countPrices } from './cross-validation.ts';
import { toDemand } from './to-demand.ts';
import { CURVE_FAMILIES, FAMILIES, IGNORING_PRICE } from './families.ts';
import { maximiseLikelihood } from './likelihood.ts';
import { priceFollowsOrderSize } from './order-size.ts';
import { rivalsOf } from './rivals.ts';
import { type Sample, toSample } from './sample.ts';
import { forecastErrors } from './season-error.ts';
import type { DemandFit, FitOptions, SalesHistory, SalesPeriod } from './types.ts';
import { describeUncertainty } from './uncertainty.ts';
import { warningsAbout } from './warnings.ts';

/** About eleven years of days. Older periods are left out. */
const MAX_PERIODS = 4000;
/** An interval that reaches this far says that nothing is known. */
const UNKNOWN_ELASTICITY = 100;
/** Smaller than this is the solver's rounding error around no effect. */
const NO_ELASTICITY = 1e-7;
const DAYS_A_MONTH = 30;
/** Keeps the trend of a history of a few hours finite. */
const HIGHEST_LOG_GROWTH = 50;

/** The periods that a fit uses, in time order: the latest of those in which the product was on sale at a price. */
export function fittedPeriods({ periods }: SalesHistory): SalesPeriod[] {
  periods.forEach((period, i) => {
    for (const field of ['day', 'days', 'price', 'units'] as const) {
      const least = field === 'day' ? -LIMITS.minorUnits : 0;
      if (period[field] >= least && period[field] <= LIMITS.minorUnits) continue;
      refuse(
        ['periods', i, field],
        `must be a number from ${least.toExponential()} to ${LIMITS.minorUnits.toExponential()}`,
      );
    }
  });
  return periods
    .filter(({ days, price }) => days > 0 && price > 0)
    .sort((a, b) => a.day - b.day)
    .slice(-MAX_PERIODS);
}

function describeControls({ controls, span }: Sample, coefficients: readonly number[]) {
  const weekdays = [0, ...coefficients.slice(-6)].map(Math.exp);
  const weekdayMean = weekdays.reduce((sum, factor) => sum + factor) / 7;
  return {
    weekdayFactors: controls.weekday ? weekdays.map((factor) => factor / weekdayMean) : null,
    monthlyTrend: controls.trend
      ? Math.expm1(Math.min((coefficients[1] * DAYS_A_MONTH) / span, HIGHEST_LOG_GROWTH))
      : null,
  };
}

/** Fits a demand curve to a sales history by maximum likelihood. Weak data give warnings, and at worst no curve. */
export function fitDemand(history: SalesHistory, options: FitOptions = {}): DemandFit {
  if (options.family != null && !Object.hasOwn(FAMILIES, options.family)) {
    refuse(['family'], `must be one of ${CURVE_FAMILIES.join(', ')}`);
  }
  const periods = fittedPeriods(history);
  if (!periods.some(({ units }) => units > 0)) refuse(['periods'], 'must hold at least one sale at a price');

  const days = periods.reduce((sum, period) => sum + period.days, 0);
  const mean = periods.reduce((sum, period) => sum + period.price * period.days, 0) / days;
  const lowest = Math.min(...periods.map(({ price }) => price));
  const sample = toSample(periods, mean, options.controls ?? true);
  const { observations, confounding } = sample;
  const prices = countPrices(observations);

  const { family, heldOut, candidates, beatsIgnoringPrice, blocks } = chooseFamily(
    observations,
    options.family,
  );
  const estimate = maximiseLikelihood(
    prices > 1 ? FAMILIES[family] : IGNORING_PRICE,
    observations,
    prices > 2,
  );
  const { response, dispersion } = describeUncertainty(estimate, observations, prices > 2);
  const elasticity = Math.abs(response.elasticity) < NO_ELASTICITY ? 0 : response.elasticity;
  const demand = toDemand(family, { ...response, elasticity }, { mean, lowest });

  const unusable = !estimate.converged || (elasticity > 0 && demand === null);
  if (unusable && options.family == null && family !== 'CONSTANT_ELASTICITY') {
    return fitDemand(history, { ...options, family: 'CONSTANT_ELASTICITY' });
  }
  if (!estimate.converged || !response.covariance.flat().every(Number.isFinite)) {
    refuse(['family'], `${family} cannot be fitted to this history: its likelihood has no clear maximum`);
  }

  const rivals = options.family == null && prices > 2 ? rivalsOf(family, observations) : [];
  const ends = [response, ...rivals].flatMap(({ elasticity: middle, reach, covariance }) => {
    const margin = prices > 1 ? reach * Math.sqrt(Math.max(covariance[1][1], 0)) : Infinity;
    return [middle - margin, middle + margin];
  });
  const widest = Math.max(UNKNOWN_ELASTICITY, 2 * Math.abs(elasticity));
  const fit = {
    format: 1 as const,
    family,
    elasticity,
    elasticityLow: Math.max(Math.min(...ends), -widest),
    elasticityHigh: Math.min(Math.max(...ends), widest),
    demand,
    meanPrice: mean,
    lowestPrice: lowest,
    highestPrice: Math.max(...periods.map(({ price }) => price)),
    periods: periods.length,
    dispersion,
    ...describeControls(sample, estimate.coefficients),
    heldOut,
    candidates,
    response: { ...response, family },
    rivals,
    ...forecastErrors(blocks, observations, dispersion),
    returns: history.returns ?? null,
  };
  const followsOrderSize = priceFollowsOrderSize(history.orders ?? []);
  return {
    ...fit,
    warnings: warningsAbout(fit, { prices, confounding, followsOrderSize, beatsIgnoringPrice }),
  };
}
