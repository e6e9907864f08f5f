// Traffic is θλ and the curve is S(p / v), for lognormal factors θ and v of mean 1. After nᵢ sales at prices pᵢ, which
// aᵢ expected arrivals saw, the belief about them is
//
//   prior(θ) · prior(v) · θ^Σnᵢ · Π S(pᵢ / v)^nᵢ · exp(−θ E(v)),   where E(v) = Σ aᵢ S(pᵢ / v).
//
// Sales pin down θ E(v) far better than either factor, so the belief is a curved ridge. It is kept as v's own
// distribution, and θ's for each v.
import { increasingRoot } from '../numerics/root.ts';
import { atScore, placeOf, SCORES, scoreTable } from '../numerics/score-table.ts';
import type { DemandCurve } from './curves/demand-curve.ts';
import type { Market, SeenSales } from './types.ts';

/** Plain JSON: score tables of ln v, and of ln θ given each entry of the first. */
export interface Belief {
  logValue: number[];
  logTraffic: number[][];
}

/** One season's demand as a multiple of the market's. */
export interface DemandFactors {
  traffic: number;
  willingnessToPay: number;
}

interface Normal {
  mean: number;
  sd: number;
}

/** A sale at a price that the curve says nobody pays is a great surprise, but must not rule every market out. */
const LEAST_SHARE = 1e-9;
/** However much sells, traffic is believed to be within a thousand times the market's. */
const FURTHEST_LOG_TRAFFIC = Math.log(1000);
/** How many of the prior's standard deviations are searched on each side. */
const REACH = 8;

/** The logarithm of a lognormal factor with mean 1 and this standard deviation. */
function logPrior(spread = 0): Normal {
  const variance = Math.log1p(spread ** 2);
  return { mean: -variance / 2, sd: Math.sqrt(variance) };
}

const tableOf = ({ mean, sd }: Normal): number[] => SCORES.map((score) => mean + sd * score);
const logNormalDensity = ({ mean, sd }: Normal, x: number): number => -(((x - mean) / sd) ** 2) / 2;

/** E(v): the sales that the market expects of `seen`, at traffic 1. */
export function expectedOf(curve: DemandCurve, seen: readonly SeenSales[], value: number): number {
  return seen.reduce(
    (sum, { price, arrivals }) => sum + arrivals * Math.max(curve.share(price / value), LEAST_SHARE),
    0,
  );
}

/** The belief about ln θ given v, and the log likelihood of that v with θ integrated out by Laplace's method. */
function trafficGiven(
  prior: Normal,
  units: number,
  expected: number,
): { table: () => number[]; logMass: number } {
  if (prior.sd === 0) return { table: () => tableOf(prior), logMass: -expected };
  const logDensity = (x: number): number => logNormalDensity(prior, x) + units * x - expected * Math.exp(x);
  const falling = (x: number): number => (x - prior.mean) / prior.sd ** 2 - units + expected * Math.exp(x);
  const mode = increasingRoot(falling, -FURTHEST_LOG_TRAFFIC, FURTHEST_LOG_TRAFFIC, 1e-9);
  const sd = (1 / prior.sd ** 2 + expected * Math.exp(mode)) ** -0.5;
  // The lower tail is the longer one, and no longer than the prior's.
  const low = mode - REACH * Math.min(prior.sd, 2 * sd);
  return {
    table: () => scoreTable(logDensity, low, Math.min(mode + REACH * sd, FURTHEST_LOG_TRAFFIC)),
    logMass: logDensity(mode) + Math.log(sd),
  };
}

/** The market's doubt, sharpened by the sales seen. The curve is over minor units, as their prices are. */
export function beliefAfter(
  { uncertainty }: Pick<Market, 'uncertainty'>,
  curve: DemandCurve,
  seen?: readonly SeenSales[] | null,
): Belief {
  const [traffic, value] = [logPrior(uncertainty?.traffic), logPrior(uncertainty?.willingnessToPay)];
  if (!seen?.length) return { logValue: tableOf(value), logTraffic: SCORES.map(() => tableOf(traffic)) };

  const units = seen.reduce((sum, each) => sum + each.units, 0);
  const given = (logValue: number): ReturnType<typeof trafficGiven> =>
    trafficGiven(traffic, units, expectedOf(curve, seen, Math.exp(logValue)));
  if (value.sd === 0) {
    const table = given(0).table();
    return { logValue: tableOf(value), logTraffic: SCORES.map(() => table) };
  }

  const logShare = (price: number): number => Math.log(Math.max(curve.share(price), LEAST_SHARE));
  const logDensity = (x: number): number =>
    seen.reduce(
      (sum, each) => sum + each.units * logShare(each.price / Math.exp(x)),
      logNormalDensity(value, x) + given(x).logMass,
    );
  const logValue = scoreTable(logDensity, value.mean - REACH * value.sd, value.mean + REACH * value.sd);
  return { logValue, logTraffic: logValue.map((x) => given(x).table()) };
}

/** Two independent standard normal scores give factors that follow the belief. */
export function factorsAt(
  { logValue, logTraffic }: Belief,
  trafficScore: number,
  valueScore: number,
): DemandFactors {
  const { index, along } = placeOf(valueScore);
  const [under, over] = [
    atScore(logTraffic[index], trafficScore),
    atScore(logTraffic[index + 1], trafficScore),
  ];
  return {
    traffic: Math.exp(under + along * (over - under)),
    willingnessToPay: Math.exp(atScore(logValue, valueScore)),
  };
}
