import { firstIndex } from '../../numerics/search.ts';
import type { Problem } from '../../problem.ts';

/** One short stretch in which the next sale may fall. Lengths are in expected arrivals. */
export interface GapPiece {
  mass: number;
  gap: number;
  variance: number;
  /** How far the price has slid by then. */
  slide: number;
}

/** The rest of the season on the clock of arrivals, carried on past its end so that nothing stops abruptly there. */
export interface Timeline {
  dayAt: (arrivals: number) => number;
  /** Where the steady traffic around that point ends. */
  steadyUntil: (arrivals: number) => number;
}

export function createTimeline({ clock, startDay }: Problem): Timeline {
  const before = clock.arrivalsBy(startDay);
  const busy = clock.slices.filter(({ rate }) => rate > 0);
  const ends = busy.map(({ toDay }) => clock.arrivalsBy(toDay) - before);
  const last = busy.length - 1;
  return {
    dayAt: (arrivals) =>
      arrivals < ends[last]
        ? clock.dayAt(before + arrivals)
        : busy[last].toDay + (arrivals - ends[last]) / busy[last].rate,
    steadyUntil: (arrivals) => {
      const slice = firstIndex(last, (i) => ends[i] > arrivals);
      return slice === last ? Infinity : ends[slice];
    },
  };
}

const HAZARD_A_PIECE = 0.15;
const HAZARD_CHANGE_A_PIECE = 0.006;
const UNSOLD = 1e-10;

/**
 * The distribution of the gap to the next sale, up to `limit`. Pieces shorten where the price moves demand
 * quickly, and lengthen as the chance of still waiting fades.
 */
export function saleGap(
  slideAfter: (gap: number) => number,
  shareAfter: (slide: number) => number,
  longestPiece: number,
  limit: number,
): { pieces: GapPiece[]; cutShort: boolean } {
  const pieces: GapPiece[] = [];
  let [from, waiting, length] = [0, 1, longestPiece];
  let first = shareAfter(slideAfter(0));
  while (waiting > UNSOLD && from < limit) {
    const leeway = 1 / Math.sqrt(Math.sqrt(waiting));
    length = Math.min(2 * length, longestPiece, (HAZARD_A_PIECE * leeway) / first);
    let last = shareAfter(slideAfter(from + length));
    while ((last - first) * length > HAZARD_CHANGE_A_PIECE * leeway && length > from * 1e-12) {
      length /= 2;
      last = shareAfter(slideAfter(from + length));
    }
    const average = (first + 4 * shareAfter(slideAfter(from + length / 2)) + last) / 6;
    const hazard = average * length;
    if (hazard > 0) {
      const lean = Math.max(-0.4, Math.min(0.4, ((last - first) / average - hazard) / 12));
      const gap = from + length * (0.5 + lean);
      const mass = -waiting * Math.expm1(-hazard);
      pieces.push({ mass, gap, variance: (length * length) / 12, slide: slideAfter(gap) });
      waiting -= mass;
    }
    from += length;
    first = last;
  }
  return { pieces, cutShort: waiting > UNSOLD };
}

export function meanOver(pieces: GapPiece[], f: (piece: GapPiece) => number): number {
  const mass = pieces.reduce((sum, piece) => sum + piece.mass, 0);
  return mass > 0 ? pieces.reduce((sum, piece) => sum + piece.mass * f(piece), 0) / mass : 0;
}

/** Stands for `count` gaps in a row: stretching one about its mean gives the sum's mean and covariance. */
export function repeatGap(pieces: GapPiece[], count: number): GapPiece[] {
  if (count === 1) return pieces;
  const [gap, slide] = [meanOver(pieces, (piece) => piece.gap), meanOver(pieces, (piece) => piece.slide)];
  const stretch = Math.sqrt(count);
  return pieces.map((piece) => ({
    mass: piece.mass,
    gap: count * gap + stretch * (piece.gap - gap),
    variance: count * piece.variance,
    slide: count * slide + stretch * (piece.slide - slide),
  }));
}
