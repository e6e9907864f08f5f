import { clamp } from '../../numerics/search.ts';
import { openingPrices } from '../../problem/problem.ts';
import { buildModel } from './model.ts';
import { ascending } from './place-levels.ts';
import { withinClimb } from './stepping-stones.ts';
import { improve, type Trial, tryTable } from './turns.ts';

/** Up to this many rungs, moves may bend the ladder. With more, only where it stands matters. */
const FEW_RUNGS = 10;
/** A first move, as a part of the levels' whole range. */
const FIRST_STRIDE = 0.07;
/** The peak of a parabola is trusted this many strides out. */
const FURTHEST = 3;

/** The ways in which `count` levels are moved: together, then apart, then by ever finer waves. */
function waysToMove(count: number): ((level: number) => number)[] {
  const waves = Math.min(count, count <= FEW_RUNGS ? 4 : 2);
  return Array.from({ length: waves }, (_, wave) => (level) => {
    // The opening price matters most, and the first way alone moves it.
    return wave === 0 ? 1 : Math.sin(((wave - 0.5) * Math.PI * level) / (count - 1));
  });
}

/** Moves the few prices that the rules allow while that pays, trying about `trials` sets of them. */
export function polishLevels(start: Trial, trials: number): Trial {
  const { problem, lattice, slide } = start.model;
  const { prices } = problem;
  const count = start.table.levels.length;
  if (count === 1) return start;
  let best = start;
  const values = new Map([[start.table.levels.join(), start.course.value]]);

  function valueOf(from: Trial, shifts: (level: number) => number): number {
    const wanted = from.table.levels.map((price, level) => {
      const shift = shifts(level);
      const [below, above] = [
        prices.atOrBelow(price * Math.exp(shift)),
        prices.atOrAbove(price * Math.exp(shift)),
      ];
      return Math.abs(Math.log(below / price) - shift) <= Math.abs(Math.log(above / price) - shift)
        ? below
        : above;
    });
    const levels = withinClimb(prices, ascending(wanted));
    const barred = levels.length < count || levels[0] > openingPrices(problem).highest;
    const known = barred ? -Infinity : values.get(levels.join());
    if (known !== undefined) return known;
    const next = improve(tryTable(buildModel(problem, lattice, levels, slide), { ...from.table, levels }), 1);
    values.set(levels.join(), next.course.value);
    if (next.course.value > best.course.value) best = next;
    return next.course.value;
  }

  /** Tries a stride each way, and the peak of the parabola through the three. */
  function searchAlong(way: (level: number) => number, stride: number): void {
    const from = best;
    const valueAt = (strides: number): number => valueOf(from, (level) => strides * stride * way(level));
    const [down, here, up] = [valueAt(-1), from.course.value, valueAt(1)];
    const bend = 2 * here - down - up;
    const peak =
      bend > 0 && bend < Infinity ? (up - down) / (2 * bend) : FURTHEST * Math.sign(up - down || 0);
    if (Math.abs(peak) > 1 / FURTHEST) valueAt(clamp(peak, -FURTHEST, FURTHEST));
  }

  /** On coarse price points a wave rounds to nothing, so each level also tries its neighbours. */
  function tryNeighbours(): void {
    for (let level = 0; level < count && values.size < trials; level++) {
      const from = best;
      const price = from.table.levels[level];
      for (const next of [prices.atOrBelow(price - 1), prices.atOrAbove(price + 1)]) {
        const shift = Math.log(next / price);
        if (Math.abs(shift) > stride / FURTHEST) valueOf(from, (other) => (other === level ? shift : 0));
      }
    }
  }

  const { levels } = start.table;
  const stride = FIRST_STRIDE * Math.log(levels[count - 1] / levels[0]);
  for (let before: Trial | null = null; best !== before && values.size < trials;) {
    before = best;
    for (const way of waysToMove(count)) if (values.size < trials) searchAlong(way, stride);
    if (count <= FEW_RUNGS) tryNeighbours();
  }
  return best;
}
