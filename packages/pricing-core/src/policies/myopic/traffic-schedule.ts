import type { Problem } from '../../problem/problem.ts';
import { bestPrice, priceRange } from '../../rules/best-price.ts';
import type { TrafficSchedule } from '../../schedules/by-traffic.ts';
import { unitValues } from './unit-values.ts';

const shorten = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** Close together at the start, where most is sold, and at the very end, where the price falls fastest. */
function trafficKnotsTo(top: number): number[] {
  const knots = [0];
  for (let knot = 0; knot < top;) {
    const gap = Math.min(0.3, 0.03 + 0.06 * (top - knot), 0.005 + 0.25 * knot, top / 8);
    knot = knot + 1.3 * gap < top ? shorten(knot + gap, 5) : top;
    knots.push(knot);
  }
  return knots;
}

function stockKnotsTo(top: number): number[] {
  const knots = [top];
  while (knots[0] > 1) {
    const gap = Math.min(0.18, 0.03 + 0.06 * Math.log(top / knots[0]));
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
    const digits = unrounded || knot < 12 ? 8 : 6;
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
