import type { Band } from '../ladders/projection-types.ts';

export function shifted({ mean, low, high }: Band, by: number): Band {
  return { mean: mean + by, low: low + by, high: high + by };
}

/** Units sold, from the units left of `total`. */
export function unitsSoldBand(left: Band, total: number): Band {
  return { mean: total - left.mean, low: total - left.high, high: total - left.low };
}
