// What is remembered of how far the price fell over one wait, as a run of sums inside a larger array.

/** Knots on each side of "no change". They crowd towards it, where the choices are close. */
const SIDE = 16;
const KNOTS = Array.from({ length: 2 * SIDE + 1 }, (_, i) => ((i - SIDE) * Math.abs(i - SIDE)) / SIDE ** 2);
const [FALL, SQUARED_FALL, DAYS, MASSES] = [0, 1, 2, 3];
export const FALL_SUMS = MASSES + KNOTS.length;

/** A fall is certain once it stands this many standard errors above none: thousands are tested, so few would not do. */
const STANDARD_ERRORS = 6;

/** The knot at or below a fall, given as a share of the price. */
function knotBelow(share: number): number {
  return Math.min(Math.floor(SIDE + SIDE * Math.sign(share) * Math.sqrt(Math.abs(share))), 2 * SIDE - 1);
}

/** A wait as it turned out: the share of shoppers who found their size before it, and of those who did after it too. */
export interface Wait {
  days: number;
  price: number;
  later: number;
  servedBefore: number;
  servedAfter: number;
}

export function addFall(
  sums: Float64Array,
  at: number,
  { days, price, later, servedBefore, servedAfter }: Wait,
): void {
  sums[at + DAYS] += servedBefore * days;
  if (servedAfter === 0) return;
  const fall = price - later;
  if (fall > 0) {
    sums[at + FALL] += servedAfter * fall;
    sums[at + SQUARED_FALL] += servedAfter * fall * fall;
  }
  // Splitting the weight between two knots keeps the mean fall exact.
  const share = fall === 0 ? 0 : Math.max(fall / price, -1);
  const knot = knotBelow(share);
  const above = (share - KNOTS[knot]) / (KNOTS[knot + 1] - KNOTS[knot]);
  sums[at + MASSES + knot] += servedAfter * (1 - above);
  sums[at + MASSES + knot + 1] += servedAfter * above;
}

/**
 * The mean fall a day, E[(price now − price later)⁺] / days, less `rounding`: as it was seen, and as far as sampling
 * error cannot explain it. The error is taken off on a log scale, so a fall that was seen at all stays above zero.
 */
export function fallRates(
  sums: Float64Array,
  at: number,
  seasons: number,
  rounding: number,
): { seen: number; certain: number } {
  const mean = sums[at + FALL] / seasons;
  if (mean === 0) return { seen: 0, certain: 0 };
  const error = Math.sqrt(Math.max(sums[at + SQUARED_FALL] / seasons - mean * mean, 0) / seasons);
  const days = sums[at + DAYS] / seasons;
  return {
    seen: (mean - rounding) / days,
    certain: (mean * Math.exp((-STANDARD_ERRORS * error) / mean) - rounding) / days,
  };
}

/** The mean of (value − later price)⁺, with nothing where the product had sold out. */
export type Surplus = (value: number, price: number) => number;

export function surplusAfter(sums: Float64Array, at: number, seasons: number): Surplus {
  // From each knot up: the chance of a unit, and the fall that comes with it.
  const tails = new Array<number>(2 * KNOTS.length + 2).fill(0);
  for (let i = KNOTS.length - 1; i >= 0; i--) {
    const chance = sums[at + MASSES + i] / seasons;
    tails[2 * i] = tails[2 * i + 2] + chance;
    tails[2 * i + 1] = tails[2 * i + 3] + chance * KNOTS[i];
  }
  return (value, price) => {
    const first = value >= 2 * price ? 0 : knotBelow(1 - value / price) + 1;
    return (value - price) * tails[2 * first] + price * tails[2 * first + 1];
  };
}
