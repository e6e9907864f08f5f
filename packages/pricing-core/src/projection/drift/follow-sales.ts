import { type StockRungs, tallyOf } from '../../policies/stock-rungs.ts';
import type { Problem } from '../../problem.ts';
import { massesBelow } from './node-weights.ts';
import { createTimeline, type GapPiece, meanOver, repeatGap, saleGap } from './sale-gap.ts';
import { advance, coarsen, type Moments, type Moves, movesOf, type SaleTimes, trim } from './sale-times.ts';

export interface DriftingRungs extends StockRungs {
  perDay: number;
  floors: number[];
}

/** The seasons in which `sold` units have gone by some point. */
export interface Tranche {
  sold: number;
  mass: number;
  /** The moments of what slides have taken off the takings, each times `mass`. */
  slid: number;
  slidSquared: number;
  /** How far the price on offer has typically slid, well into the season. */
  typicalSlide: number;
}

export interface Resolution {
  nodes: number;
  /** How many sales to take as one step. */
  stride: (sold: number) => number;
}

/** How far the posted price has slid on a rung after so many days. */
export function slideOn(problem: Problem, rungs: DriftingRungs, rung: number, days: number): number {
  const slide = rungs.perDay * days;
  return Math.min(
    rungs.prices[rung] - rungs.floors[rung],
    problem.unrounded ? slide : Math.floor(slide + 1e-7),
  );
}

/**
 * With drift, the price depends on the time since the last sale, so sales are no Markov chain in the stock.
 * This carries the distribution of each sale's time to the next by quadrature, and reads off how many sales
 * have happened at each of `horizons` (in arrivals, ascending, the last being the season's end).
 */
export function followSales(
  problem: Problem,
  rungs: DriftingRungs,
  horizons: number[],
  { nodes, stride }: Resolution,
): Tranche[][] {
  const { stock, curve, arrivals } = problem;
  const timeline = createTimeline(problem);
  const { rungAfter } = tallyOf(rungs);
  const horizonOf = ({ spacing }: SaleTimes): number => arrivals + 6 * spacing;

  /** The gap from every node. Null if one is too long for the grid. */
  function gapsFrom(times: SaleTimes, sold: number, count: number): GapPiece[][] | null {
    const rung = rungAfter(sold + (count >> 1));
    const gaps: GapPiece[][] = [];
    let reusableUntil = -Infinity;
    for (let node = 0; node < times.moments[0].length; node++) {
      const from = sold === 0 ? 0 : Math.max(0, times.origin + node * times.spacing);
      if (from < reusableUntil) {
        gaps.push(gaps[node - 1]);
        continue;
      }
      const lastSale = sold === 0 ? problem.startDay : timeline.dayAt(from);
      const [toEnd, gridSpan] = [horizonOf(times) - from, nodes * times.spacing];
      const { pieces, cutShort } = saleGap(
        (gap) => slideOn(problem, rungs, rung, Math.max(0, timeline.dayAt(from + gap) - lastSale)),
        (slide) => curve.share(rungs.prices[rung] - slide),
        times.spacing / 2,
        Math.min(toEnd, gridSpan),
      );
      if (cutShort && gridSpan < toEnd) return null;
      gaps.push(repeatGap(pieces, cutShort ? 1 : count));
      reusableUntil = timeline.steadyUntil(from) - (cutShort ? toEnd : (pieces.at(-1)?.gap ?? 0));
    }
    return gaps;
  }

  const read = ({ origin, spacing }: SaleTimes, moments: Moments): number[][] => {
    const positions = horizons.map((horizon) => (horizon > 0 ? (horizon - origin) / spacing : -Infinity));
    return moments.map((part) => massesBelow(part, positions));
  };
  const nothing = horizons.map(() => 0);
  const tranches = horizons.map((): Tranche[] => []);
  let reached = [horizons.map(() => 1), nothing, nothing];
  function record(sold: number, passed: number[][], typicalSlide: number): void {
    tranches.forEach((list, i) => {
      const part = (moment: number): number => reached[moment][i] - passed[moment][i];
      // Each step loses a trace of mass with the tail of its gap, which is no chance of stopping there.
      if (Math.abs(part(0)) < 1e-9 * Math.max(reached[0][i], 1e-3)) return;
      list.push({ sold, mass: part(0), slid: part(1), slidSquared: part(2), typicalSlide });
    });
  }

  let times: SaleTimes = {
    origin: 0,
    spacing: Math.min(arrivals, 1 / curve.share(rungs.floors[0])) / nodes,
    moments: [Float64Array.of(1), Float64Array.of(0), Float64Array.of(0)],
  };
  let [sold, typicalGap, typicalSlide] = [0, 0, 0];
  while (sold < stock && times.moments[0].length > 0) {
    const count = Math.max(1, Math.floor(stride(sold)));
    const gaps = times.moments[0].length > 2 * nodes ? null : gapsFrom(times, sold, count);
    if (!gaps) {
      times = trim(coarsen(times), horizonOf(times) + 6 * times.spacing);
      continue;
    }
    // The grid moves at a smoothed pace: one that followed each gap would linger at every lull in traffic.
    const middle = gaps[gaps.length >> 1];
    const weight = Math.max(0.05, count / (sold + count));
    typicalGap += weight * (meanOver(middle, ({ gap }) => gap) / count - typicalGap);
    const shift = count * typicalGap;
    const moves: Moves[] = [];
    gaps.forEach((gap, node) =>
      moves.push(gap === gaps[node - 1] ? moves[node - 1] : movesOf(gap, shift, times.spacing)),
    );
    const next = advance(times, moves, shift);
    typicalSlide = meanOver(middle, ({ slide }) => slide) / count;
    record(sold + (count - 1) / 2, read(next, next.before), typicalSlide);
    reached = read(next, next.moments);
    times = trim(next, horizonOf(next));
    sold += count;
  }
  record(sold, [nothing, nothing, nothing], typicalSlide);
  return tranches;
}
