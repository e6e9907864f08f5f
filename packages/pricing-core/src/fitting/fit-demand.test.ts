import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createCurve } from '../market/curves/curves.ts';
import { rungsOn } from '../schedules/posted-price.ts';
import { solve } from '../solve/solve.ts';
import { demandBand } from './band.ts';
import { demandFromEstimates } from './estimates.ts';
import { fitDemand } from './fit-demand.ts';
import { fitRevenueRange } from './revenue-range.ts';
import { A_MONDAY, type SalesOptions, simulateSales, TRUTHS } from './testing/sales.ts';
import type { CurveFamily, Demand, DemandFit, FitOptions } from './types.ts';
import { studentReach } from './uncertainty.ts';

const FAMILIES = Object.keys(TRUTHS) as CurveFamily[];
const salesAt = ({ arrivalsPerDay, curve }: Demand, price: number) =>
  arrivalsPerDay * createCurve(curve).share(price);
const codesOf = ({ warnings }: Pick<DemandFit, 'warnings'>) => warnings.map(({ code }) => code);
const fitOf = (history: SalesOptions, options: FitOptions = {}, truth = TRUTHS.EXPONENTIAL) =>
  fitDemand({ periods: simulateSales(truth, 1, history) }, options);

describe('a good history', () => {
  it.each(FAMILIES)('gives back a %s curve, and its family', (family) => {
    const fit = fitOf({ periods: 100, days: 2000 }, {}, TRUTHS[family]);
    expect(fit).toMatchObject({ family, warnings: [] });
    for (const price of [30, 45, 60])
      expect(salesAt(fit.demand!, price) / salesAt(TRUTHS[family], price)).toBeCloseTo(1, 2);
    expect(fit.heldOut!.error).toBeLessThan(fit.heldOut!.errorIgnoringPrice / 10);
  });

  it('does not credit weekend promotions with the weekend, nor markdowns with the trend', () => {
    const history: SalesOptions = {
      periods: 364,
      price: (day, random) => 55 - day / 40 - (random.next() < (day % 7 > 4 ? 0.8 : 0.2) ? 10 : 0),
      traffic: (day) => (day % 7 > 4 ? 20 : 10) * Math.exp(day / 600),
    };
    const fit = fitOf(history, { family: 'EXPONENTIAL' });
    expect(fit.elasticity).toBeCloseTo(fit.meanPrice / 20, 0.7);
    expect(fit.weekdayFactors![5] / fit.weekdayFactors![0]).toBeCloseTo(2, 0.7);
    expect(fit.monthlyTrend).toBeCloseTo(Math.expm1(30 / 600), 2);
    expect(fitOf(history, { family: 'EXPONENTIAL', controls: false }).elasticityLow).toBeGreaterThan(
      fit.elasticityHigh,
    );
  });

  it('copes with a weekday on which the shop is shut', () => {
    const fit = fitOf({ traffic: (day) => (day % 7 === 0 ? 0 : 1) }, { family: 'EXPONENTIAL' });
    expect(fit.weekdayFactors![0]).toBeLessThan(1e-3);
    expect(salesAt(fit.demand!, 45) / salesAt(TRUTHS.EXPONENTIAL, 45)).toBeCloseTo(6 / 7, 1);
  });

  it('counts only the days in stock', () => {
    const periods = simulateSales(TRUTHS.EXPONENTIAL, 1, { days: 7 });
    const halved = periods.map((period) =>
      period.price < 40 ? { ...period, days: 3.5, units: period.units / 2 } : period,
    );
    const meanOf = (fit: DemandFit) => fit.demand!.curve.exponential!.mean;
    const empty = { day: 0, days: 0, dated: true, price: 5, units: 0 };
    expect(meanOf(fitDemand({ periods: [empty, ...halved] }, { family: 'EXPONENTIAL' }))).toBeCloseTo(20, 0);
  });

  it("uses Student's points", () => {
    expect([1, 5, 10, 30, 1000].map((degrees) => Number(studentReach(degrees).toFixed(2)))).toEqual([
      12.71, 2.57, 2.23, 2.04, 1.96,
    ]);
  });
});

describe('a weak history', () => {
  it('with one price gives no curve and no confidence', () => {
    const fit = fitOf({ price: () => 40 });
    expect(fit).toMatchObject({ demand: null, elasticity: 0, elasticityLow: -100, elasticityHigh: 100 });
    expect(codesOf(fit)).toEqual(['ONE_PRICE']);
    expect(demandBand(fit)).toEqual([]);
  });

  it.each(FAMILIES)('whose sales rise with price gives no %s curve', (family) => {
    const periods = simulateSales(TRUTHS.EXPONENTIAL, 1).map((period) => ({
      ...period,
      price: 90 - period.price,
    }));
    const fit = fitDemand({ periods }, { family });
    expect(fit.elasticityHigh).toBeLessThan(0);
    expect(fit.demand).toBeNull();
    expect(codesOf(fit)).toEqual(['SALES_RISE_WITH_PRICE']);
  });

  it('is named inelastic', () => {
    const truth = { arrivalsPerDay: 200, curve: { constantElasticity: { elasticity: 0.6, minPrice: 20 } } };
    expect(codesOf(fitOf({}, {}, truth))).toEqual(['INELASTIC']);
  });

  it('whose price only ever fell with the date says so', () => {
    expect(codesOf(fitOf({ price: (day) => 60 - day / 4 }))).toContain('PRICE_FOLLOWS_CALENDAR');
    const inseparable = fitOf({ price: (day) => (day % 7 > 4 ? 35 : 50) });
    expect(codesOf(inseparable)).toEqual(['PRICE_FOLLOWS_CALENDAR']);
    expect(inseparable.weekdayFactors).toBeNull();
  });

  it('of a few noisy periods is short and uncertain', () => {
    const periods = [9, 14, 4, 11].map((units, day) => ({
      day,
      days: 1,
      dated: true,
      price: 40 + (day % 3),
      units,
    }));
    expect(codesOf(fitDemand({ periods }))).toEqual(expect.arrayContaining(['UNCERTAIN', 'SHORT_HISTORY']));
  });

  it('with quantity discounts is told from one without', () => {
    const periods = simulateSales(TRUTHS.EXPONENTIAL, 1);
    const codes = (discount: number) => {
      const orders = periods.flatMap(({ day, price }) => [
        { day, price, quantity: 1, count: 5 },
        { day, price: price * (1 - discount), quantity: 12, count: 1 },
      ]);
      return codesOf(fitDemand({ periods, orders }));
    };
    expect([codes(0.1), codes(0)]).toEqual([['PRICE_FOLLOWS_ORDER_SIZE'], []]);
  });

  it('without a sale, or with a number that is none, is refused', () => {
    const period = { day: 0, days: 1, dated: true, price: 5, units: 0 };
    expect(() => fitDemand({ periods: [period] })).toThrow(/at least one sale/);
    expect(() => fitDemand({ periods: [{ ...period, price: NaN }] })).toThrow(/periods.0.price/);
  });

  it.each(FAMILIES)('with one price typed a hundred times too high still gives a %s fit', (family) => {
    const periods = simulateSales(TRUTHS.EXPONENTIAL, 1, { periods: 40 });
    periods[7].price *= 100;
    expect(fitDemand({ periods }, { family }).warnings).not.toEqual([]);
  });

  it('that sold only at its lowest price is not given a confident curve', () => {
    const periods = Array.from({ length: 60 }, (_, day) => ({
      day,
      days: 1,
      dated: true,
      price: 40 + 5 * (day % 3),
      units: day % 3 ? 0 : 2 + (day % 4),
    }));
    expect(codesOf(fitDemand({ periods }))).toContain('UNCERTAIN');
  });

  it('of any shape gives finite numbers, and a curve or a warning', async () => {
    const period = fc.record({
      days: fc.constantFrom(1, 1, 1, 0.01, 7),
      price: fc.constantFrom(0.01, 9.99, 10, 12, 15, 1e5),
      units: fc.constantFrom(0, 0, 0.5, 1, 3, 40, 1e7),
    });
    const finite = (_key: string, value: unknown) => (
      typeof value === 'number' && expect(Number.isFinite(value)).toBe(true),
      value
    );
    let refused = 0;
    await fc.assert(
      fc.property(
        fc.array(period, { minLength: 1, maxLength: 40, size: 'max' }),
        fc.constantFrom(null, ...FAMILIES),
        (rows, family) => {
          fc.pre(rows.some(({ units }) => units > 0));
          const periods = rows.map((row, i) => ({ ...row, day: A_MONDAY + i, dated: true }));
          let fit;
          try {
            fit = fitDemand({ periods }, { family });
          } catch (error) {
            expect(error).toMatchObject({
              problems: [{ message: expect.stringContaining('no clear maximum') }],
            });
            refused++;
            return;
          }
          JSON.stringify([fit, demandBand(fit)], finite);
          expect(fit.demand !== null || fit.warnings.length > 0).toBe(true);
        },
      ),
      { seed: 3, numRuns: 100 },
    );
    expect(refused).toBeLessThan(10);
  });
});

describe("a fit's revenue range", () => {
  const rangeOf = (periods: number, stock: number) => {
    const fit = fitOf({ periods, noise: 0.3 }, { family: 'EXPONENTIAL' });
    const solution = solve({ market: { ...fit.demand!, stock, days: 10 }, policy: { kind: 'FIXED' } });
    return { ...fitRevenueRange(fit, solution), solution };
  };

  it('holds what the ladder would earn in the true market, and narrows with more history', () => {
    const [short, long] = [rangeOf(30, 150), rangeOf(1000, 150)];
    for (const { revenueLow, revenueHigh, solution, warnings } of [short, long]) {
      const calendar = [{ fromDay: 0, price: (solution.policy.openingPrice / 100).toFixed(2) }];
      const truly = solve({
        market: { ...solution.market, ...TRUTHS.EXPONENTIAL },
        policy: { kind: 'CALENDAR', calendar },
      });
      expect(truly.projection.expectedRevenue).toBeGreaterThan(revenueLow);
      expect(truly.projection.expectedRevenue).toBeLessThan(revenueHigh);
      expect(warnings).toEqual([]);
    }
    expect(long.revenueHigh - long.revenueLow).toBeLessThan((short.revenueHigh - short.revenueLow) / 3);
  });

  it.each([
    [5, /up to \d+/],
    [5000, /down to \d+/],
  ])('warns that the ladder for %d units leaves the prices seen', (stock, words) => {
    expect(rangeOf(100, stock).warnings).toMatchObject([
      { code: 'OUTSIDE_PRICES_SEEN', message: expect.stringMatching(words) },
    ]);
  });

  it('names the top rung of a paced ladder, although few seasons reach it', () => {
    const fit = fitOf({ periods: 100, noise: 0.3 }, { family: 'EXPONENTIAL' });
    const solution = solve({
      market: { ...fit.demand!, stock: 20, days: 10 },
      policy: { kind: 'PACED_LADDER' },
    });
    const top = Math.max(...rungsOn(solution.policy, 0).map(({ price }) => price)) / 100;
    const { message } = fitRevenueRange(fit, solution).warnings.at(-1)!;
    expect(Number(/up to ([\d.]+)/.exec(message)![1])).toBeCloseTo(top, 0);
    expect(message).toContain('seldom past');
  });
});

describe('two estimates', () => {
  const estimates = [
    { price: 80, unitsPerWeek: 12 },
    { price: 50, unitsPerWeek: 40 },
  ];

  it.each(FAMILIES)('give a %s curve through both', (family) => {
    const demand = demandFromEstimates({ estimates, family });
    for (const { price, unitsPerWeek } of estimates)
      expect(7 * salesAt(demand, price)).toBeCloseTo(unitsPerWeek, 3);
  });

  it.each([
    [{ price: 80, unitsPerWeek: 40 }, /estimates.1.price must differ/],
    [{ price: 50, unitsPerWeek: 5 }, /estimates.0.unitsPerWeek must be fewer/],
    [{ price: 50, unitsPerWeek: 0 }, /estimates.1.unitsPerWeek must be above 0/],
    [{ price: 79.99, unitsPerWeek: 1000 }, /too steep/],
  ])('are refused with %j', (second, message) => {
    expect(() => demandFromEstimates({ estimates: [estimates[0], second] })).toThrow(message);
  });
});
