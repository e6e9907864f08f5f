import { spreadOverNodes } from './node-weights.ts';
import type { GapPiece } from './sale-gap.ts';

/** By node: the chance, and the first two moments of all that slides have taken off the takings. */
export type Moments = [mass: number[], slid: number[], slidSquared: number[]];

/** When a given sale happens, on an even grid over the clock of arrivals. */
export interface SaleTimes {
  origin: number;
  spacing: number;
  moments: Moments;
}

/** A gap in whole nodes: the moments of the slide, for each move from `first` on. */
export interface Moves {
  first: number;
  moments: Moments;
}

const NEGLIGIBLE = 1e-12;

function emptyMoments(size: number): Moments {
  // Most are short-lived and a few nodes long, where typed arrays cost more to make than they save.
  const zeros = (): number[] => new Array<number>(size).fill(0);
  return [zeros(), zeros(), zeros()];
}

/** The grid itself moves on by `shift`, so that the bulk of the mass stays on its nodes and does not disperse. */
export function movesOf(pieces: GapPiece[], shift: number, spacing: number): Moves {
  const nodeOf = (piece: GapPiece | undefined): number =>
    Math.round(((piece?.gap ?? shift) - shift) / spacing);
  const first = nodeOf(pieces.at(0)) - 2;
  const moments = emptyMoments(nodeOf(pieces.at(-1)) + 3 - first);
  for (const { mass, gap, variance, slide } of pieces) {
    spreadOverNodes((gap - shift) / spacing, variance / spacing ** 2, (node, weight) => {
      moments[0][node - first] += weight * mass;
      moments[1][node - first] += weight * mass * slide;
      moments[2][node - first] += weight * mass * slide * slide;
    });
  }
  return { first, moments };
}

/** What one node holds, and where the next sale takes it. */
export interface Departure {
  node: number;
  held: number[];
  moves: Moves;
}

/** The times of the next sale. `before` holds the same times with the slides as they stood ahead of that sale. */
export function advance(
  departures: Departure[],
  origin: number,
  spacing: number,
): SaleTimes & { before: Moments } {
  let [start, end] = [Infinity, -Infinity];
  for (const { node, moves } of departures) {
    start = Math.min(start, node + moves.first);
    end = Math.max(end, node + moves.first + moves.moments[0].length);
  }
  const before = emptyMoments(end - start);
  const [mass, slidBefore, squaredBefore] = before;
  const [, slid, squared] = emptyMoments(end - start);
  for (const { node, held, moves } of departures) {
    const [m0, m1, m2] = held;
    const [chance, slide, slideSquared] = moves.moments;
    for (let move = 0, to = node + moves.first - start; move < chance.length; move++, to++) {
      mass[to] += m0 * chance[move];
      slidBefore[to] += m1 * chance[move];
      squaredBefore[to] += m2 * chance[move];
      slid[to] += m1 * chance[move] + m0 * slide[move];
      squared[to] += m2 * chance[move] + 2 * m1 * slide[move] + m0 * slideSquared[move];
    }
  }
  return { origin: origin + start * spacing, spacing, moments: [mass, slid, squared], before };
}

/** Drops the nodes that hold nothing, and those past `horizon`. */
export function trim({ origin, spacing, moments }: SaleTimes, horizon: number): SaleTimes {
  const matters = (mass: number, node: number): boolean =>
    Math.abs(mass) > NEGLIGIBLE && origin + node * spacing < horizon;
  const from = Math.max(0, moments[0].findIndex(matters));
  const to = moments[0].findLastIndex(matters) + 1;
  const cut = (part: number): number[] => moments[part].slice(from, to);
  return { origin: origin + from * spacing, spacing, moments: [cut(0), cut(1), cut(2)] };
}

/** The same times on a grid of twice the spacing, which has a node at `anchor`. */
export function coarsen({ origin, spacing, moments }: SaleTimes, anchor: number): SaleTimes {
  const lead = 4 + Math.abs(Math.round((origin - anchor) / spacing) % 2);
  const coarse = emptyMoments((moments[0].length >> 1) + 6);
  moments.forEach((part, i) => {
    part.forEach((value, node) => {
      spreadOverNodes((lead + node) / 2, 0, (to, weight) => (coarse[i][to] += weight * value));
    });
  });
  return { origin: origin - lead * spacing, spacing: 2 * spacing, moments: coarse };
}

export function endOf({ origin, spacing, moments }: SaleTimes): number {
  return origin + moments[0].length * spacing;
}
