import type { Size } from '../../market/types.ts';
import { Random } from '../../numerics/random.ts';

/** Orders in which the sizes may go. More would not move a rung. */
const DRAWS = 128;
const SEED = 5;

/** Nearly a gamma draw, by the cube of Wilson and Hilferty: the sum of `shape` exponential waits. */
function drawGamma(random: Random, shape: number): number {
  if (shape <= 1) return -shape * Math.log(random.next());
  return shape * Math.max(0, 1 - 1 / (9 * shape) + random.normal() / Math.sqrt(9 * shape)) ** 3;
}

/** The total stock at which each size runs out in one drawn order, and the share of shoppers served until then. */
function drawOrder(random: Random, sizes: Size[]): { stock: number; served: number }[] {
  const order = sizes
    .map((size) => ({ ...size, goneAfter: drawGamma(random, size.stock) / size.share + Number.MIN_VALUE }))
    .sort((a, b) => b.goneAfter - a.goneAfter);
  // When one size goes, each later one has sold its units but the last in proportion to the time.
  let [units, salesRate, served] = [0, 0, 0];
  return order.map(({ stock, share, goneAfter }) => {
    const left = units - (salesRate > 0 ? salesRate * goneAfter : 0);
    units += stock;
    salesRate += Math.max(0, stock - 1) / goneAfter;
    served += share;
    return { stock: left, served };
  });
}

/**
 * The share of shoppers who find their size, at each of the ascending total `stocks`. The order in which sizes go does
 * not depend on the price. The mean is harmonic, which keeps the time between sales right.
 */
export function servedShares(sizes: Size[], stocks: Float64Array): Float64Array {
  const inStock = sizes.filter(({ stock }) => stock > 0);
  if (inStock.length < 2) return stocks.map(() => inStock.at(0)?.share ?? 1);
  const unwanted = inStock.reduce((sum, { stock, share }) => sum + (share > 0 ? 0 : stock), 0);
  const wanted = inStock.filter(({ share }) => share > 0);
  if (wanted.length === 0) return stocks.map(() => 0);

  const random = new Random(SEED, 0, 0);
  const waits = new Float64Array(stocks.length);
  for (let draw = 0; draw < DRAWS; draw++) {
    const order = drawOrder(random, wanted);
    let last = 0;
    stocks.forEach((stock, node) => {
      while (last + 1 < order.length && order[last + 1].stock + unwanted < stock - 0.5) last++;
      waits[node] += 1 / order[last].served / DRAWS;
    });
  }
  return waits.map((wait, node) => (unwanted > 0 && stocks[node] <= unwanted ? 0 : 1 / wait));
}
