import { clamp } from '../../numerics/search.ts';
import type { Problem } from '../../problem/problem.ts';
import type { SteadyPath } from './steady-path.ts';

/**
 * A few levels as three figures, all in units of the luck in sales, 1/√sales: how far above the best single price they
 * open, the log of their first gap, and the log of how much wider each gap is than the last.
 */
type Shape = [opening: number, gap: number, growth: number];

/** Where the search starts, from the best ladders of 2 to 10 rungs on the reference curves, and its strides. The first must move a price by a whole ending. */
const typicalShape = (count: number): Shape => [-0.35, Math.log(2.2 / count), Math.log(1 + 2.5 / count)];
const STRIDES: Shape = [0.35, 0.35, 0.15];
/** The peak of a parabola is trusted this many strides out. */
const FURTHEST = 2.5;
/** A round that gains less than this is the last. */
const SETTLED = 2e-4;
const MOST_ROUNDS = 4;

function levelsOf(
  { curve, prices }: Problem,
  steady: SteadyPath,
  fixedPrice: number,
  [opening, gap, growth]: Shape,
): number[] {
  const levels: number[] = [];
  for (let level = 0, lucks = opening; level < prices.maxRungs; lucks += Math.exp(gap + growth * level++)) {
    const share = curve.share(fixedPrice) * Math.exp(-lucks / Math.sqrt(steady.sales));
    const wanted = curve.priceAt(Math.min(curve.share(steady.lowest), share));
    const [below, above] = [prices.atOrBelow(wanted), prices.atOrAbove(wanted)];
    const nearest = wanted - below <= above - wanted ? below : above;
    levels.push(level > 0 ? Math.min(nearest, prices.stepFrom(levels[level - 1])) : nearest);
  }
  return [...new Set(levels)];
}

/** The best `maxRungs` levels of a smooth market, by parabolas along each figure of their shape in turn. */
export function shapedLevels(
  problem: Problem,
  steady: SteadyPath,
  fixedPrice: number,
  valueOf: (levels: number[]) => number,
): number[] {
  const { maxRungs } = problem.prices;
  let best = typicalShape(maxRungs);
  let most = valueOf(levelsOf(problem, steady, fixedPrice, best));
  for (let round = 0, before = 0; round < MOST_ROUNDS && most > before * (1 + SETTLED); round++) {
    before = most;
    for (let figure = 0; figure < Math.min(STRIDES.length, maxRungs); figure++) {
      const [from, here] = [best, most];
      const valueAt = (strides: number): number => {
        const shape: Shape = [...from];
        shape[figure] += strides * STRIDES[figure];
        const value = valueOf(levelsOf(problem, steady, fixedPrice, shape));
        if (value > most) [best, most] = [shape, value];
        return value;
      };
      const [down, up] = [valueAt(-1), valueAt(1)];
      const bend = 2 * here - down - up;
      valueAt(
        clamp(bend > 0 ? (up - down) / (2 * bend) : FURTHEST * Math.sign(up - down), -FURTHEST, FURTHEST),
      );
    }
  }
  return levelsOf(problem, steady, fixedPrice, best);
}
