import { type Family, relativeDemand } from './families.ts';
import { crossProduct, dot, invert, type Matrix, times, type Vector } from './matrix.ts';
import type { Observation } from './sample.ts';

/** Expected units are `days × exp(controls · coefficients) × S(price) / S(mean price)`. */
export interface Estimate {
  family: Family;
  elasticity: number;
  shape: number;
  coefficients: number[];
  deviance: number;
  converged: boolean;
}

/** Keeps the maximum finite where a weekday or a price never sold, and is too weak to move any other. */
const RIDGE = 1e-6;
const MAX_STEPS = 200;
const SHAPE_GRID = 4;
const SHAPE_REFINEMENTS = 7;

export function expectedUnits(estimate: Estimate, observations: readonly Observation[]): number[] {
  const response = relativeDemand(estimate.family, estimate.elasticity, estimate.shape);
  return observations.map(({ days, controls, ratio }) => {
    const exponent = dot(controls, estimate.coefficients) + response(ratio);
    return days * Math.exp(Math.min(Math.max(exponent, -300), 300));
  });
}

/** Twice the Poisson log-likelihood that `means` lose to a perfect fit. It is defined for fractional units too. */
export function deviance(observations: readonly Observation[], means: Vector): number {
  let sum = 0;
  observations.forEach(({ units }, i) => {
    const mean = means[i];
    sum += (units > 0 ? units * Math.log(units / mean) : 0) - units + mean;
  });
  return 2 * sum;
}

/** The slope of log demand in elasticity or shape, as a function of the price ratio. */
export function slopeIn(
  parameter: 'elasticity' | 'shape',
  { family, elasticity, shape }: Pick<Estimate, 'family' | 'elasticity' | 'shape'>,
): (ratio: number) => number {
  const step = 1e-5;
  const moved = (by: number) =>
    parameter === 'shape'
      ? relativeDemand(family, elasticity, shape + by)
      : relativeDemand(family, elasticity + by, shape);
  const [up, down] = [moved(step), moved(-step)];
  return (ratio) => (up(ratio) - down(ratio)) / (2 * step);
}

/** Fisher's information, for rows of slopes that begin with the constant. */
export function information(slopes: Matrix, means: Vector): number[][] {
  return crossProduct(slopes, slopes, means).map((row, i) =>
    row.map((value, j) => (i === j && i > 0 ? value + RIDGE : value)),
  );
}

/** Fisher scoring with step halving, for a fixed shape. */
function score(start: Estimate, observations: readonly Observation[]): Estimate {
  const evaluate = (parameters: number[]) => {
    const estimate = { ...start, coefficients: parameters.slice(0, -1), elasticity: parameters.at(-1) ?? 0 };
    const means = expectedUnits(estimate, observations);
    estimate.deviance = deviance(observations, means);
    const penalised = parameters.slice(1);
    return { parameters, estimate, means, loss: estimate.deviance + RIDGE * dot(penalised, penalised) };
  };

  let best = evaluate([...start.coefficients, start.elasticity]);
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const { parameters, estimate, means, loss } = best;
    const priceSlope = slopeIn('elasticity', estimate);
    const slopes = observations.map(({ controls, ratio }) => [...controls, priceSlope(ratio)]);
    const gradient = parameters.map((parameter, j) => {
      let sum = j > 0 ? -RIDGE * parameter : 0;
      observations.forEach(({ units }, i) => (sum += (units - means[i]) * slopes[i][j]));
      return sum;
    });
    const step = times(invert(information(slopes, means)), gradient);
    for (let length = 1; length > 1e-12 && best.loss >= loss; length /= 2) {
      const tried = evaluate(parameters.map((parameter, j) => parameter + length * step[j]));
      if (tried.loss < loss) best = tried;
      else if (tried.loss - loss < 1e-12 * (loss + 1)) break;
    }
    if (loss - best.loss < 1e-9 * (loss + 1)) return { ...best.estimate, converged: true };
  }
  return { ...best.estimate, converged: false };
}

/** Poisson maximum likelihood. With `freeShape` off, a family's third parameter keeps its usual value. */
export function maximiseLikelihood(
  family: Family,
  observations: readonly Observation[],
  freeShape: boolean,
): Estimate {
  const units = observations.reduce((sum, observation) => sum + observation.units, 0);
  const days = observations.reduce((sum, observation) => sum + observation.days, 0);
  const coefficients = (observations[0]?.controls ?? []).map((_, j) =>
    j === 0 ? Math.log(units / days) : 0,
  );
  const shape = family.shape?.usual ?? 0;
  let best = score(
    { family, elasticity: 0, shape, coefficients, deviance: Infinity, converged: false },
    observations,
  );
  if (!family.shape || !freeShape) return best;

  // The likelihood is often nearly flat in the shape, or greatest at its edge, where scoring would wander off.
  const { low, high } = family.shape;
  const tryShape = (candidate: number) => {
    if (candidate < low || candidate > high) return;
    const estimate = score({ ...best, shape: candidate }, observations);
    if (estimate.converged && estimate.deviance < best.deviance) best = estimate;
  };
  let spacing = (high - low) / SHAPE_GRID;
  for (let i = 0; i <= SHAPE_GRID; i++) tryShape(Math.min(low + i * spacing, high));
  for (let i = 0; i < SHAPE_REFINEMENTS; i++) {
    spacing /= 2;
    const centre = best.shape;
    tryShape(centre - spacing);
    if (best.shape === centre) tryShape(centre + spacing);
  }
  return best;
}
