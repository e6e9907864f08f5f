import type { Random } from './random.ts';
import { clamp } from './search.ts';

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

/** How many of `count` units meet a fate that has that `chance`. Exact unless both outcomes are plentiful. */
export function drawBinomial(random: Random, count: number, chance: number): number {
  if (count === 0 || chance === 0) return 0;
  if (chance > 0.5) return count - drawBinomial(random, count, 1 - chance);
  const mean = count * chance;
  if (mean > NEARLY_NORMAL) {
    return clamp(Math.round(mean + Math.sqrt(mean * (1 - chance)) * random.normal()), 0, count);
  }
  const odds = chance / (1 - chance);
  let drawn = 0;
  let mass = Math.exp(count * Math.log1p(-chance));
  for (let rest = random.next() - mass; rest > 0 && drawn < count; rest -= mass) {
    mass *= (odds * (count - drawn)) / ++drawn;
  }
  return drawn;
}
