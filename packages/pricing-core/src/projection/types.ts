/** A mean, with the 10th and 90th percentiles around it. */
export interface Band {
  mean: number;
  low: number;
  high: number;
}

export const BAND_LOW = 0.1;
export const BAND_HIGH = 0.9;

export interface PathPoint {
  day: number;
  stock: Band;
  /** A season that has sold out counts at its last price. */
  price: Band;
  /** Takings so far. Leftovers are not counted, even on the last day. */
  revenue: Band;
}

/** Points of the revenue's distribution function; both lists ascend, and the last probability is 1. */
export interface QuantileTable {
  probabilities: number[];
  revenues: number[];
  /** Whether to interpolate. Otherwise revenue takes the listed values only. */
  continuous: boolean;
}

/** How one size of a style is likely to fare. */
export interface SizeOutlook {
  /** The chance that it is out of stock at some time, even if a return brings it back. */
  runOutProbability: number;
  /** The day by which it has run out in half of all seasons. Null if it lasts in most. */
  runOutDay: number | null;
  /** At the end, late returns included. */
  expectedLeft: number;
}

/** What a policy earns from customers who do not wait. Solvers give it in minor units. */
export interface Outcome {
  /** Includes what leftovers fetch, as do the spread and the quantiles. */
  expectedRevenue: number;
  revenueStdDev: number;
  quantiles: QuantileTable;
  expectedUnits: number;
  sellOutProbability: number;
  path: PathPoint[];
  /** Whether the stock was too large for an exact projection. */
  approximate: boolean;
  /** In the order of the market's sizes, where it has any. */
  sizes?: SizeOutlook[];
}

/** An outcome in major units, set against the best that is possible. */
export interface Projection extends Outcome {
  /** The most that any way of selling can earn on average. Null where that is not finite. */
  upperBound: number | null;
  shareOfBound: number | null;
  /** Expected revenue less the cost of all the stock. Null without a unit cost. */
  expectedMargin: number | null;
}

const PATH_STEPS = 28;

/** The days on which a path is reported: evenly spaced, both ends included. */
export function pathDays({ startDay, days }: { startDay: number; days: number }): number[] {
  return Array.from({ length: PATH_STEPS + 1 }, (_, i) =>
    i === PATH_STEPS ? days : startDay + ((days - startDay) * i) / PATH_STEPS,
  );
}
