import { clamp } from '../../numerics/search.ts';
import type { Problem } from '../../problem/problem.ts';
import { sampleQuantiles } from '../sample-quantiles.ts';
import { BAND_HIGH, BAND_LOW, type Band, type Outcome, pathDays } from '../types.ts';
import { drawSeasons, revenuesOf } from './draw-seasons.ts';
import type { DriftingRungs } from './drifting-rungs.ts';

/** The error of the mean depends on the sales drawn in all, however they are shared between seasons. */
const SALES = 3e6;
const [FEWEST_SEASONS, MOST_SEASONS] = [20, 60_000];
const BAND_SEASONS = 2000;

function average(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** Projects a drifting ladder from drawn seasons, where traffic changes too often for quadrature to follow. */
export function drawnOutcome(problem: Problem, rungs: DriftingRungs): Outcome {
  const { stock } = problem;
  const days = pathDays(problem);
  const [pilot] = drawSeasons(problem, rungs, [problem.days], 1).snapshots;
  const count = Math.round(clamp(SALES / pilot.sold[0], FEWEST_SEASONS, MOST_SEASONS));
  const { snapshots, luck } = drawSeasons(problem, rungs, days, count);
  const meanLuck = average(luck);
  const centred = luck.map((value) => value - meanLuck);
  const luckVariance = average(centred.map((value) => value * value)) || Infinity;

  /** With the sample's luck regressed out, and never outside what was seen. */
  function meanOf(values: Float64Array): number {
    let [covariance, least, most] = [0, Infinity, -Infinity];
    values.forEach((value, season) => {
      covariance += (value * centred[season]) / count;
      least = Math.min(least, value);
      most = Math.max(most, value);
    });
    return clamp(average(values) - (covariance / luckVariance) * meanLuck, least, most);
  }
  function band(values: Float64Array): Band {
    const sorted = values.slice(0, BAND_SEASONS).sort();
    const at = (probability: number): number => sorted[Math.floor(probability * sorted.length)];
    return { mean: meanOf(values), low: at(BAND_LOW), high: at(BAND_HIGH) };
  }

  const atEnd = snapshots[days.length - 1];
  const revenues = revenuesOf(problem, atEnd);
  const expectedRevenue = meanOf(revenues);
  const revenueStdDev = Math.sqrt(average(revenues.map((revenue) => (revenue - expectedRevenue) ** 2)));
  return {
    expectedRevenue,
    revenueStdDev,
    quantiles: sampleQuantiles(revenues, expectedRevenue, revenueStdDev),
    expectedUnits: meanOf(atEnd.sold),
    sellOutProbability: meanOf(atEnd.sold.map((sold) => Number(sold === stock))),
    path: snapshots.map(({ sold, price, takings }, i) => ({
      day: days[i],
      stock: band(sold.map((units) => stock - units)),
      price: band(price),
      revenue: band(takings),
    })),
    approximate: true,
  };
}
