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
}

/** A checked market, with its defaults filled in. */
export interface Market extends MarketInput {
  arrivalPattern: number[] | null;
  monitoringCost: number;
  salvageValue: number;
}
