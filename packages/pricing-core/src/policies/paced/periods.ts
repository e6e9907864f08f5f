import type { Problem } from '../../problem/problem.ts';
import { shrinkingPeriods } from '../../schedules/shrinking-periods.ts';
import type { SteadyPath } from './steady-path.ts';

/** Next to a jump, a period at the wrong price sells this part of a standard deviation of the season's sales too much. */
const FIRST_WIDTH = 0.08;
/** Each period further from the jump is this much longer, so that a few dozen reach the usual length. */
const WIDTH_GROWTH = 1.12;

/** A stretch of the season in which the rungs stand still. */
export interface Period {
  fromDay: number;
  /** Expected arrivals in the period, and from its start to the season's end. */
  arrivals: number;
  arrivalsLeft: number;
  /** From its middle to the middle of the next. */
  daysToNext: number;
  /** At the expected pace: the stock at its start, and the units sold in it at the closing price. */
  stock: number;
  sales: number;
}

/** Short periods around a planned jump in price: at the lower price, a whole period would sell too much. */
function aroundJump({ curve, arrivals, stock }: Problem, steady: SteadyPath, count: number): number[] {
  const extraShare = curve.share(steady.first) - curve.share(steady.last);
  const jumpAt = arrivals - steady.arrivalsAtFirst;
  const found: number[] = [];
  let width = (FIRST_WIDTH * Math.sqrt(stock)) / extraShare;
  for (let distance = width / 2; width < arrivals / count; distance += width *= WIDTH_GROWTH) {
    found.push(jumpAt - distance, jumpAt + distance);
  }
  return found.filter((left) => left > 0 && left < arrivals);
}

export function seasonPeriods(problem: Problem, steady: SteadyPath, count: number): Period[] {
  const { clock, arrivals, startDay, stock, curve } = problem;
  const dayWith = (left: number): number => Math.max(startDay, clock.dayAt(clock.total - left));
  const starts = [...shrinkingPeriods(arrivals, count), ...aroundJump(problem, steady, count)]
    .sort((a, b) => b - a)
    .map((left, i) => ({ left, day: i === 0 ? startDay : dayWith(left) }))
    .filter(({ day }, i, all) => i === 0 || day > all[i - 1].day);
  const leftAt = (i: number): number => starts.at(i)?.left ?? 0;
  const middle = (i: number): number => dayWith((leftAt(i) + leftAt(i + 1)) / 2);
  const closingShare = Math.min(curve.share(steady.last), stock / arrivals);
  return starts.map(({ left, day }, i) => {
    const early = Math.min(arrivals - left, steady.arrivalsAtFirst);
    const sold = early * curve.share(steady.first) + (arrivals - left - early) * curve.share(steady.last);
    return {
      fromDay: day,
      arrivals: left - leftAt(i + 1),
      arrivalsLeft: left,
      daysToNext: middle(i + 1) - middle(i),
      stock: Math.max(1, stock - sold),
      sales: (left - leftAt(i + 1)) * closingShare,
    };
  });
}
