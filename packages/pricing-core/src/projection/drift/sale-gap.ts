/** One short stretch in which the next sale may fall. Lengths are in expected arrivals. */
export interface GapPiece {
  mass: number;
  gap: number;
  variance: number;
  /** How far the price has slid by then. */
  slide: number;
}

const HAZARD_A_PIECE = 0.15;
const HAZARD_CHANGE_A_PIECE = 0.006;
/** How far the slide may bend within a piece, times the piece's hazard, as a share of the rung's price. */
const BEND_A_PIECE = 2e-4;
/** Keeps the mean time of a piece's sales inside the piece, where the first-order estimate of it would leave. */
const MOST_LEAN = 0.4;
const UNSOLD = 1e-10;

/**
 * The distribution of the gap to the next sale, up to `limit`. Pieces shorten where the price moves demand
 * quickly or the slide has a corner, and lengthen as the chance of still waiting fades.
 */
export function saleGap(
  slideAfter: (gap: number) => number,
  shareAfter: (slide: number) => number,
  price: number,
  longestPiece: number,
  limit: number,
): { pieces: GapPiece[]; cutShort: boolean } {
  const pieces: GapPiece[] = [];
  let [from, waiting, length] = [0, 1, longestPiece];
  let slid = slideAfter(0);
  let first = shareAfter(slid);
  while (waiting > UNSOLD && from < limit) {
    const leeway = 1 / Math.sqrt(Math.sqrt(waiting));
    length = Math.min(2 * length, longestPiece, (HAZARD_A_PIECE * leeway) / first);
    let [midway, end] = [slideAfter(from + length / 2), slideAfter(from + length)];
    let last = shareAfter(end);
    while (length > from * 1e-12) {
      const bend = (Math.abs(midway - (slid + end) / 2) / price) * last;
      if (Math.max((last - first) / HAZARD_CHANGE_A_PIECE, bend / BEND_A_PIECE) * length <= leeway) break;
      length /= 2;
      end = midway;
      midway = slideAfter(from + length / 2);
      last = shareAfter(end);
    }
    const average = (first + 4 * shareAfter(midway) + last) / 6;
    const hazard = average * length;
    if (hazard > 0) {
      const lean = Math.max(-MOST_LEAN, Math.min(MOST_LEAN, ((last - first) / average - hazard) / 12));
      const gap = from + length * (0.5 + lean);
      const mass = -waiting * Math.expm1(-hazard);
      pieces.push({ mass, gap, variance: (length * length) / 12, slide: slideAfter(gap) });
      waiting -= mass;
    }
    from += length;
    first = last;
    slid = end;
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
