import type { Problem } from '../../problem/problem.ts';
import { type DriftingRungs, slideOn } from './drifting-rungs.ts';
import { type GapPiece, repeatGap, saleGap } from './sale-gap.ts';
import { advance, type Departure, type Moments, type Moves, movesOf, type SaleTimes } from './sale-times.ts';
import type { Stretch } from './stretches.ts';

/** The times of one sale, where it falls in one stretch. All parts share a spacing, and their nodes line up. */
export type Part = SaleTimes & { stretch: number };

/** The wait for the next sale, by the stretch in which that sale falls. */
export type Gap = Map<number, GapPiece[]>;

/** Interpolation at the season's end reads nodes beyond it. */
const NODES_PAST_END = 6;

/** Where a grid stops, in arrivals. */
export function gridEnd({ arrivals }: Problem, { spacing }: SaleTimes): number {
  return arrivals + NODES_PAST_END * spacing;
}

/** The sales to wait for: the next `count` after `sold`, all taken at the price of `rung`. */
interface NextSales {
  sold: number;
  count: number;
  rung: number;
}

function byStretch(pieces: GapPiece[], from: number, stretches: Stretch[], first: number): Gap {
  const gap: Gap = new Map();
  let stretch = first;
  for (const piece of pieces) {
    while (from + piece.gap >= stretches[stretch].to) stretch++;
    const known = gap.get(stretch);
    if (known) known.push(piece);
    else gap.set(stretch, [piece]);
  }
  return gap;
}

/** Gives the wait from each node of a part, or null if one is longer than `nodes` nodes and needs a coarser grid. */
export function gapFinder(
  problem: Problem,
  rungs: DriftingRungs,
  stretches: Stretch[],
  nodes: number,
): (part: Part, next: NextSales) => Gap[] | null {
  return (part, { sold, count, rung }) => {
    const { to, dayAt, saleDay, steadyUntil } = stretches[part.stretch];
    const gaps: Gap[] = [];
    // While traffic stays steady for the whole wait, the wait is the same from every node.
    let sameUntil = -Infinity;
    for (let node = 0; node < part.moments[0].length; node++) {
      const from = Math.min(to, part.origin + node * part.spacing);
      if (from < sameUntil) {
        gaps.push(gaps[node - 1]);
        continue;
      }
      const lastSale = sold === 0 ? problem.startDay : saleDay(from);
      const [toEnd, gridSpan] = [gridEnd(problem, part) - from, nodes * part.spacing];
      const { pieces, cutShort } = saleGap(
        (gap) => slideOn(problem, rungs, rung, Math.max(0, dayAt(from + gap) - lastSale)),
        (slide) => problem.curve.share(rungs.prices[rung] - slide),
        rungs.prices[rung],
        part.spacing / 2,
        Math.min(toEnd, gridSpan),
      );
      if (cutShort && gridSpan < toEnd) return null;
      gaps.push(byStretch(repeatGap(pieces, cutShort ? 1 : count), from, stretches, part.stretch));
      const longestWait = cutShort ? toEnd : (pieces.at(-1)?.gap ?? 0);
      sameUntil = from === to ? Infinity : steadyUntil(from) - longestWait;
    }
    return gaps;
  };
}

/** Adds each node's wait to its time, on a grid that has moved on by `shift`. */
export function advanceParts(parts: Part[], gaps: Gap[][], shift: number): (Part & { before: Moments })[] {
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
