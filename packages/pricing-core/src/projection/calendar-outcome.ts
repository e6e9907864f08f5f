/*
 * With D_i the demand up to the end of step i, the units sold by then are min(stock, Poisson(D_i)), and
 *
 *     takings = Σ p_i × (E[min(stock, Poisson(D_i))] − E[min(stock, Poisson(D_{i−1}))]).
 */
import { cappedPoisson, expectation, expectedSales } from '../numerics/poisson.ts';
import type { Problem } from '../problem/problem.ts';
import type { DateSchedule } from '../schedules/by-date.ts';
import { calendarRevenues, type PricedPeriod } from './calendar-takings.ts';
import { bandOf, mapAtoms, quantileTable, sortedAtoms } from './distribution.ts';
import { type Outcome, type PathPoint, pathDays } from './types.ts';

const SEASONS_FOR_QUANTILES = 32_768;
const SEASONS_FOR_BANDS = 512;

/** A period, and the units sold from the start to its end. */
interface Progress extends PricedPeriod {
  demandSoFar: number;
  unitsSoFar: number;
  soldOut: number;
}

function progressAfter(stock: number, before: Progress | undefined, period: PricedPeriod): Progress {
  const demandSoFar = (before?.demandSoFar ?? 0) + period.demand;
  const sold = cappedPoisson(demandSoFar, stock);
  const soldOut = expectation(sold, (count) => Number(count === stock));
  return { ...period, demandSoFar, unitsSoFar: expectation(sold), soldOut };
}

function expectedTakings(progress: Progress[]): number {
  return progress.reduce(
    (sum, { price, unitsSoFar }, i) => sum + price * (unitsSoFar - (i > 0 ? progress[i - 1].unitsSoFar : 0)),
    0,
  );
}

/**
 * The square of the profit over salvage is a sum over single sales and over pairs. On the clock of demand, a
 * pair at u < t occurs if at most stock − 2 others came before t, and that integrates in closed form.
 */
function profitVariance(progress: Progress[], { stock, salvage }: Problem): number {
  let [mean, square, unlimited] = [0, 0, 0];
  let before = { demandSoFar: 0, unitsSoFar: 0, pairs: 0, seconds: 0 };
  for (const { price, demand, demandSoFar, unitsSoFar } of progress) {
    const margin = price - salvage;
    const pairs = expectation(cappedPoisson(demandSoFar, stock), (count) => count * (count - 1));
    const seconds = expectedSales(demandSoFar, stock - 1);
    mean += margin * (unitsSoFar - before.unitsSoFar);
    square +=
      margin * margin * (unitsSoFar - before.unitsSoFar + pairs - before.pairs) +
      2 * margin * (unlimited - margin * before.demandSoFar) * (seconds - before.seconds);
    unlimited += margin * demand;
    before = { demandSoFar, unitsSoFar, pairs, seconds };
  }
  const variance = square - mean * mean;
  return variance > 1e-13 * square ? variance : 0;
}

/** Projects prices that depend on the date alone. The mean and the spread are in closed form. */
export function calendarOutcome(
  problem: Problem,
  { fromDay, prices }: DateSchedule,
): { expectedRevenue: number; project: () => Outcome } {
  const { stock, salvage, clock, curve } = problem;
  const periodUntil = (step: number, day: number): PricedPeriod => ({
    price: prices[step],
    demand: curve.share(prices[step]) * (clock.arrivalsBy(day) - clock.arrivalsBy(fromDay[step])),
  });
  const progress: Progress[] = [];
  prices.forEach((_, step) => {
    progress.push(
      progressAfter(stock, progress.at(-1), periodUntil(step, fromDay.at(step + 1) ?? problem.days)),
    );
  });
  const { unitsSoFar: expectedUnits, soldOut: sellOutProbability } = progress[progress.length - 1];
  const expectedRevenue = expectedTakings(progress) + salvage * (stock - expectedUnits);

  function pointOn(day: number): PathPoint {
    const step = fromDay.findLastIndex((from) => from <= day);
    const done = progress.slice(0, step);
    const current = progressAfter(stock, done.at(-1), periodUntil(step, day));
    const soFar = [...done, current];
    const lastPriceChances = soFar.map(
      ({ soldOut }, i) => (i < step ? soldOut : 1) - (i > 0 ? soFar[i - 1].soldOut : 0),
    );
    return {
      day,
      stock: bandOf(mapAtoms(cappedPoisson(current.demandSoFar, stock), (sold) => stock - sold)),
      price: bandOf(sortedAtoms(prices.slice(0, step + 1), lastPriceChances)),
      revenue: {
        ...bandOf(calendarRevenues(soFar, stock, 0, SEASONS_FOR_BANDS)),
        mean: expectedTakings(soFar),
      },
    };
  }

  const project = (): Outcome => ({
    expectedRevenue,
    revenueStdDev: Math.sqrt(profitVariance(progress, problem)),
    quantiles: quantileTable(calendarRevenues(progress, stock, salvage, SEASONS_FOR_QUANTILES)),
    expectedUnits,
    sellOutProbability,
    path: pathDays(problem).map(pointOn),
    approximate: false,
  });
  return { expectedRevenue, project };
}
