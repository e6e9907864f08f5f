/*
 * Under drift the price depends on the time since the last sale, so the stock alone is no Markov chain. The times
 * of the sales are one. With f_k the density of the time of sale k, and g_k(w | t) that of the wait after it:
 *
 *     f_{k+1}(u) = ∫ f_k(t) g_k(u − t | t) dt
 *     P(exactly k sales by h) = P(sale k by h) − P(sale k+1 by h).
 *
 * Each f_k is kept on a grid over the clock of arrivals, with two moments of what slides have taken off the takings.
 */
import type { Problem } from '../../problem/problem.ts';
import { tallyOf } from '../../schedules/stock-rungs.ts';
import type { DriftingRungs } from './drifting-rungs.ts';
import { advanceParts, gapFinder, gridEnd, type Part } from './next-sale.ts';
import { massesBelow } from './node-weights.ts';
import { meanOver } from './sale-gap.ts';
import { coarsen, endOf, type Moments, trim } from './sale-times.ts';
import { type Stretch, stretchesOf } from './stretches.ts';

/** The seasons in which `sold` units have gone by some point. */
export interface Tranche {
  sold: number;
  mass: number;
  /** The moments of what slides have taken off the takings, each times `mass`. */
  slid: number;
  slidSquared: number;
  /** How far the price on offer has typically slid, well into the season. */
  typicalSlide: number;
}

export interface Resolution {
  nodes: number;
  /** Whether each stretch of steady traffic has its own grid. */
  split: boolean;
  /** How many sales to take as one step. */
  stride: (sold: number) => number;
}

/** The grid moves by a running mean of about the last 20 waits. Following each, it would linger at every lull. */
const LEAST_WEIGHT_OF_A_WAIT = 0.05;
/** Each step loses a trace of mass with the tail of its wait, which must not be read as seasons that stop there. */
const LOST_IN_TAIL = { share: 1e-9, leastMass: 1e-3 };

/** The moments of the seasons in which the sale has happened, for each horizon. */
function happenedBy(horizons: number[], stretches: Stretch[], parts: Part[]): Moments {
  const zeros = (): number[] => horizons.map(() => 0);
  const totals: Moments = [zeros(), zeros(), zeros()];
  for (const part of parts) {
    const { from, to } = stretches[part.stretch];
    const positions = horizons.map((horizon) => {
      if (horizon <= Math.max(0, from)) return -Infinity;
      return horizon >= to ? Infinity : (horizon - part.origin) / part.spacing;
    });
    part.moments.forEach((values, moment) => {
      massesBelow(values, positions).forEach((mass, i) => (totals[moment][i] += mass));
    });
  }
  return totals;
}

function stillInSeason(problem: Problem, parts: Part[]): Part[] {
  return parts
    .map((part) => ({ ...trim(part, gridEnd(problem, part)), stretch: part.stretch }))
    .filter(({ moments }) => moments[0].length > 0);
}

/** How many sales have happened at each of `horizons`: arrivals, ascending, the last being the season's end. */
export function followSales(
  problem: Problem,
  rungs: DriftingRungs,
  horizons: number[],
  { nodes, split, stride }: Resolution,
): Tranche[][] {
  const { stock, curve, arrivals } = problem;
  const stretches = stretchesOf(problem, split);
  const gapsFrom = gapFinder(problem, rungs, stretches, nodes);
  const { rungAfter } = tallyOf(rungs);
  const tranches = horizons.map((): Tranche[] => []);
  const nothing = horizons.map(() => 0);
  let lastSale: Moments = [horizons.map(() => 1), nothing, nothing];

  /** Records the seasons that have had the last sale and not the next. */
  function record(sold: number, nextSale: Moments, typicalSlide: number): void {
    tranches.forEach((list, i) => {
      const [mass, slid, slidSquared] = lastSale.map((moment, order) => moment[i] - nextSale[order][i]);
      if (Math.abs(mass) < LOST_IN_TAIL.share * Math.max(lastSale[0][i], LOST_IN_TAIL.leastMass)) return;
      list.push({ sold, mass, slid, slidSquared, typicalSlide });
    });
  }

  const firstSpacing = Math.min(arrivals, 1 / curve.share(rungs.floors[0])) / nodes;
  let parts: Part[] = [{ stretch: 0, origin: 0, spacing: firstSpacing, moments: [[1], [0], [0]] }];
  let [sold, typicalGap, typicalSlide] = [0, 0, 0];
  while (sold < stock && parts.length > 0) {
    const count = Math.max(1, Math.floor(stride(sold)));
    const nextSales = { sold, count, rung: rungAfter(sold + (count >> 1)) };
    const { origin: anchor, spacing } = parts[0];
    const width = Math.max(...parts.map(endOf)) - Math.min(...parts.map(({ origin }) => origin));
    const gaps = parts.map((part) => (width > 2 * nodes * spacing ? null : gapsFrom(part, nextSales)));
    if (!gaps.every((found) => found !== null)) {
      parts = stillInSeason(
        problem,
        parts.map((part) => ({ ...part, ...coarsen(part, anchor) })),
      );
      continue;
    }

    const everyGap = gaps.flat();
    const middleGap = [...everyGap[everyGap.length >> 1].values()].flat();
    const weight = Math.max(LEAST_WEIGHT_OF_A_WAIT, count / (sold + count));
    typicalGap += weight * (meanOver(middleGap, ({ gap }) => gap) / count - typicalGap);
    typicalSlide = meanOver(middleGap, ({ slide }) => slide) / count;

    const next = advanceParts(parts, gaps, count * typicalGap);
    // The next sale's own slide is left out, since it is no part of the seasons that stop short of it.
    const beforeSliding = next.map((part) => ({ ...part, moments: part.before }));
    record(sold + (count - 1) / 2, happenedBy(horizons, stretches, beforeSliding), typicalSlide);
    lastSale = happenedBy(horizons, stretches, next);
    parts = stillInSeason(problem, next);
    sold += count;
  }
  record(sold, [nothing, nothing, nothing], typicalSlide);
  return tranches;
}
