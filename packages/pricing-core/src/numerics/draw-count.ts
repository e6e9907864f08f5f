import type { Random } from './random.ts';

/** Counting up takes time in proportion to the mean, and from here a corrected normal is as good. */
const NEARLY_NORMAL = 20;

/** Exact for a small mean; beyond, a normal draw corrected for skew. */
export function drawPoisson(random: Random, mean: number): number {
  if (mean > NEARLY_NORMAL) {
    const z = random.normal();
    return Math.max(0, Math.round(mean + Math.sqrt(mean) * z + (z * z - 1) / 6));
  }
  let count = 0;
  let chance = Math.exp(-mean);
  for (let rest = random.next() - chance; rest > 0; rest -= chance) chance *= mean / ++count;
  return count;
}
