import { createCurve } from '../../market/curves/curves.ts';
import { Random } from '../../numerics/random.ts';
import type { CurveFamily, Demand, SalesPeriod } from '../types.ts';

/** One invented market for each family, each selling about 20 a day at prices from 30 to 60. */
export const TRUTHS: Record<CurveFamily, Demand> = {
  EXPONENTIAL: { arrivalsPerDay: 180, curve: { exponential: { mean: 20 } } },
  CONSTANT_ELASTICITY: {
    arrivalsPerDay: 140,
    curve: { constantElasticity: { elasticity: 2.5, minPrice: 20 } },
  },
  UNIFORM: { arrivalsPerDay: 60, curve: { uniform: { min: 0, max: 68 } } },
  LOGIT: { arrivalsPerDay: 40, curve: { logit: { midpoint: 45, spread: 7 } } },
  LOGNORMAL: { arrivalsPerDay: 45, curve: { lognormal: { median: 43, sigma: 0.3 } } },
  WEIBULL: { arrivalsPerDay: 45, curve: { weibull: { shape: 3.5, scale: 48 } } },
};

/** 1 January 2024. */
export const A_MONDAY = 19723;

export function poisson(random: Random, mean: number): number {
  if (mean > 500) return Math.round(mean + Math.sqrt(mean) * random.normal());
  let count = 0;
  for (let time = -Math.log(random.next()); time < mean; time -= Math.log(random.next())) count++;
  return count;
}

export interface SalesOptions {
  periods?: number;
  days?: number;
  /** The standard deviation of a lognormal shock to each period's traffic. */
  noise?: number;
  /** How much of the last period's shock carries over. */
  persistence?: number;
  price?: (period: number, random: Random) => number;
  traffic?: (period: number) => number;
}

export function simulateSales(truth: Demand, seed: number, options: SalesOptions = {}): SalesPeriod[] {
  const { periods = 120, days = 1, noise = 0, persistence = 0, traffic = () => 1 } = options;
  const { price: priceIn = (_period, random) => 30 + 5 * Math.floor(7 * random.next()) } = options;
  const random = new Random(seed, 99, 0);
  const { share } = createCurve(truth.curve);
  let shock = random.normal();
  return Array.from({ length: periods }, (_, period) => {
    const price = priceIn(period, random);
    shock = persistence * shock + Math.sqrt(1 - persistence ** 2) * random.normal();
    const rate =
      truth.arrivalsPerDay * share(price) * traffic(period) * Math.exp(noise * shock - noise ** 2 / 2);
    return { day: A_MONDAY + period * days, days, dated: true, price, units: poisson(random, rate * days) };
  });
}

export function elasticityOf({ curve }: Demand, price: number): number {
  const { share, density } = createCurve(curve);
  return (price * density(price)) / share(price);
}
