import { describe, expect, it } from 'vitest';
import { createCurve } from '../market/curves/curves.ts';
import { doubtAt } from './band.ts';
import { fitDemand } from './fit-demand.ts';
import { elasticityOf, type SalesOptions, simulateSales, TRUTHS } from './testing/sales.ts';
import type { CurveFamily, Demand, FitOptions } from './types.ts';

const FAMILIES = Object.keys(TRUTHS) as CurveFamily[];
const salesAt = ({ arrivalsPerDay, curve }: Demand, price: number) =>
  arrivalsPerDay * createCurve(curve).share(price);

/** How often the intervals hold the true elasticity, and the true sales at a price of 50. */
function expectCoverage(trials: number, trial: (seed: number) => [Demand, SalesOptions, FitOptions]) {
  let [elasticities, sales] = [0, 0];
  for (let seed = 0; seed < trials; seed++) {
    const [truth, history, options] = trial(seed);
    const fit = fitDemand({ periods: simulateSales(truth, seed, history) }, options);
    const elasticity = elasticityOf(truth, fit.meanPrice);
    if (fit.elasticityLow <= elasticity && elasticity <= fit.elasticityHigh) elasticities++;
    const { low, high } = doubtAt(fit, 50);
    const ratio = fit.demand ? salesAt(truth, 50) / salesAt(fit.demand, 50) : Infinity;
    if (low <= ratio && ratio <= high) sales++;
  }
  for (const covered of [elasticities, sales]) {
    expect(covered / trials).toBeGreaterThanOrEqual(0.9);
    expect(covered / trials).toBeLessThanOrEqual(0.99);
  }
}

describe('95% intervals cover the truth in 90 to 99% of trials', () => {
  it.each(FAMILIES)('for %s, with and without overdispersion', (family) => {
    expectCoverage(160, (seed) => [
      TRUTHS[family],
      { periods: 40, noise: 0.35 * (seed % 2) },
      { family, controls: false },
    ]);
  });

  const week = [0.7, 0.7, 0.8, 0.9, 1.1, 1.6, 1.2];
  it.each<[string, number, SalesOptions]>([
    ['Poisson sales', 180, {}],
    ['sales five times as variable', 180, { noise: 0.45 }],
    ['half a year of weekly totals', 180, { periods: 26, days: 7, noise: 0.3 }],
    ['a sale every other day', 4, { periods: 300 }],
    [
      'shocks that last, and prices held for a week',
      180,
      {
        periods: 210,
        noise: 0.3,
        persistence: 0.7,
        price: (day) => 30 + 5 * ((Math.floor(day / 7) ** 3 % 11) % 7),
      },
    ],
    [
      'weekdays and a trend',
      180,
      { periods: 126, noise: 0.2, traffic: (day) => week[day % 7] * (0.85 + (0.3 * day) / 125) },
    ],
  ])('for %s', (_name, arrivalsPerDay, history) => {
    const truth = { ...TRUTHS.EXPONENTIAL, arrivalsPerDay };
    expectCoverage(200, () => [truth, history, { family: 'EXPONENTIAL' }]);
  });

  it('when the family has to be chosen', () => {
    expectCoverage(120, (seed) => [
      TRUTHS[FAMILIES[seed % 6]],
      { periods: 50, noise: 0.2 },
      { controls: false },
    ]);
  });
});
