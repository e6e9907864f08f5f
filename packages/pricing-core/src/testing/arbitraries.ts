import * as fc from 'fast-check';

/** Evenly spread, where `fc.double` crowds towards zero. */
export const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1000 })).map((step) => low + ((high - low) * step) / 1000);

// A curve is drawn as a function of the unit of money, so that a test can rescale it.
export const regularCurves = fc.oneof(
  between(20, 200).map((mean) => (unit) => ({ exponential: { mean: mean * unit } })),
  between(0, 50).map((min) => (unit) => ({ uniform: { min: min * unit, max: 120 * unit } })),
  between(4, 40).map((spread) => (unit) => ({ logit: { midpoint: 80 * unit, spread: spread * unit } })),
  between(0.1, 1.5).map((sigma) => (unit) => ({ lognormal: { median: 60 * unit, sigma } })),
  between(1, 6).map((shape) => (unit) => ({ weibull: { shape, scale: 90 * unit } })),
);

export const anyCurves = fc.oneof(
  regularCurves,
  between(1.1, 5).map((elasticity) => (unit) => ({
    constantElasticity: { elasticity, minPrice: 30 * unit },
  })),
  between(1.6, 2.5).map((sigma) => (unit) => ({ lognormal: { median: 60 * unit, sigma } })),
  between(0.05, 0.3).map((share) => (unit) => ({
    points: [
      [20, 1],
      [60, 0.9],
      [70, 0.3],
      [180, share],
    ].map(([price, share]) => ({ price: price * unit, share })),
  })),
);

/** A market, as a function of the units of money and of time. */
export function markets(curves = anyCurves, mostStock = 60) {
  return fc
    .record({
      stock: fc.integer({ min: 1, max: mostStock }),
      arrivalsPerUnit: between(0.3, 15),
      salvage: fc.constantFrom(0, 15),
      arrivalPattern: fc.constantFrom(null, [4, 0, 1, 2]),
      curve: curves,
    })
    .map(({ stock, arrivalsPerUnit, salvage, arrivalPattern, curve }) => (money = 1, time = 1) => ({
      stock,
      days: 30 * time,
      arrivalsPerDay: (stock * arrivalsPerUnit) / (30 * time),
      arrivalPattern,
      salvageValue: salvage * money,
      curve: curve(money),
    }));
}

/** A test must return or await this, or a failure goes unseen. Shrinking would take minutes of solving. */
export function forAll(arbitraries, numRuns, check) {
  const property = fc.property(fc.tuple(...arbitraries), (values) => check(...values));
  return fc.assert(property, { seed: 2015, numRuns, endOnFailure: true });
}
