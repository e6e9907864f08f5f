import type { ArrivalClock } from './demand/arrival-clock.ts';
import type { DemandCurve } from './demand/demand-curve.ts';
import type { PriceSet } from './rules/price-set.ts';

/** What a solver is given: the rest of a season. All of its money, the curve's included, is in minor units. */
export interface Problem {
  currency: string;
  /** Units on hand on `startDay`; at least 1. */
  stock: number;
  startDay: number;
  /** The season's length, and so its last day. */
  days: number;
  clock: ArrivalClock;
  /** Expected arrivals from `startDay` to the end; above 0. */
  arrivals: number;
  curve: DemandCurve;
  salvage: number;
  monitoringCost: number;
  prices: PriceSet;
  /** The price posted on `startDay`, which a robust policy may leave only by sliding; 0 for none. */
  floor: number;
  unrounded: boolean;
}
