import { describe, expect, it } from 'vitest';
import { createClock, createCurve, curvePoints } from '../index.ts';
import { anyCurves, between, forAll } from '../testing/arbitraries.ts';
import { expectClose, MARKET, TWO_HUMPS } from '../testing/helpers.ts';

describe('demand curves', () => {
  it('invert their share, and their density is its slope', () => {
    return forAll([anyCurves, between(0.31, 0.79)], 150, (input, share) => {
      const curve = createCurve(input(1));
      const price = curve.priceAt(share);
      expectClose(curve.share(price), share, 1e-9);
      expectClose(curve.density(price), (curve.share(price - 1e-6) - curve.share(price + 1e-6)) / 2e-6, 1e-4);
    });
  });

  it('have their best price among their peaks', () => {
    return forAll([anyCurves, between(0, 100)], 100, (input, cost) => {
      const curve = createCurve(input(1));
      const profit = (price) => curve.share(price) * (price - cost);
      const scan = Array.from({ length: 1500 }, (_, i) => profit(1.01 ** i));
      expect(Math.max(...curve.peaks(cost).map(profit))).toBeGreaterThanOrEqual(
        Math.max(...scan) * (1 - 1e-12),
      );
    });
  });

  it.each([
    [{ lognormal: { median: 50, sigma: 1.5 } }, true],
    [{ lognormal: { median: 50, sigma: 1.54 } }, false],
    [{ weibull: { shape: 1, scale: 50 } }, true],
    [{ weibull: { shape: 0.8, scale: 50 } }, false],
    [{ uniform: { min: 20, max: 100 } }, true],
    [{ uniform: { min: 70, max: 100 } }, false],
    [
      {
        points: [
          { price: 0, share: 1 },
          { price: 90, share: 0 },
        ],
      },
      true,
    ],
    [TWO_HUMPS, false],
  ])('judge Assumption 1 for %j as its virtual values do', (input, regular) => {
    const curve = createCurve(input);
    const virtualValues = Array.from({ length: 999 }, (_, i) => curve.priceAt(1 - (i + 1) / 1000)).map(
      (price) => price - curve.share(price) / curve.density(price),
    );
    const rises = virtualValues.every((value, i) => i === 0 || value >= virtualValues[i - 1]);
    expect([curve.regular, rises && virtualValues[0] <= 0]).toEqual([regular, regular]);
  });

  it('extrapolate nothing from drawn points, in whatever order they come', () => {
    const curve = createCurve({
      points: [
        { price: 40, share: 0.2 },
        { price: 20, share: 0.6 },
      ],
    });
    expect([5, 30, 40, 40.01].map(curve.share)).toEqual([0.6, expect.closeTo(0.4, 12), 0.2, 0]);
  });

  it('are charted as units a week, through the drawn points', () => {
    const chart = curvePoints({ ...MARKET, curve: TWO_HUMPS });
    expect(chart).toContainEqual({ price: 70, share: 0.25, unitsPerWeek: 35 });
    expect([chart[0].price, chart.at(-1).price]).toEqual([0, 210]);
  });
});

describe('the arrival clock', () => {
  const clock = createClock({ days: 8, arrivalsPerDay: 10, arrivalPattern: [3, 0, 1, 0] });

  it('spreads the average traffic by the pattern', () => {
    expect([0, 1, 3, 5, 7, 99].map(clock.arrivalsBy)).toEqual([0, 30, 60, 70, 80, 80]);
    expect([1, 3, 5].map(clock.rateOn)).toEqual([30, 0, 10]);
  });

  it('places no arrival on a day without traffic', () => {
    expect([30, 60, 70, 80].map(clock.dayAt)).toEqual([1, 4, 5, 6]);
  });
});
