import type { Lattice } from './lattice.ts';

/**
 * Where the stock goes from each node in one period. Sales less returns are replaced by two outcomes with the same
 * mean, variance and skew, and each outcome is shared between the nodes around it. That costs the same at any
 * demand, and never gives a negative chance.
 */
export class StockMoves {
  /** For the outcome with fewer sales and that with more: the node under it, and its way on to the next, from 0 to 1. */
  readonly fewNode: Int32Array;
  readonly fewAlong: Float64Array;
  readonly manyNode: Int32Array;
  readonly manyAlong: Float64Array;
  readonly manyChance: Float64Array;
  readonly sold: Float64Array;
  private readonly stocks: Float64Array;
  private readonly served: Float64Array;
  private readonly perGap: Float64Array;
  /** The variance that sharing between nodes adds, which the two outcomes therefore leave out. */
  private readonly blur: Float64Array;

  constructor({ stocks, gaps, served }: Lattice) {
    const count = stocks.length;
    this.stocks = stocks;
    this.served = served;
    this.perGap = stocks.map((stock, node) => 1 / ((stocks.at(node + 1) ?? Infinity) - stock));
    this.blur = gaps.map((gap) => (gap * gap) / 6);
    this.fewNode = new Int32Array(count);
    this.manyNode = new Int32Array(count);
    this.fewAlong = new Float64Array(count);
    this.manyAlong = new Float64Array(count);
    this.manyChance = new Float64Array(count);
    this.sold = new Float64Array(count);
  }

  /** Fills in the nodes `first` to `last`, for that many would-be buyers and returns. */
  fill(demand: number, restock: number, first: number, last: number): void {
    const { stocks, served, perGap, blur, fewNode, fewAlong, manyNode, manyAlong, manyChance, sold } = this;
    const lastBelow = stocks.length - 2;
    const top = stocks[lastBelow + 1];
    let under = Math.min(first, lastBelow);
    let further = under;
    for (let node = first; node <= last; node++) {
      const buyers = demand * served[node];
      const variance = buyers + restock - blur[node];
      const reach = variance > 0 ? Math.sqrt(variance + 0.25) : 0.5;
      const chance = 0.5 - 0.25 / reach;
      const centre = stocks[node] + restock - buyers - 0.5;
      let few = centre + reach;
      let many = centre - reach;
      if (many >= 0) sold[node] = buyers;
      else {
        many = 0;
        if (few < 0) few = 0;
        sold[node] = stocks[node] + restock - (1 - chance) * few;
      }
      if (few > top) few = top;
      if (many > top) many = top;
      while (under < lastBelow && stocks[under + 1] <= few) under++;
      while (stocks[under] > few) under--;
      while (further < lastBelow && stocks[further + 1] <= many) further++;
      while (stocks[further] > many) further--;
      fewNode[node] = under;
      fewAlong[node] = (few - stocks[under]) * perGap[under];
      manyNode[node] = further;
      manyAlong[node] = (many - stocks[further]) * perGap[further];
      manyChance[node] = chance;
    }
  }
}
