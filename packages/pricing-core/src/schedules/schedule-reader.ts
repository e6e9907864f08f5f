import type { Slide } from './slide.ts';

/** One price, in minor units, for the stock levels from `fromStock` down to `toStock`. */
export interface Rung {
  fromStock: number;
  toStock: number;
  price: number;
}

/** What a shop remembers from its last change of stock. Days count from the season's start. */
export interface Past {
  /** The stock since then, where the rung is read at another level. */
  stock?: number;
  lastPrice?: number | null;
  lastPriceDay?: number | null;
  lastSaleDay?: number | null;
}

/**
 * All that the rest of Rungs needs to know of one kind of schedule. Each function accepts any stock from 1 up, and
 * any day of the season.
 */
export interface ScheduleReader<Kind> {
  /** The price that the schedule asks for, before the last posted price acts as a floor. */
  priceAt: (schedule: Kind, stock: number, day: number, daysSinceSale: number, past?: Past) => number;
  /** Rungs in selling order, from `stock` down to 1. */
  rungsOn: (schedule: Kind, stock: number, day: number) => Rung[];
  /** Whether the rung for a given stock keeps dropping as the season goes by. */
  followsPace: boolean;
  /** For rungs that drop faster than the price may follow: the highest since the day `since`, less its slide. */
  priceSince?: (schedule: Kind, stock: number, since: number, day: number, slide: Slide) => number;
  /** Prices that are known in advance, by date. On no other day may time alone raise a price. */
  datedPrices?: (schedule: Kind) => DatedPrices;
  /** For a price that drifts down between sales: the prices at which it stops. */
  driftFloors?: (schedule: Kind) => number[] | undefined;
  /** For a schedule that follows the pace on a few prices only: those prices, ascending. */
  levels?: (schedule: Kind) => number[];
}

export interface DatedPrices {
  /** In order of time: `prices[i]` holds from `fromDay[i]` until the next step. */
  fromDay: number[];
  prices: number[];
  /** A step with a number here is skipped unless more stock than that is left on its day. Absent if none has one. */
  ifStockAbove?: (number | null)[];
}
