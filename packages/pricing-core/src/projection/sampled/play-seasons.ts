import { clamp } from '../../numerics/search.ts';
import { nthLeast } from '../../numerics/select.ts';
import type { Problem, RealProblem } from '../../problem/problem.ts';
import { plainSeason } from '../../problem/real-season.ts';
import type { Policy } from '../../schedules/policy.ts';
import { PriceTag } from '../../schedules/price-tag.ts';
import { certainBand } from '../distribution.ts';
import { sampleQuantiles } from '../sample-quantiles.ts';
import {
  BAND_HIGH,
  BAND_LOW,
  type Band,
  type Outcome,
  type PathPoint,
  pathDays,
  type SizeOutlook,
} from '../types.ts';
import { weightedMean } from './control-weights.ts';
import { drawSample, type Sample } from './draw-sample.ts';

function quantilesOf(values: number[]): (probability: number) => number {
  const copy = new Float64Array(values);
  return (probability) => nthLeast(copy, Math.min(copy.length - 1, Math.floor(probability * copy.length)));
}

function pathOf(
  problem: RealProblem,
  policy: Policy,
  sample: Sample,
  outcome: Pick<Outcome, 'expectedRevenue' | 'expectedUnits'>,
): PathPoint[] {
  const { stock, salvage, real } = problem;
  const { path, weights } = sample.followed;
  const band = (values: number[], mean: number, least = 0): Band => {
    const at = quantilesOf(values);
    return {
      mean: clamp(mean, Math.min(least, ...values), Math.max(least, ...values)),
      low: at(BAND_LOW),
      high: at(BAND_HIGH),
    };
  };
  // Only the first seasons are followed day by day, so their means are scaled to end where those of all seasons do.
  const leftovers = (units: number): number => salvage * (stock + real.comingBack - units);
  const followedUnits = weightedMean(weights, sample.units);
  const followedTakings = weightedMean(weights, sample.revenues) - leftovers(followedUnits);
  const unitScale = followedUnits > 0 ? outcome.expectedUnits / followedUnits : 1;
  const takingsScale =
    followedTakings > 0 ? (outcome.expectedRevenue - leftovers(outcome.expectedUnits)) / followedTakings : 1;

  const days = [...new Set(pathDays(problem))];
  const opening = new PriceTag(policy, stock).price;
  return [
    { day: days[0], stock: certainBand(stock), price: certainBand(opening), revenue: certainBand(0) },
    ...path.map((point, i) => ({
      day: days[i + 1],
      stock: band(point.stock, stock - unitScale * (stock - weightedMean(weights, point.stock))),
      price: band(point.price, weightedMean(weights, point.price), point.price[0]),
      revenue: band(point.takings, takingsScale * weightedMean(weights, point.takings)),
    })),
  ];
}

function sizeOutlooks({ ranOutOn, left, weights }: Sample['followed']): SizeOutlook[] {
  return ranOutOn.map((days, size) => {
    const median = quantilesOf(days)(0.5);
    return {
      runOutProbability: days.filter((day) => day < Infinity).length / days.length,
      runOutDay: median < Infinity ? median : null,
      expectedLeft: Math.max(0, weightedMean(weights, left[size])),
    };
  });
}

/** Projects any policy in any market by playing its posted prices through drawn seasons. */
export function playSeasons(
  given: Problem,
  policy: Policy,
  rough = false,
): { expectedRevenue: number; project: () => Outcome } {
  const problem = { ...given, real: given.real ?? { ...plainSeason(given.stock), rough } };
  const sample = drawSample(problem, policy);
  const { revenues, weights, correction } = sample;
  const expectedRevenue = Math.max(0, weightedMean(weights, revenues) + correction.revenue);

  function project(): Outcome {
    const variance = weightedMean(
      weights,
      revenues.map((revenue) => (revenue - expectedRevenue) ** 2),
    );
    const revenueStdDev = Math.sqrt(Math.max(0, variance));
    const expectedUnits = Math.max(0, weightedMean(weights, sample.units) + correction.units);
    return {
      expectedRevenue,
      revenueStdDev,
      quantiles: sampleQuantiles(Float64Array.from(revenues), expectedRevenue, revenueStdDev),
      expectedUnits,
      sellOutProbability: weightedMean(
        weights,
        sample.endStock.map((stock) => Number(stock === 0)),
      ),
      path: pathOf(problem, policy, sample, { expectedRevenue, expectedUnits }),
      approximate: sample.batched || problem.real.rough,
      ...(problem.real.sizes.length > 1 && { sizes: sizeOutlooks(sample.followed) }),
    };
  }
  return { expectedRevenue, project };
}
