import { Random } from '../../numerics/random.ts';
import type { PaceSchedule } from '../../schedules/by-pace.ts';
import { pathDays } from '../types.ts';
import { BAND_SEASONS, type Range, rangeOf, type Spread } from './sampled-seasons.ts';
import type { Conditions, PacedPolicy } from './steps.ts';

const SEED = 2;
/** Exponential waits are drawn once, and read in a ring. A power of two. A second lap falls on other seasons and other sales. */
const WAITS = 1 << 18;
let drawnWaits: Float32Array | undefined;

function unitWaits(): Float32Array {
  if (drawnWaits) return drawnWaits;
  const random = new Random(SEED, 0, 0);
  drawnWaits = new Float32Array(WAITS);
  for (let i = 0; i < WAITS; i++) drawnWaits[i] = -Math.log(random.next());
  return drawnWaits;
}

/** For each level and number of units sold: until when, in arrivals, the rung is above that level. */
function riseDeadlines(
  schedule: PaceSchedule,
  { clock }: Conditions,
  stock: number,
  size: number,
): Float64Array {
  const { fromDay, stepUpAt, prices } = schedule;
  const deadlines = new Float64Array(prices.length * size).fill(-Infinity);
  const ends = fromDay.map((_, period) => clock.arrivalsBy(fromDay.at(period + 1) ?? Infinity));
  for (let level = 0; level + 1 < prices.length; level++) {
    for (let sold = 0, period = -1; sold < Math.min(size, stock); sold++) {
      while (period + 1 < ends.length && (stepUpAt[period + 1].at(level) ?? 0) >= stock - sold) period++;
      if (period >= 0) deadlines[level * size + sold] = ends[period];
    }
  }
  return deadlines;
}

/**
 * Draws seasons of a paced ladder that never falls, none selling more than `mostSold`. Its price changes only at a
 * sale, so a season costs one step for each, where `sampleSeasons` also visits every period.
 */
export function drawRisingSeasons(
  policy: PacedPolicy & { schedule: PaceSchedule },
  conditions: Conditions,
  mostSold: number,
  count: number,
): Spread {
  const { clock, curve, salvage } = conditions;
  const { schedule, stock, openingPrice } = policy;
  const size = mostSold + 1;
  const deadlines = riseDeadlines(schedule, conditions, stock, size);
  const prices = Float64Array.from(schedule.prices, (price) => Math.max(price, openingPrice));
  const meanWaits = prices.map((price) => 1 / curve.share(price));
  const marks = Float64Array.from(new Set(pathDays(policy)), clock.arrivalsBy);
  const reported = marks.subarray(1);
  const end = clock.total;
  const column = (): Float64Array => new Float64Array(reported.length * BAND_SEASONS);
  const [soldBy, priceOn, takingsBy] = [column(), column(), column()];
  const waits = unitWaits();
  const margins = new Float64Array(count);

  for (let season = 0, draw = 0; season < count; season++) {
    let at = marks[0];
    let sold = 0;
    let level = 0;
    let takings = 0;
    let point = season < BAND_SEASONS ? 0 : reported.length;
    for (;;) {
      while (at < deadlines[level * size + sold]) level++;
      at += sold < mostSold ? waits[draw++ & (WAITS - 1)] * meanWaits[level] : Infinity;
      for (; point < reported.length && reported[point] < at; point++) {
        soldBy[point * BAND_SEASONS + season] = sold;
        priceOn[point * BAND_SEASONS + season] = prices[level];
        takingsBy[point * BAND_SEASONS + season] = takings;
      }
      if (at > end) break;
      sold++;
      takings += prices[level];
    }
    margins[season] = takings - salvage * sold;
  }

  const bands = Array.from(reported, (_, point) => {
    const on = (values: Float64Array): Range =>
      rangeOf(values.subarray(point * BAND_SEASONS, (point + 1) * BAND_SEASONS));
    return { sold: on(soldBy), price: on(priceOn), takings: on(takingsBy) };
  });
  return { margins, bands };
}
