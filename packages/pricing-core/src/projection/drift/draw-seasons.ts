import { Random } from '../../numerics/random.ts';
import type { Problem } from '../../problem/problem.ts';
import { tallyOf } from '../../schedules/stock-rungs.ts';
import { type DriftingRungs, slideOn } from './drifting-rungs.ts';

/** Expected sales in a window of thinning. Short windows waste steps, and long ones waste draws under a loose bound. */
const WINDOW_SALES = { first: 0.75, most: 3 };

/** How each season stands on one day. */
export interface Snapshot {
  sold: Float64Array;
  takings: Float64Array;
  price: Float64Array;
}

export interface DrawnSeasons {
  snapshots: Snapshot[];
  /** For each season, roughly its sales over those to be expected along the way. Its true mean is 0. */
  luck: Float64Array;
}

/** Draws seasons with a fixed seed and reads them on `days`. The work depends on the sales, whatever the traffic. */
export function drawSeasons(
  problem: Problem,
  rungs: DriftingRungs,
  days: number[],
  count: number,
): DrawnSeasons {
  const { stock, clock, curve, startDay } = problem;
  const { rungAfter } = tallyOf(rungs);
  const random = new Random(0, 0, 0);
  const column = (): Float64Array => new Float64Array(count);
  const snapshots = days.map(() => ({ sold: column(), takings: column(), price: column() }));
  const luck = column();
  const priceAfter = (rung: number, daysSinceSale: number): number =>
    rungs.prices[rung] - slideOn(problem, rungs, rung, Math.max(0, daysSinceSale));

  /** In arrivals; Infinity for none. By thinning, in windows so short that demand at their end is a close bound. */
  function nextSale(season: number, rung: number, from: number, lastSaleDay: number): number {
    const shareAt = (at: number): number => curve.share(priceAfter(rung, clock.dayAt(at) - lastSaleDay));
    let length = WINDOW_SALES.first / curve.share(rungs.prices[rung]);
    for (let start = from; start < clock.total; start += length) {
      length = Math.min(2 * length, Math.max(1, clock.total - start));
      let bound = shareAt(start + length);
      while (bound * length > WINDOW_SALES.most) bound = shareAt(start + (length /= 2));
      const end = Math.min(start + length, clock.total);
      for (let at = start; (at -= Math.log(random.next()) / bound) < end;) {
        const chance = shareAt(at) / bound;
        luck[season] += 1 - chance;
        if (random.next() >= chance) continue;
        luck[season] += 1 - bound * (at - start);
        return at;
      }
      luck[season] -= bound * (end - start);
    }
    return Infinity;
  }

  for (let season = 0; season < count; season++) {
    let [at, lastSaleDay, takings, read] = [clock.arrivalsBy(startDay), startDay, 0, 0];
    let price = rungs.prices[0];
    for (let sold = 0; read < days.length; sold++) {
      const rung = rungAfter(sold);
      at = sold < stock ? nextSale(season, rung, at, lastSaleDay) : Infinity;
      const day = at < Infinity ? clock.dayAt(at) : Infinity;
      for (; read < days.length && days[read] < day; read++) {
        snapshots[read].sold[season] = sold;
        snapshots[read].takings[season] = takings;
        snapshots[read].price[season] = sold < stock ? priceAfter(rung, days[read] - lastSaleDay) : price;
      }
      price = priceAfter(rung, day - lastSaleDay);
      takings += price;
      lastSaleDay = day;
    }
  }
  return { snapshots, luck };
}

export function revenuesOf({ stock, salvage }: Problem, { sold, takings }: Snapshot): Float64Array {
  return takings.map((taken, season) => taken + salvage * (stock - sold[season]));
}
