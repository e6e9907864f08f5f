import type { DemandCurveInput } from '../market/curves/curves.ts';
import { normalDensity, normalTail } from '../numerics/normal.ts';
import type { CurveFamily } from './types.ts';

/**
 * A kind of curve, described by its elasticity at the mean price and, for some, a shape. Sales fix those well,
 * while a curve's own parameters trade off against traffic. A negative elasticity mirrors the curve, so that
 * sales which rise with price show as such.
 */
export interface Family {
  shape?: { low: number; usual: number; high: number };
  /** ln S, up to a constant, as a function of price over mean price. */
  logShare: (elasticity: number, shape: number) => (ratio: number) => number;
  /** The same curve in its own terms, for a positive elasticity. */
  curve: (elasticity: number, shape: number, prices: { mean: number; lowest: number }) => DemandCurveInput;
}

/** ln(1 + eˣ), without overflow. */
function softplus(x: number): number {
  return x > 35 ? x : Math.log1p(Math.exp(x));
}

function logNormalTail(z: number): number {
  return z > 30 ? -(z * z) / 2 - Math.log(z * Math.sqrt(2 * Math.PI)) : Math.log(normalTail(z));
}

const normalHazard = (z: number) => normalDensity(z) / normalTail(z);

/** The log odds against buying at the mean price, and their slope. Odds under the elasticity keep the midpoint positive. */
function logitOdds(elasticity: number, shape: number) {
  const odds = -4 + (Math.max(elasticity, 0) + 4) * shape;
  return { odds, slope: elasticity * (1 + Math.exp(-odds)) };
}

/** A line's corner at zero sales is rounded over this width, so that the likelihood has a slope everywhere. */
const CORNER = 0.002;

/** In order of preference, where the data cannot choose. */
export const FAMILIES: Record<CurveFamily, Family> = {
  EXPONENTIAL: {
    logShare: (elasticity) => (ratio) => -elasticity * ratio,
    curve: (elasticity, _shape, { mean }) => ({ exponential: { mean: mean / elasticity } }),
  },
  CONSTANT_ELASTICITY: {
    logShare: (elasticity) => (ratio) => -elasticity * Math.log(ratio),
    // This curve's sales grow without limit as the price falls, so none are promised below the prices seen.
    curve: (elasticity, _shape, { lowest }) => ({ constantElasticity: { elasticity, minPrice: lowest } }),
  },
  UNIFORM: {
    logShare: (elasticity) => (ratio) => {
      const height = (1 - elasticity * (ratio - 1)) / CORNER;
      return height < -35 ? height : Math.log(softplus(height));
    },
    curve: (elasticity, _shape, { mean }) => ({ uniform: { min: 0, max: mean * (1 + 1 / elasticity) } }),
  },
  LOGIT: {
    shape: { low: 0, usual: 0.7, high: 1 },
    logShare: (elasticity, shape) => {
      const { odds, slope } = logitOdds(elasticity, shape);
      return (ratio) => -softplus(odds + slope * (ratio - 1));
    },
    curve: (elasticity, shape, { mean }) => {
      const { odds, slope } = logitOdds(elasticity, shape);
      return { logit: { midpoint: mean * (1 - odds / slope), spread: mean / slope } };
    },
  },
  // The shape is the mean price's normal score among shoppers' values.
  LOGNORMAL: {
    shape: { low: -2.5, usual: 0, high: 3.5 },
    logShare: (elasticity, score) => {
      const slope = elasticity / normalHazard(score);
      return (ratio) => logNormalTail(score + slope * Math.log(ratio));
    },
    curve: (elasticity, score, { mean }) => {
      const sigma = normalHazard(score) / elasticity;
      return { lognormal: { median: mean * Math.exp(-sigma * score), sigma } };
    },
  },
  // The shape is ln(−ln S) at the mean price.
  WEIBULL: {
    shape: { low: -4, usual: 0, high: 2 },
    logShare: (elasticity, logHazard) => {
      const power = elasticity * Math.exp(-logHazard);
      return (ratio) => -Math.exp(Math.min(logHazard + power * Math.log(ratio), 6));
    },
    curve: (elasticity, logHazard, { mean }) => {
      const power = elasticity * Math.exp(-logHazard);
      return { weibull: { shape: power, scale: mean * Math.exp(-logHazard / power) } };
    },
  },
};

/** The model that a fit has to beat. */
export const IGNORING_PRICE: Family = { ...FAMILIES.EXPONENTIAL, logShare: () => () => 0 };

/** ln(S(price) / S(mean price)), as a function of their ratio. */
export function relativeDemand(family: Family, elasticity: number, shape: number): (ratio: number) => number {
  const logShare = family.logShare(elasticity, shape);
  const atMean = logShare(1);
  return (ratio) => logShare(ratio) - atMean;
}
