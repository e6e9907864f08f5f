import { clamp, firstIndex, lastAtOrUnder } from '../numerics/search.ts';
import type { Rung, ScheduleReader } from './schedule-reader.ts';

/** A price that moves smoothly with the stock and with the traffic still to come. */
export interface TrafficSchedule {
  by: 'traffic';
  days: number;
  /** The traffic still to come as each equal slice of the season starts, in sales at the lowest price. */
  trafficLeft: number[];
  /** Knots of ln(1 + traffic left), from 0 up, and of stock, from 1 up. */
  trafficKnots: number[];
  stockKnots: number[];
  /** `prices[traffic knot][stock knot]`. A short row repeats its last price. */
  prices: number[][];
  /** Whether prices are rounded to the nearest minor unit. */
  rounded: boolean;
}

/** A place on an axis: `along` of the way from knot `index` to the next. */
interface Place {
  index: number;
  along: number;
}

export function trafficOn({ days, trafficLeft }: TrafficSchedule, day: number): number {
  const position = (day / days) * trafficLeft.length;
  const slice = clamp(Math.floor(position), 0, trafficLeft.length - 1);
  const to = slice + 1 < trafficLeft.length ? trafficLeft[slice + 1] : 0;
  return to + (trafficLeft[slice] - to) * clamp(slice + 1 - position, 0, 1);
}

function trafficPlace(schedule: TrafficSchedule, day: number): Place {
  const knots = schedule.trafficKnots;
  const position = Math.log1p(trafficOn(schedule, day));
  const index = Math.min(knots.length - 2, lastAtOrUnder(knots, position));
  return { index, along: Math.min(1, (position - knots[index]) / (knots[index + 1] - knots[index])) };
}

function inRow(row: number[], index: number, along: number): number {
  return index + 1 < row.length ? row[index] + along * (row[index + 1] - row[index]) : row[row.length - 1];
}

/** Linear in the logarithms of stock and traffic between knots. */
function priceWith(
  { stockKnots: knots, prices, rounded }: TrafficSchedule,
  traffic: Place,
  stock: number,
): number {
  const index = lastAtOrUnder(knots, stock);
  const between = stock > knots[index] && index + 1 < knots.length;
  const along = between ? Math.log(stock / knots[index]) / Math.log(knots[index + 1] / knots[index]) : 0;
  const low = inRow(prices[traffic.index], index, along);
  const price = low + traffic.along * (inRow(prices[traffic.index + 1], index, along) - low);
  return rounded ? Math.round(price) : price;
}

/** The price for each stock level on that day. */
export function pricesOn(schedule: TrafficSchedule, day: number): (stock: number) => number {
  const traffic = trafficPlace(schedule, day);
  return (stock) => priceWith(schedule, traffic, stock);
}

function rungsOn(schedule: TrafficSchedule, stock: number, day: number): Rung[] {
  const priceOf = pricesOn(schedule, day);
  const rungs: Rung[] = [];
  for (let fromStock = stock; fromStock > 0;) {
    const price = priceOf(fromStock);
    // Doubling, then bisection: a rung may hold one unit or a million.
    let span = 1;
    while (span < fromStock && priceOf(fromStock - span) === price) span *= 2;
    const first = fromStock;
    const units = firstIndex(Math.min(span, first), (sold) => priceOf(first - sold) !== price);
    rungs.push({ fromStock, toStock: fromStock - units + 1, price });
    fromStock -= units;
  }
  return rungs;
}

export const byTraffic: ScheduleReader<TrafficSchedule> = {
  priceAt: (schedule, stock, day) => priceWith(schedule, trafficPlace(schedule, day), stock),
  rungsOn,
  followsPace: true,
};
