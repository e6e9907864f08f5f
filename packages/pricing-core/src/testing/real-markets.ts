/**
 * Figures from an independent solver on 44 prices, good to 0.2%. `bestTable` is a lower estimate for a table by stock
 * and day; `bestAnyPolicy` is the best that never falls for a seller who sees everything but the factors.
 */
export const REAL_MARKETS = [
  {
    name: '20 units, traffic in doubt',
    market: {
      stock: 20,
      days: 10,
      arrivalsPerDay: 20,
      curve: { exponential: { mean: 100 } },
      uncertainty: { traffic: 0.5, willingnessToPay: 0 },
    },
    upperBound: 4333.05,
    bestFixed: 3665.48,
    bestTable: 3936.77,
    bestAnyPolicy: 3941.54,
  },
  {
    name: '100 units, traffic in doubt',
    market: {
      stock: 100,
      days: 10,
      arrivalsPerDay: 100,
      curve: { exponential: { mean: 100 } },
      uncertainty: { traffic: 0.5, willingnessToPay: 0 },
    },
    upperBound: 21861.54,
    bestFixed: 18676.82,
    bestTable: 20804.38,
    bestAnyPolicy: 20888.3,
  },
  {
    name: '100 units, values in doubt',
    market: {
      stock: 100,
      days: 10,
      arrivalsPerDay: 100,
      curve: { exponential: { mean: 100 } },
      uncertainty: { traffic: 0, willingnessToPay: 0.25 },
    },
    upperBound: 22975.01,
    bestFixed: 18236.86,
    bestTable: 21458.42,
  },
  {
    name: '50 units, both in doubt',
    market: {
      stock: 50,
      days: 56,
      arrivalsPerDay: 4,
      curve: { logit: { midpoint: 80, spread: 20 } },
      uncertainty: { traffic: 0.4, willingnessToPay: 0.15 },
    },
    upperBound: 5094.89,
    bestFixed: 4121.19,
    bestTable: 4667.19,
  },
  {
    name: 'three sizes, bought well',
    market: {
      stock: 30,
      days: 10,
      arrivalsPerDay: 30,
      curve: { exponential: { mean: 40 } },
      sizes: [
        { stock: 6, share: 0.2 },
        { stock: 12, share: 0.4 },
        { stock: 12, share: 0.4 },
      ],
    },
    bestAnyPolicy: 2439.27,
  },
  {
    name: 'three sizes, bought badly',
    market: {
      stock: 30,
      days: 10,
      arrivalsPerDay: 30,
      curve: { exponential: { mean: 40 } },
      sizes: [
        { stock: 10, share: 0.15 },
        { stock: 10, share: 0.6 },
        { stock: 10, share: 0.25 },
      ],
    },
    bestAnyPolicy: 2005.88,
  },
  {
    name: 'four sizes',
    market: {
      stock: 36,
      days: 10,
      arrivalsPerDay: 16,
      curve: { logit: { midpoint: 80, spread: 20 } },
      sizes: [
        { stock: 6, share: 0.1 },
        { stock: 12, share: 0.3 },
        { stock: 12, share: 0.4 },
        { stock: 6, share: 0.2 },
      ],
    },
    bestAnyPolicy: 3270.77,
  },
  {
    name: 'three in ten come back',
    market: {
      stock: 40,
      days: 60,
      arrivalsPerDay: 7,
      curve: { exponential: { mean: 40 } },
      returns: { share: 0.3, days: 10 },
    },
    bestAnyPolicy: 2966.83,
  },
  {
    name: 'four in ten come back',
    market: {
      stock: 60,
      days: 60,
      arrivalsPerDay: 4,
      curve: { logit: { midpoint: 80, spread: 20 } },
      returns: { share: 0.4, days: 8 },
    },
    bestAnyPolicy: 4832.73,
  },
];
