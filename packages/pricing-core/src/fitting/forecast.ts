// Sales over a stretch of days are Poisson around `units × factor`. The factor is lognormal with mean 1, and the variance
// of its logarithm is
//
//     season error² + the fit's own variance at the price + ln(1 + scatter × unevenness)
import { createCurve } from '../market/curves/curves.ts';
import { normalDensity, normalTailInverse } from '../numerics/normal.ts';
import { cappedPoisson } from '../numerics/poisson.ts';
import { increasingRoot } from '../numerics/root.ts';
import { refuse } from '../validation/errors.ts';
import { list, positive, record } from '../validation/fields.ts';
import { LIMITS } from '../validation/limits.ts';
import { parseWith } from '../validation/parse-with.ts';
import { logSalesVariance } from './band.ts';
import { unevennessOf, UNKNOWN_SEASON_ERROR } from './season-error.ts';
import type { DemandFit } from './types.ts';

export interface ForecastStep {
  days: number;
  /** In major units. */
  price: number;
}

/** Total units. Eight times in ten the truth lies between `unitsLow` and `unitsHigh`. */
export interface Forecast {
  units: number;
  unitsLow: number;
  unitsHigh: number;
}

const TAIL = 0.1;
/** From this mean on, luck is small and nearly lognormal too. */
const MANY_UNITS = 100;
/** Past this variance the range says only that little is known, and its upper end would begin to fall. */
const WIDEST_VARIANCE = 1.5;
/** Normal scores at which the factor is summed. */
const SCORES = Array.from({ length: 33 }, (_, i) => (i - 16) / 4);

const stepsSchema = list(
  record({ days: positive(LIMITS.days), price: positive() }),
  LIMITS.calendarSteps,
).refine((steps) => steps.length > 0, 'must have at least one entry');

/** The variance of the logarithm of the factor, for sales at about this price. */
export function forecastVariance(fit: DemandFit, price: number, unevenness: number): number {
  const scatter = Math.log1p((fit.scatter ?? 0) * unevenness);
  const variance = (fit.seasonError ?? UNKNOWN_SEASON_ERROR) ** 2 + logSalesVariance(fit, price) + scatter;
  return Math.min(variance, WIDEST_VARIANCE);
}

/** The count that sales stay under with a given chance. A whole count k is spread from k − ½ to k + ½. */
function salesQuantiles(units: number, variance: number): (chance: number) => number {
  const meanAt = (score: number, spread: number) => units * Math.exp(score * Math.sqrt(spread) - spread / 2);
  if (units >= MANY_UNITS) return (chance) => meanAt(-normalTailInverse(chance), variance + 1 / units);
  const total = SCORES.reduce((sum, score) => sum + normalDensity(score), 0);
  const masses: number[] = [];
  for (const score of SCORES) {
    const counts = cappedPoisson(meanAt(score, variance), Infinity);
    counts.values.forEach((count, i) => {
      masses[count] = (masses.at(count) ?? 0) + (counts.masses[i] * normalDensity(score)) / total;
    });
  }
  const below = (x: number) =>
    masses.reduce((sum, mass, count) => sum + mass * Math.min(Math.max(x - count + 0.5, 0), 1), 0);
  return (chance) => increasingRoot((x) => below(x) - chance, 0, masses.length, 1e-6);
}

/** Demand in the days right after the history, at these prices in turn, with stock to spare. Net of returns. */
export function forecastSales(fit: DemandFit, steps: readonly ForecastStep[]): Forecast {
  const checked = parseWith(stepsSchema, steps, 'steps');
  if (!fit.demand)
    refuse(['steps'], `cannot be forecast, as the fit has no curve. ${fit.warnings[0].message}`);
  const { arrivalsPerDay, curve } = fit.demand;
  const { share } = createCurve(curve);
  const stretches = checked.map(({ days, price }) => ({
    days,
    price,
    units: days * arrivalsPerDay * share(price),
  }));
  const units = stretches.reduce((sum, stretch) => sum + stretch.units, 0);
  const takings = stretches.reduce((sum, stretch) => sum + stretch.units * stretch.price, 0);
  if (units === 0) return { units, unitsLow: 0, unitsHigh: 0 };
  const quantile = salesQuantiles(units, forecastVariance(fit, takings / units, unevennessOf(stretches)));
  return { units, unitsLow: quantile(TAIL), unitsHigh: Math.max(quantile(1 - TAIL), units) };
}
