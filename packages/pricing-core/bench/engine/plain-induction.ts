/** Exponential values, as in every row of the benchmark. */
export interface PlainMarket {
  stock: number;
  days: number;
  arrivals: number;
  mean: number;
  monitoringCost: number;
}

const PRICES = 128;
const STEPS_PER_SALE = 10;

/**
 * The textbook solution: backward induction over every stock level and 128 prices, a tenth of an expected sale
 * a step, in tight loops over typed arrays. It finds only a value: no ladder is kept and nothing is projected.
 * `share` of the steps are run, so that a size which would take hours can be timed.
 */
export function plainInduction(market: PlainMarket, share = 1): number {
  const { stock, days, arrivals, mean, monitoringCost } = market;
  const steps = STEPS_PER_SALE * stock;
  const gap = (mean * Math.log(arrivals / stock)) / PRICES;
  const prices = Float64Array.from({ length: PRICES }, (_, level) => gap * (PRICES * 0.75 + level));
  const chances = prices.map((price) => (arrivals / steps) * Math.exp(-price / mean));
  const slide = (monitoringCost * days) / steps / gap;
  const values = new Float64Array((stock + 1) * PRICES);
  for (let step = 0; step < steps * share; step++) {
    for (let row = stock * PRICES; row > 0; row -= PRICES) {
      let best = 0;
      for (let level = PRICES - 1; level >= 0; level--) {
        const kept = values[row + level];
        const value = kept + chances[level] * (prices[level] + values[row - PRICES + level] - kept);
        if (value > best) best = value;
        values[row + level] = best;
      }
      if (slide === 0) continue;
      for (let at = row + PRICES - 1; at > row; at--) values[at] += slide * (values[at - 1] - values[at]);
    }
  }
  return values[stock * PRICES];
}
