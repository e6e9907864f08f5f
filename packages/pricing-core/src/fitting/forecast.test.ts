import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { createCurve } from '../market/curves/curves.ts';
import { fitDemand } from './fit-demand.ts';
import { marketOfFit } from './fitted-market.ts';
import { forecastSales } from './forecast.ts';
import { simulateSales, TRUTHS } from './testing/sales.ts';
import type { FitOptions, SalesPeriod } from './types.ts';

const [KNOWN, AHEAD] = [52, 12];

/** Fits the first 52 weeks of each window, and asks for the next twelve at the prices really charged. */
function expectHonestRanges(windows: SalesPeriod[][], options: FitOptions = {}) {
  const held = windows.flatMap((weeks) => {
    const fit = fitDemand({ periods: weeks.slice(0, KNOWN) }, options);
    if (!fit.demand) return [];
    const ahead = weeks.slice(KNOWN);
    const { unitsLow, unitsHigh } = forecastSales(
      fit,
      ahead.map(({ days, price }) => ({ days, price })),
    );
    const sold = ahead.reduce((sum, { units }) => sum + units, 0);
    return [unitsLow <= sold && sold <= unitsHigh];
  });
  const share = held.filter(Boolean).length / held.length;
  expect(held.length).toBeGreaterThan(0.9 * windows.length);
  expect(share).toBeGreaterThanOrEqual(0.7);
  expect(share).toBeLessThanOrEqual(0.9);
}

describe('the 80% range holds the next twelve weeks 70 to 90% of the time', () => {
  const DRIFT = { noise: 0.3, persistence: 0.9 };
  it.each([
    [0.5, {}],
    [2, {}],
    [5, {}],
    [5, { noise: 0.4 }],
    [2, DRIFT],
    [5, DRIFT],
  ])('at %d sales a week, with traffic that varies by %j', (perWeek, traffic) => {
    const { curve } = TRUTHS.EXPONENTIAL;
    const truth = { curve, arrivalsPerDay: perWeek / 7 / createCurve(curve).share(45) };
    const windows = Array.from({ length: 250 }, (_, seed) =>
      simulateSales(truth, seed, { periods: KNOWN + AHEAD, days: 7, ...traffic }),
    );
    expectHonestRanges(windows, { family: 'EXPONENTIAL' });
  });

  const folder = new URL('../../../../../shared/data/sales/', import.meta.url);
  const dayFirst = (date: string) => Date.parse(`20${date.split('/').reverse().join('-')}`) / 86_400_000;
  it.skipIf(!existsSync(folder)).each([
    ['dominicks_tuna_weekly.csv', ([week, brand, units, price]) => [brand, 7 * week, price, units]],
    ['avocado_weekly.csv', (row) => [row[10] + row[12], dayFirst(row[0]), row[1], row[2]]],
  ])('on %s', { timeout: 120_000 }, (file, read) => {
    const rows = readFileSync(new URL(file, folder), 'utf8').trim().split(/\r?\n/).slice(1);
    const products = Map.groupBy(
      rows.map((row) => read(row.split(','))),
      ([product]) => product,
    );
    const windows = [...products.values()].flatMap((sales) => {
      const weeks = sales
        .map(([, day, price, units]) => ({
          day,
          days: 7,
          dated: false,
          price: Number(price),
          units: Number(units),
        }))
        .sort((a, b) => a.day - b.day);
      const count = Math.floor((weeks.length - KNOWN) / AHEAD);
      return Array.from({ length: count }, (_, i) => weeks.slice(AHEAD * i, AHEAD * (i + 1) + KNOWN));
    });
    expectHonestRanges(windows);
  });
});

describe('a forecast', () => {
  const periods = simulateSales(TRUTHS.EXPONENTIAL, 1, { noise: 0.3 });
  const fit = fitDemand({ periods }, { family: 'EXPONENTIAL' });
  const width = (days: number, price: number) => {
    const { unitsLow, unitsHigh } = forecastSales(fit, [{ days, price }]);
    return unitsHigh / unitsLow;
  };

  it('is wider for a few days, and far from the prices seen', () => {
    expect(width(3, 45)).toBeGreaterThan(1.2 * width(84, 45));
    expect(width(840, 120)).toBeGreaterThan(1.1 * width(84, 45));
  });

  it('names the step that is wrong', () => {
    expect(() => forecastSales(fit, [{ days: 7, price: -1 }])).toThrow(/steps.0.price must be above 0/);
    expect(() => forecastSales(fit, [])).toThrow(/at least one/);
  });

  it('gives a market the same doubt, and traffic before returns', () => {
    const returns = { share: 0.2, days: 10 };
    const market = marketOfFit(fitDemand({ periods, returns }, { family: 'EXPONENTIAL' }))!;
    expect(market.arrivalsPerDay * 0.8).toBeCloseTo(fit.demand!.arrivalsPerDay, 3);
    const { traffic, willingnessToPay } = market.uncertainty;
    const doubt = Math.hypot(traffic, fit.elasticity * willingnessToPay);
    expect(doubt).toBeCloseTo(Math.log(width(84, 45)) / (2 * 1.2816), 1.5);
  });
});
