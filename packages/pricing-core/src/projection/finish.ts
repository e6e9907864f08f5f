import { minorPerMajor } from '../money/currency.ts';
import { clamp } from '../numerics/search.ts';
import { isReal, type Problem, unitsInPlay } from '../problem/problem.ts';
import { realBound } from './real-bound.ts';
import type { Band, Outcome, Projection } from './types.ts';
import { boundIsFinite, upperBound } from './upper-bound.ts';

/** The relative error of the bound and of an exact projection. A larger excess over the bound is left to show. */
const ROUNDING = 1e-7;
/** The same for a projection from drawn seasons. */
const SAMPLING_ERROR = 5e-3;

function boundOn(problem: Problem): number | null {
  const units = unitsInPlay(problem);
  if (units === 0 || problem.arrivals <= 0) return problem.salvage * units;
  if (!isReal(problem)) return upperBound(problem);
  return boundIsFinite(problem) ? realBound(problem) : null;
}

/** Sets an outcome against the upper bound and the unit cost, and turns its money into major units. */
export function finishProjection(problem: Problem, outcome: Outcome, unitCost: number | null): Projection {
  const scale = minorPerMajor(problem.currency);
  const major = ({ mean, low, high }: Band): Band => ({
    mean: mean / scale,
    low: low / scale,
    high: high / scale,
  });
  const { expectedRevenue, quantiles } = outcome;
  let bound = boundOn(problem);
  // A policy can attain the bound, and then rounding decides which of the two is larger.
  if (bound !== null && expectedRevenue <= bound * (1 + (problem.real ? SAMPLING_ERROR : ROUNDING)))
    bound = Math.max(bound, expectedRevenue);
  return {
    expectedRevenue: expectedRevenue / scale,
    revenueStdDev: outcome.revenueStdDev / scale,
    quantiles: { ...quantiles, revenues: quantiles.revenues.map((revenue) => revenue / scale) },
    expectedUnits: clamp(outcome.expectedUnits, 0, unitsInPlay(problem)),
    sellOutProbability: clamp(outcome.sellOutProbability, 0, 1),
    path: outcome.path.map((point) => ({
      ...point,
      price: major(point.price),
      revenue: major(point.revenue),
    })),
    approximate: outcome.approximate,
    ...(outcome.sizes && { sizes: outcome.sizes }),
    upperBound: bound === null ? null : bound / scale,
    shareOfBound: bound ? expectedRevenue / bound : null,
    expectedMargin: unitCost === null ? null : (expectedRevenue - unitCost * problem.stock) / scale,
  };
}
