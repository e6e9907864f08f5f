import type { DemandFactors } from '../market/belief.ts';
import { normalDensity, normalTailInverse } from '../numerics/normal.ts';
import type { RealProblem } from '../problem/problem.ts';

export interface WeightedFactors extends DemandFactors {
  weight: number;
}

/**
 * The doubt about demand, over two standard normal scores. They are turned so that `main` moves sales at the
 * likely price and `other` does not, which lets few points cover what a season depends on.
 */
export interface FactorSpace {
  at: (main: number, other: number) => DemandFactors;
  /** How many of the two scores matter. */
  dimensions: number;
  /** The standard deviation of the log of demand at that price. */
  spread: number;
}

/** Where a curve ends in a cliff, a change in values counts for no more than this ratio of shares. */
const STEEPEST_RATIO = 1000;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

export function factorSpace({ real, curve }: RealProblem, price: number): FactorSpace {
  const { factorsAt } = real;
  const slopeAlong = (first: number, second: number): { slope: number; matters: boolean } => {
    const [up, down] = [factorsAt(first, second), factorsAt(-first, -second)];
    const [more, fewer] = [up, down].map((factors) => curve.share(price / factors.willingnessToPay));
    const least = Math.max(more, fewer, Number.MIN_VALUE * STEEPEST_RATIO) / STEEPEST_RATIO;
    const shares = Math.max(more, least) / Math.max(fewer, least);
    return {
      slope: Math.log((shares * up.traffic) / down.traffic) / 2,
      matters: up.traffic !== down.traffic || up.willingnessToPay !== down.willingnessToPay,
    };
  };
  const [first, second] = [slopeAlong(1, 0), slopeAlong(0, 1)];
  const dimensions = Number(first.matters) + Number(second.matters);
  const angle =
    dimensions === 1 && second.slope === 0 && second.matters
      ? Math.PI / 2
      : Math.atan2(second.slope, first.slope);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return {
    at: (main, other) => factorsAt(main * cos - other * sin, main * sin + other * cos),
    dimensions,
    spread: Math.hypot(first.slope, second.slope),
  };
}

function weighted(
  space: FactorSpace,
  scores: { main: number; other: number; weight: number }[],
): WeightedFactors[] {
  const total = scores.reduce((sum, { weight }) => sum + weight, 0);
  return scores.map(({ main, other, weight }) => ({ ...space.at(main, other), weight: weight / total }));
}

/**
 * Points for choosing prices, by rising demand. No two share a `main` score: a table could tell the columns of a
 * grid apart by their sales, as it cannot real seasons.
 */
export function spreadPoints(space: FactorSpace, count: number): WeightedFactors[] {
  if (space.dimensions === 0) return [{ ...space.at(0, 0), weight: 1 }];
  // Each point stands for a strip, and the strips leave out a chance of about 1 / (8 × count) on either side.
  const reach = normalTailInverse(1 / (8 * count));
  const scores = Array.from({ length: count }, (_, i) => {
    const fromCentre = i - (count - 1) / 2;
    const main = (2 * reach * fromCentre) / count;
    const turns = 0.5 + fromCentre * GOLDEN_RATIO;
    const other = space.dimensions === 2 ? normalTailInverse(turns - Math.floor(turns)) : 0;
    return { main, other, weight: normalDensity(main) };
  });
  // So few points miss the variance of the second score, unless they are stretched to it.
  const total = scores.reduce((sum, { weight }) => sum + weight, 0);
  const deviation =
    Math.sqrt(scores.reduce((sum, { other, weight }) => sum + weight * other * other, 0) / total) || 1;
  return weighted(
    space,
    scores.map((score) => ({ ...score, other: score.other / deviation })),
  );
}

/** The trapezoid rule converges at once on a smooth function of a normal score. Skewed factors need the long reach. */
const GRID = { reach: 6, mainStep: 0.4, otherStep: 1 };

/** Points for the mean of a smooth function of the factors, to about five digits. */
export function gridPoints(space: FactorSpace): WeightedFactors[] {
  const axis = (step: number, used: boolean): number[] =>
    used
      ? Array.from({ length: 2 * Math.round(GRID.reach / step) + 1 }, (_, i) => i * step - GRID.reach)
      : [0];
  const scores = axis(GRID.mainStep, space.dimensions > 0).flatMap((main) =>
    axis(GRID.otherStep, space.dimensions > 1)
      .filter((other) => Math.hypot(main, other) <= GRID.reach)
      .map((other) => ({ main, other, weight: normalDensity(main) * normalDensity(other) })),
  );
  return weighted(space, scores);
}

export function meanOver(points: WeightedFactors[], f: (factors: DemandFactors) => number): number {
  return points.reduce((sum, point) => sum + point.weight * f(point), 0);
}

/** The mean of each factor, which is 1 until sales say otherwise. */
export function meanFactors(problem: RealProblem): DemandFactors {
  const points = gridPoints(factorSpace(problem, problem.prices.lowest));
  // Rounding drops the error of the rule, so that an unchanged belief gives exactly the forecast.
  const mean = (name: keyof DemandFactors): number =>
    Number(meanOver(points, (factors) => factors[name]).toPrecision(4));
  return { traffic: mean('traffic'), willingnessToPay: mean('willingnessToPay') };
}
