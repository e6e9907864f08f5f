import type { Problem } from '../../problem/problem.ts';
import { type StockRungs, tallyOf } from '../../schedules/stock-rungs.ts';
import { massesBelow } from './node-weights.ts';
import { type GapPiece, meanOver, repeatGap, saleGap } from './sale-gap.ts';
import {
  advance,
  coarsen,
  type Departure,
  endOf,
  type Moments,
  type Moves,
  movesOf,
  type SaleTimes,
  trim,
} from './sale-times.ts';
import { stretchesOf } from './stretches.ts';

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
  /** Whether each stretch of steady traffic has its own grid. */
  split: boolean;
  /** How many sales to take as one step. */
  stride: (sold: number) => number;
}

/** The times of one sale, where it falls in one stretch. All share a spacing, and their nodes line up. */
type Part = SaleTimes & { stretch: number };

/** The gap to the next sale, by the stretch in which that falls. */
type Gap = Map<number, GapPiece[]>;

/** How far the posted price has slid on a rung after so many days. */
export function slideOn(problem: Problem, rungs: DriftingRungs, rung: number, days: number): number {
  const slide = rungs.perDay * days;
  return Math.min(
    rungs.prices[rung] - rungs.floors[rung],
    problem.unrounded ? slide : Math.floor(slide + 1e-7),
  );
}

function advanceParts(parts: Part[], gaps: Gap[][], shift: number): (Part & { before: Moments })[] {
  const { origin, spacing } = parts[0];
  const departures: (Departure[] | undefined)[] = [];
  parts.forEach((part, i) => {
    const first = Math.round((part.origin - origin) / spacing);
    let targets: [stretch: number, moves: Moves][] = [];
    gaps[i].forEach((gap, node) => {
      if (node === 0 || gap !== gaps[i][node - 1]) {
        targets = [...gap].map(([stretch, pieces]) => [stretch, movesOf(pieces, shift, spacing)]);
      }
      const held = part.moments.map((values) => values[node]);
      for (const [stretch, moves] of targets)
        (departures[stretch] ??= []).push({ node: first + node, held, moves });
    });
  });
  return departures.flatMap((list, stretch) =>
    list ? [{ ...advance(list, origin + shift, spacing), stretch }] : [],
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
  { nodes, split, stride }: Resolution,
): Tranche[][] {
  const { stock, curve, arrivals } = problem;
  const stretches = stretchesOf(problem, split);
  const { rungAfter } = tallyOf(rungs);
  const horizonOf = ({ spacing }: SaleTimes): number => arrivals + 6 * spacing;

  /** The gap from every node. Null if one is too long for the grid. */
  function gapsFrom(times: Part, sold: number, count: number): Gap[] | null {
    const rung = rungAfter(sold + (count >> 1));
    const { to, dayAt, saleDay, steadyUntil } = stretches[times.stretch];
    const gaps: Gap[] = [];
    let reusableUntil = -Infinity;
    for (let node = 0; node < times.moments[0].length; node++) {
      const from = Math.min(to, times.origin + node * times.spacing);
      if (from < reusableUntil) {
        gaps.push(gaps[node - 1]);
        continue;
      }
      const lastSale = sold === 0 ? problem.startDay : saleDay(from);
      const [toEnd, gridSpan] = [horizonOf(times) - from, nodes * times.spacing];
      const { pieces, cutShort } = saleGap(
        (gap) => slideOn(problem, rungs, rung, Math.max(0, dayAt(from + gap) - lastSale)),
        (slide) => curve.share(rungs.prices[rung] - slide),
        rungs.prices[rung],
        times.spacing / 2,
        Math.min(toEnd, gridSpan),
      );
      if (cutShort && gridSpan < toEnd) return null;
      const gap: Gap = new Map();
      let stretch = times.stretch;
      for (const piece of repeatGap(pieces, cutShort ? 1 : count)) {
        while (from + piece.gap >= stretches[stretch].to) stretch++;
        const known = gap.get(stretch);
        if (known) known.push(piece);
        else gap.set(stretch, [piece]);
      }
      gaps.push(gap);
      reusableUntil =
        from === to ? Infinity : steadyUntil(from) - (cutShort ? toEnd : (pieces.at(-1)?.gap ?? 0));
    }
    return gaps;
  }

  function read<Times extends Part>(parts: Times[], momentsOf: (part: Times) => Moments): number[][] {
    const totals = [0, 1, 2].map(() => horizons.map(() => 0));
    for (const part of parts) {
      const { from, to } = stretches[part.stretch];
      const positions = horizons.map((horizon) => {
        if (horizon <= Math.max(0, from)) return -Infinity;
        return horizon >= to ? Infinity : (horizon - part.origin) / part.spacing;
      });
      momentsOf(part).forEach((values, moment) => {
        massesBelow(values, positions).forEach((mass, i) => (totals[moment][i] += mass));
      });
    }
    return totals;
  }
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

  const inPlay = (parts: Part[]): Part[] =>
    parts
      .map((part) => ({ ...trim(part, horizonOf(part)), stretch: part.stretch }))
      .filter(({ moments }) => moments[0].length > 0);

  let parts: Part[] = [
    {
      stretch: 0,
      origin: 0,
      spacing: Math.min(arrivals, 1 / curve.share(rungs.floors[0])) / nodes,
      moments: [[1], [0], [0]],
    },
  ];
  let [sold, typicalGap, typicalSlide] = [0, 0, 0];
  while (sold < stock && parts.length > 0) {
    const count = Math.max(1, Math.floor(stride(sold)));
    const { origin: anchor, spacing } = parts[0];
    const width = Math.max(...parts.map(endOf)) - Math.min(...parts.map(({ origin }) => origin));
    const gaps = parts.map((part) => (width > 2 * nodes * spacing ? null : gapsFrom(part, sold, count)));
    if (!gaps.every((found) => found !== null)) {
      parts = inPlay(parts.map((part) => ({ ...part, ...coarsen(part, anchor) })));
      continue;
    }
    // The grid moves at a smoothed pace: one that followed each gap would linger at every lull in traffic.
    const all = gaps.flat();
    const middle = [...all[all.length >> 1].values()].flat();
    const weight = Math.max(0.05, count / (sold + count));
    typicalGap += weight * (meanOver(middle, ({ gap }) => gap) / count - typicalGap);
    const next = advanceParts(parts, gaps, count * typicalGap);
    typicalSlide = meanOver(middle, ({ slide }) => slide) / count;
    record(
      sold + (count - 1) / 2,
      read(next, ({ before }) => before),
      typicalSlide,
    );
    reached = read(next, ({ moments }) => moments);
    parts = inPlay(next);
    sold += count;
  }
  record(sold, [nothing, nothing, nothing], typicalSlide);
  return tranches;
}
