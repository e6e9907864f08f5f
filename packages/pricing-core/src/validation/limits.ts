/** Input beyond these is refused at once with TOO_LARGE. */
export const LIMITS = {
  stock: 1_000_000,
  days: 3660,
  arrivalsPerDay: 1e12,
  arrivalSlices: 3660,
  curvePoints: 200,
  rungs: 10_000,
  calendarSteps: 366,
  priceEndings: 100,
  allowedPrices: 1000,
  sizes: 250,
  /** Standard deviations of factors whose mean is 1. */
  trafficUncertainty: 2,
  willingnessToPayUncertainty: 1,
  returnShare: 0.95,
  /** Prices in a mid-season start's record of sales. */
  seenPrices: 1000,
  /** For money in the model, such as a curve's mean, in major units. */
  modelAmount: 1e12,
  /** For prices, in minor units. Every integer up to it is exact in a double. */
  minorUnits: 1e15,
} as const;

/** Above this stock a solver may group units, and marks its projection as approximate. */
export const EXACT_STOCK = 10_000;
