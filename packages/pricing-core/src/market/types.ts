import type { DemandCurveInput } from './curves/curves.ts';

export interface MarketInput {
  stock: number;
  days: number;
  /** The season's average. */
  arrivalsPerDay: number;
  /** Relative traffic in equal slices of the season. */
  arrivalPattern?: number[] | null;
  curve: DemandCurveInput;
  /** The least that watching the price costs a shopper each day. */
  monitoringCost?: number | null;
  /** What a leftover unit fetches. */
  salvageValue?: number | null;
  uncertainty?: UncertaintyInput | null;
  returns?: Returns | null;
  /** Their stocks sum to `stock`, and rungs are by that total. */
  sizes?: Size[] | null;
}

/** Each is the standard deviation of a lognormal factor of mean 1, drawn once a season; 0 when left out. */
export interface UncertaintyInput {
  traffic?: number | null;
  willingnessToPay?: number | null;
}

export interface Uncertainty extends UncertaintyInput {
  traffic: number;
  willingnessToPay: number;
}

/** The share of units sold that come back, and the mean days until they can be sold again. */
export interface Returns {
  share: number;
  days: number;
}

/** One of several products at one price. A shopper wants one size, and leaves if it is gone. */
export interface Size {
  stock: number;
  /** Relative to the other sizes' shares. */
  share: number;
}

/** What was sold at one price earlier in the season. */
export interface SeenSales {
  /** In minor units. */
  price: number;
  /** The shoppers that the market expected while that price was posted and their size was in stock. */
  arrivals: number;
  /** Before returns. */
  units: number;
}

/** A checked market, with its defaults filled in. */
export interface Market extends MarketInput {
  arrivalPattern: number[] | null;
  monitoringCost: number;
  salvageValue: number;
  uncertainty?: Uncertainty | null;
}
