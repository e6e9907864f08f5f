import { toDemand } from '../fitting/to-demand.ts';
import type { DemandFit } from '../fitting/types.ts';
import { NORMAL_REACH } from '../fitting/uncertainty.ts';
import type { Belief } from './group.ts';

/** Sales at the mean price, as the logarithm of units a day. */
interface Level {
  value: number;
  /** Were the elasticity known. */
  variance: number;
  /** How it moves with the elasticity. */
  slope: number;
}

type Rest = Pick<
  DemandFit,
  | 'meanPrice'
  | 'lowestPrice'
  | 'highestPrice'
  | 'periods'
  | 'dispersion'
  | 'seasonError'
  | 'scatter'
  | 'returns'
  | 'basis'
  | 'warnings'
>;

/** A fit whose elasticity comes from outside its own history. Its curve is exponential, which has a best price at any elasticity. */
export function borrowedFit(
  { elasticity, standardError, low, high }: Belief,
  level: Level,
  rest: Rest,
): DemandFit {
  const family = 'EXPONENTIAL';
  const variance = standardError ** 2;
  const covariance = [
    [level.variance + level.slope ** 2 * variance, level.slope * variance, 0],
    [level.slope * variance, variance, 0],
    [0, 0, 0],
  ];
  const response = {
    family,
    level: level.value,
    elasticity,
    shape: 0,
    covariance,
    reach: NORMAL_REACH,
  } as const;
  return {
    format: 1,
    family,
    elasticity,
    elasticityLow: low,
    elasticityHigh: high,
    demand: toDemand(family, response, { mean: rest.meanPrice, lowest: rest.lowestPrice }),
    weekdayFactors: null,
    monthlyTrend: null,
    heldOut: null,
    candidates: [],
    response,
    rivals: [],
    ...rest,
  };
}
