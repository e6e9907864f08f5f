import { clamp } from '../../numerics/search.ts';
import type { Problem } from '../../problem/problem.ts';
import { priceAway } from './levels.ts';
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
/** Settling moves levels by this part of the luck in sales, or to the next allowed price, while a round gains so much. */
const SETTLING = { move: 0.3, gain: 1e-4, rounds: 6 };

function levelsOf(
  { curve, prices, unrounded }: Problem,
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
    const last = levels.at(-1);
    // On coarse price points two levels would round to one, and waste a rung.
    const next = unrounded ? 0 : prices.atOrAbove((last ?? 0) + 1);
    levels.push(last === undefined ? nearest : Math.min(Math.max(nearest, next), prices.stepFrom(last)));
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

/** Where rules bend the shape: moves each level, with all above it, while that pays. */
export function settleLevels(
  problem: Problem,
  steady: SteadyPath,
  shaped: number[],
  valueOf: (levels: number[]) => number,
): number[] {
  const gap = SETTLING.move / Math.sqrt(steady.sales);
  function moved(levels: number[], from: number, by: number): number[] {
    const kept = [...new Set(levels.map((price, i) => (i < from ? price : priceAway(problem, price, by))))];
    // Levels that met, or that a highest price cut off, leave a rung to spare.
    const spare = kept.length < problem.prices.maxRungs;
    return spare ? [...new Set([...kept, priceAway(problem, Math.max(...kept), gap)])] : kept;
  }

  let best = shaped;
  let most = valueOf(best);
  for (let round = 0, before = 0; round < SETTLING.rounds && most > before * (1 + SETTLING.gain); round++) {
    before = most;
    for (let from = 0; from < best.length; from++) {
      for (const by of [gap, -gap]) {
        const levels = moved(best, from, by);
        const value = valueOf(levels);
        if (value <= most) continue;
        [best, most] = [levels.toSorted((a, b) => a - b), value];
        break;
      }
    }
  }
  return best;
}
