import { firstIndex } from '../numerics/search.ts';

/** A ladder by stock while it is worked on: in selling order, `units[i]` units sell at `prices[i]`. */
export interface StockRungs {
  units: number[];
  prices: number[];
}

/** Joins neighbours of one price, and drops empty rungs. */
export function mergeRungs({ units, prices }: StockRungs): StockRungs {
  const merged: StockRungs = { units: [], prices: [] };
  prices.forEach((price, i) => {
    if (units[i] === 0) return;
    if (price === merged.prices.at(-1)) merged.units[merged.units.length - 1] += units[i];
    else {
      merged.units.push(units[i]);
      merged.prices.push(price);
    }
  });
  return merged;
}

export interface Tally {
  /** The rung on offer after that many sales; the last one once sold out. */
  rungAfter: (sold: number) => number;
  /** What that many sales bring in. */
  takings: (sold: number) => number;
}

export function tallyOf({ units, prices }: StockRungs): Tally {
  const soldBefore = [0];
  const takenBefore = [0];
  units.forEach((count, i) => {
    soldBefore.push(soldBefore[i] + count);
    takenBefore.push(takenBefore[i] + count * prices[i]);
  });
  const rungAfter = (sold: number): number => firstIndex(units.length - 1, (i) => soldBefore[i + 1] > sold);
  return {
    rungAfter,
    takings: (sold) => {
      const i = rungAfter(sold);
      return takenBefore[i] + (sold - soldBefore[i]) * prices[i];
    },
  };
}

/** Splits the stock into groups, in selling order. `widthAt` gets the number of units that sell after the group. */
export function groupFromLastUnit(stock: number, widthAt: (unitsAfter: number) => number): number[] {
  const units: number[] = [];
  for (let after = 0; after < stock; after += units[units.length - 1]) {
    units.push(Math.min(stock - after, Math.max(1, Math.floor(widthAt(after)))));
  }
  return units.reverse();
}
