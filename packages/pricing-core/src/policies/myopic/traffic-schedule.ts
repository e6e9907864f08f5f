import type { Problem } from '../../problem/problem.ts';
import { bestPrice, priceRange } from '../../rules/best-price.ts';
import type { TrafficSchedule } from '../../schedules/by-traffic.ts';
import { unitValues } from './unit-values.ts';

// Knots are spaced in logarithms. These gaps keep the interpolated prices within 0.05% of the optimum's revenue
// on the reference markets, in a table of under 40 kB.
const OPENING_GAP = { first: 0.03, growth: 0.06 };
const CLOSING_GAP = { first: 0.005, growth: 0.25 };
const WIDEST_GAP = { traffic: 0.3, stock: 0.18 };
const FEWEST_KNOTS = 8;
/** The last gap may be this much wider than its due, so that no sliver is left after it. */
const LAST_GAP_STRETCH = 1.3;
/** The last knots lie so close that their prices need more digits to show how fast they fall. */
const CLOSING_KNOTS = 12;

const gapAt = (fromOpening: number): number => OPENING_GAP.first + OPENING_GAP.growth * fromOpening;
const shorten = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** Close together at the start, where most is sold, and at the very end, where the price falls fastest. */
function trafficKnotsTo(top: number): number[] {
  const knots = [0];
  for (let knot = 0; knot < top;) {
    const gap = Math.min(
      WIDEST_GAP.traffic,
      gapAt(top - knot),
      CLOSING_GAP.first + CLOSING_GAP.growth * knot,
      top / FEWEST_KNOTS,
    );
    knot = knot + LAST_GAP_STRETCH * gap < top ? shorten(knot + gap, 5) : top;
    knots.push(knot);
  }
  return knots;
}

function stockKnotsTo(top: number): number[] {
  const knots = [top];
  while (knots[0] > 1) {
    const gap = Math.min(WIDEST_GAP.stock, gapAt(Math.log(top / knots[0])));
    knots.unshift(knots[0] - Math.max(1, Math.floor(knots[0] * gap)));
  }
  return knots;
}

/** The best price for customers who never wait, where any price within the limits may be posted, and what it earns. */
export function bestTrafficSchedule(problem: Problem): { schedule: TrafficSchedule; value: number } {
  const { curve, prices, salvage, clock, stock, arrivals, days, unrounded } = problem;
  const lowest = bestPrice(curve, prices, salvage);
  const lowestShare = curve.share(lowest);
  const traffic = arrivals * lowestShare;
  const trafficKnots = trafficKnotsTo(Math.log1p(traffic));
  const stockKnots = stockKnotsTo(Math.min(stock, Math.ceil(traffic + 6 * Math.sqrt(traffic) + 6)));
  const { perUnit, total } = unitValues(problem, { lowest, trafficKnots, stockKnots });

  // Prices are kept between whole units, so that the rate at which they fall is not lost in rounding.
  const anyPrice = priceRange(prices.lowest, Math.max(lowest, prices.atOrBelow(curve.priceAt(1e-300))));
  let later = stockKnots.map(() => 0);
  const table = perUnit.map((values, knot) => {
    const digits = unrounded || knot < CLOSING_KNOTS ? 8 : 6;
    const row = values.map((value) =>
      anyPrice.atOrBelow(shorten(bestPrice(curve, anyPrice, salvage + value), digits)),
    );
    for (let i = row.length - 1; i >= 0; i--) row[i] = Math.max(row[i], later[i], row.at(i + 1) ?? 0);
    later = row;
    return row.slice(0, row.indexOf(row[row.length - 1]) + 1);
  });

  const trafficLeft = clock.slices.map(({ fromDay }) =>
    shorten((clock.total - clock.arrivalsBy(fromDay)) * lowestShare, 7),
  );
  return {
    schedule: {
      by: 'traffic',
      days,
      trafficLeft,
      trafficKnots,
      stockKnots,
      prices: table,
      rounded: !unrounded,
    },
    value: total + salvage * stock,
  };
}
