/** One price, in minor units, for the stock levels from `fromStock` down to `toStock`. */
export interface Rung {
  fromStock: number;
  toStock: number;
  price: number;
}

/** How one kind of schedule is read. Each function accepts any stock from 1 up, and any day of the season. */
export interface ScheduleReader<Kind> {
  /** The price that the schedule asks for, before the last posted price is taken into account. */
  priceAt: (schedule: Kind, stock: number, day: number, daysSinceSale: number) => number;
  /** Rungs in selling order, from `stock` down to 1. */
  rungsOn: (schedule: Kind, stock: number, day: number) => Rung[];
  /** The first day after `day` on which the rung for `stock` changes; Infinity for never. */
  nextStepDay: (schedule: Kind, stock: number, day: number) => number;
}
