import { firstIndex } from '../../numerics/search.ts';
import type { Problem } from '../../problem/problem.ts';

/** Beyond these, quadrature takes more than a few seconds. With more units, each sale spans fewer stretches. */
const MOST_STRETCHES = { atAnyStock: 100, perRootOfStock: 2 };

/**
 * A part of the season on the clock of arrivals, whose sales are kept on a grid of their own. On a shared grid,
 * a sale just after a pause in traffic would be spread back before it, and sit through the pause twice.
 */
export interface Stretch {
  from: number;
  to: number;
  /** Carried on smoothly before the stretch and past the season's end, where a grid also has nodes. */
  dayAt: (arrivals: number) => number;
  /** The day of a sale at that point, which is never after the stretch. */
  saleDay: (arrivals: number) => number;
  /** Where the steady traffic around that point ends. */
  steadyUntil: (arrivals: number) => number;
}

function busySlices({ clock, startDay }: Problem): Problem['clock']['slices'] {
  const { slices } = clock;
  const changes = slices.flatMap(({ rate }, i) => (i > 0 && rate === slices[i - 1].rate ? [] : [i]));
  return changes
    .map((first, i) => ({ ...slices[first], toDay: slices[(changes.at(i + 1) ?? slices.length) - 1].toDay }))
    .filter(({ rate, toDay }) => rate > 0 && toDay > startDay);
}

/** The work of quadrature grows with the number of stretches that one sale may fall in. */
export function changesTooOften(problem: Problem): boolean {
  return (
    busySlices(problem).length >
    Math.max(MOST_STRETCHES.atAnyStock, MOST_STRETCHES.perRootOfStock * Math.sqrt(problem.stock))
  );
}

/** The rest of the season, whole or `split` at every change in traffic. */
export function stretchesOf(problem: Problem, split: boolean): Stretch[] {
  const { clock, startDay } = problem;
  const before = clock.arrivalsBy(startDay);
  const busy = busySlices(problem);
  const starts = busy.map(({ fromDay }) => clock.arrivalsBy(fromDay) - before);
  const last = busy.length - 1;

  function stretch(first: number, final: number): Stretch {
    const sliceAt = (arrivals: number): number =>
      first + firstIndex(last - first, (i) => starts[first + i + 1] > arrivals);
    const dayAt = (arrivals: number): number => {
      const i = sliceAt(arrivals);
      return busy[i].fromDay + (arrivals - starts[i]) / busy[i].rate;
    };
    const to = starts.at(final + 1) ?? Infinity;
    return {
      from: starts[first],
      to,
      dayAt,
      saleDay: (arrivals) => (arrivals < to ? dayAt(arrivals) : busy[final].toDay),
      steadyUntil: (arrivals) => starts.at(sliceAt(arrivals) + 1) ?? Infinity,
    };
  }
  return split ? busy.map((_, i) => stretch(i, i)) : [stretch(0, last)];
}
