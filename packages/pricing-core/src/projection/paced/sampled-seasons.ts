import { nthLeast } from '../../numerics/select.ts';
import { BAND_HIGH, BAND_LOW } from '../types.ts';
import type { Averages } from './exact-pass.ts';
import { Runs } from './runs.ts';
import type { Conditions, PacedPolicy, Step } from './steps.ts';

export type Range = [low: number, high: number];

export interface Spread {
  /** Each season's revenue over salvage value. */
  margins: Float64Array;
  /** For each reported day after the first. */
  bands: { sold: Range; price: Range; takings: Range }[];
}

export interface Sample extends Spread {
  averages: Averages;
}

/** Bands on every reported day would take longer than the sampling, so they use only the first seasons. */
export const BAND_SEASONS = 500;

function mean(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total / values.length;
}

function covariance(a: Float64Array, b: Float64Array): number {
  const [meanA, meanB] = [mean(a), mean(b)];
  let total = 0;
  for (let i = 0; i < a.length; i++) total += (a[i] - meanA) * (b[i] - meanB);
  return total / (a.length - 1);
}

export function rangeOf(values: Float64Array): Range {
  const first = values.slice(0, BAND_SEASONS);
  const at = (probability: number): number => nthLeast(first, Math.floor(probability * first.length));
  return [at(BAND_LOW), at(BAND_HIGH)];
}

/** The mean of `values`, less the part that is explained by `luck`, whose true mean is zero. */
function controlledMean(values: Float64Array, luck: Float64Array): number {
  const spread = covariance(luck, luck);
  return mean(values) - (spread > 0 ? (mean(luck) * covariance(luck, values)) / spread : 0);
}

/** Draws `count` seasons, always from the same seed. The work does not grow with the stock. */
export function sampleSeasons(
  policy: PacedPolicy,
  conditions: Conditions,
  steps: Step[],
  count: number,
): Sample {
  const runs = new Runs(policy, conditions, count);
  const { sold, margin, price, luck } = runs;
  const bands: Sample['bands'] = [];
  const path: Averages['path'] = [];
  for (const step of steps) {
    runs.sell(step);
    if (step.pathDay === null) continue;
    const takings = margin.slice(0, BAND_SEASONS).map((value, run) => value + conditions.salvage * sold[run]);
    bands.push({ sold: rangeOf(sold), price: rangeOf(price), takings: rangeOf(takings) });
    path.push({
      sold: Math.min(policy.stock, controlledMean(sold, luck)),
      price: mean(price),
      margin: controlledMean(margin, luck),
    });
  }
  const averages = {
    margin: path[path.length - 1].margin,
    variance: covariance(margin, margin),
    sellOutProbability: sold.filter((units) => units === policy.stock).length / count,
    path,
  };
  return { margins: margin, averages, bands };
}
