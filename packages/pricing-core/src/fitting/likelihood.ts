import type { FittingForm } from '../market/curves/curve-definition.ts';
import { clamp } from '../numerics/search.ts';
import { relativeLogShare } from './families.ts';
import { crossProduct, dot, invert, type Matrix, times, type Vector } from './matrix.ts';
import type { Observation } from './sample.ts';

/** Expected units are `days × exp(controls · coefficients) × S(price) / S(mean price)`. */
export interface Estimate {
  family: FittingForm;
  elasticity: number;
  shape: number;
  coefficients: number[];
  deviance: number;
  converged: boolean;
}

/** Keeps the maximum finite where a weekday or a price never sold, and is too weak to move any other. */
const RIDGE = 1e-6;
const TOLERANCE = 1e-8;
const MAX_STEPS = 200;
/** The shape's range is cut into this many parts, and the spacing around the best then halved this often. */
const SHAPE_GRID = 4;
const SHAPE_REFINEMENTS = 7;

/** The step of the central differences, and the shortest share of a scoring step that is tried. */
const [DIFFERENCE_STEP, SHORTEST_STEP] = [1e-5, 1e-12];
/** Keeps an exponential, and its square, finite. */
const MAX_EXPONENT = 300;

function meanOf({ days, controls }: Observation, coefficients: Vector, response: number): number {
  return days * Math.exp(clamp(dot(controls, coefficients) + response, -MAX_EXPONENT, MAX_EXPONENT));
}

export function expectedUnits(estimate: Estimate, observations: readonly Observation[]): number[] {
  const response = relativeLogShare(estimate.family, estimate.elasticity, estimate.shape);
  return observations.map((observation) =>
    meanOf(observation, estimate.coefficients, response(observation.ratio)),
  );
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

/** The slope of log sales in elasticity or shape, as a function of the price ratio. */
export function slopeIn(
  parameter: 'elasticity' | 'shape',
  { family, elasticity, shape }: Pick<Estimate, 'family' | 'elasticity' | 'shape'>,
): (ratio: number) => number {
  const moved = (by: number) =>
    parameter === 'shape'
      ? relativeLogShare(family, elasticity, shape + by)
      : relativeLogShare(family, elasticity + by, shape);
  const [up, down] = [moved(DIFFERENCE_STEP), moved(-DIFFERENCE_STEP)];
  return (ratio) => (up(ratio) - down(ratio)) / (2 * DIFFERENCE_STEP);
}

/** Fisher's information, for rows of slopes that begin with the constant. */
export function information(slopes: Matrix, means: Vector): number[][] {
  return crossProduct(slopes, slopes, means).map((row, i) =>
    row.map((value, j) => (i === j && i > 0 ? value + RIDGE : value)),
  );
}

/** A history has few distinct prices, so each curve is worked out once for each of them. */
function priceLevels(observations: readonly Observation[]) {
  const ratios = [...new Set(observations.map(({ ratio }) => ratio))];
  const indices = new Map(ratios.map((ratio, i) => [ratio, i]));
  return { ratios, levelOf: observations.map(({ ratio }) => indices.get(ratio) ?? 0) };
}

/** Returns Fisher scoring with step halving, for a fixed shape. Its parameters are the coefficients, then the elasticity. */
function createScoring(
  family: FittingForm,
  observations: readonly Observation[],
): (start: Estimate) => Estimate {
  const { ratios, levelOf } = priceLevels(observations);
  const slopes = observations.map(({ controls }) => [...controls, 0]);
  const last = slopes[0].length - 1;

  function evaluate(parameters: number[], shape: number) {
    const responses = ratios.map(relativeLogShare(family, parameters[last], shape));
    const means = observations.map((observation, i) =>
      meanOf(observation, parameters, responses[levelOf[i]]),
    );
    const misfit = deviance(observations, means);
    return {
      parameters,
      means,
      misfit,
      loss: misfit + RIDGE * (dot(parameters, parameters) - parameters[0] ** 2),
    };
  }

  function stepFrom(parameters: number[], shape: number, means: Vector) {
    const priceSlopes = ratios.map(slopeIn('elasticity', { family, elasticity: parameters[last], shape }));
    const gradient = parameters.map((parameter, j) => (j > 0 ? -RIDGE * parameter : 0));
    slopes.forEach((row, i) => {
      row[last] = priceSlopes[levelOf[i]];
      for (let j = 0; j <= last; j++) gradient[j] += (observations[i].units - means[i]) * row[j];
    });
    const step = times(invert(information(slopes, means)), gradient);
    return { step, promised: dot(step, gradient) };
  }

  return ({ coefficients, elasticity, shape }) => {
    let best = evaluate([...coefficients, elasticity], shape);
    let converged = false;
    for (let steps = 0; steps < MAX_STEPS && !converged; steps++) {
      const { parameters, means, loss } = best;
      const { step, promised } = stepFrom(parameters, shape, means);
      const negligible = TOLERANCE * (loss + 1);
      for (let length = 1; length > SHORTEST_STEP; length /= 2) {
        const tried = evaluate(
          parameters.map((parameter, j) => parameter + length * step[j]),
          shape,
        );
        if (tried.loss < loss) best = tried;
        if (tried.loss < loss || length * promised < negligible) break;
      }
      converged = loss - best.loss < negligible;
    }
    const { parameters, misfit } = best;
    return {
      family,
      shape,
      coefficients: parameters.slice(0, last),
      elasticity: parameters[last],
      deviance: misfit,
      converged,
    };
  };
}

/** Poisson maximum likelihood. With `freeShape` off, a family's third parameter keeps its usual value. */
export function maximiseLikelihood(
  family: FittingForm,
  observations: readonly Observation[],
  freeShape: boolean,
): Estimate {
  const units = observations.reduce((sum, observation) => sum + observation.units, 0);
  const days = observations.reduce((sum, observation) => sum + observation.days, 0);
  const coefficients = (observations[0]?.controls ?? []).map((_, j) =>
    j === 0 ? Math.log(units / days) : 0,
  );
  const shape = family.shape?.usual ?? 0;
  const score = createScoring(family, observations);
  let best = score({ family, elasticity: 0, shape, coefficients, deviance: Infinity, converged: false });
  if (!family.shape || !freeShape) return best;

  // The likelihood is often nearly flat in the shape, or greatest at its edge, where scoring would wander off.
  const { low, high } = family.shape;
  const tryShape = (candidate: number) => {
    if (candidate < low || candidate > high) return;
    const estimate = score({ ...best, shape: candidate });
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
