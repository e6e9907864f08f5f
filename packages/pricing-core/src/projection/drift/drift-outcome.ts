import { normalTailInverse } from '../../numerics/normal.ts';
import type { Atoms } from '../../numerics/poisson.ts';
import { clamp } from '../../numerics/search.ts';
import type { Problem } from '../../problem/problem.ts';
import { tallyOf } from '../../schedules/stock-rungs.ts';
import { EXACT_STOCK } from '../../validation/limits.ts';
import { bandOf, quantileTable, sortedAtoms } from '../distribution.ts';
import { sampleQuantiles } from '../sample-quantiles.ts';
import { type Outcome, type PathPoint, pathDays } from '../types.ts';
import { drawSeasons, revenuesOf } from './draw-seasons.ts';
import { drawnOutcome } from './drawn-outcome.ts';
import { type DriftingRungs, slideOn } from './drifting-rungs.ts';
import { followSales, type Resolution, type Tranche } from './follow-sales.ts';
import { changesTooOften } from './stretches.ts';

/** Up to this many sales, the sum of their slides can be far from gamma, so quantiles come from drawn seasons. */
const FEW_SALES = 100;
const SAMPLED_SALES = 150_000;
const MOST_SEASONS = 20_000;

/** The times of the first sales have corners, which need a fine grid; with many units most are smooth. */
const NODES = { atOneUnit: 1000, fewest: 40, most: 300 };
/** At a large stock, sales are taken together in these parts of the units sold and left, over which the rung barely moves. */
const GROUPED_STRIDE = { ofSold: 1 / 1000, ofLeft: 1 / 100 };
/** The grid and stride that are enough to rank discount rates. */
const ROUGH = { nodes: 24, stride: 1 / 16 };

/** Standard scores that cut a bell curve into equally likely parts. */
const SCORES = Array.from({ length: 15 }, (_, i) => normalTailInverse((i + 0.5) / 15));

function meanOf(tranches: Tranche[], timesMass: (tranche: Tranche) => number): number {
  const total = (f: (tranche: Tranche) => number): number =>
    tranches.reduce((sum, tranche) => sum + f(tranche), 0);
  return total(timesMass) / total(({ mass }) => mass);
}

/** The quadrature's weights can dip below zero, which a distribution's cannot. */
function atomsOf(tranches: Tranche[], valuesOf: (tranche: Tranche) => number[]): Atoms {
  const parts = tranches
    .filter(({ mass }) => mass > 0)
    .map((tranche) => ({ ...tranche, values: valuesOf(tranche) }));
  const total = parts.reduce((sum, { mass }) => sum + mass, 0);
  return sortedAtoms(
    parts.flatMap(({ values }) => values),
    parts.flatMap(({ mass, values }) => values.map(() => mass / total / values.length)),
  );
}

/** Takes the sum of the slides to be gamma with its exact moments, by the cube of Wilson and Hilferty. */
function likelySlides({ mass, slid, slidSquared }: Tranche): number[] {
  if (slid <= 0) return [0];
  const spread = clamp(((slidSquared * mass) / (slid * slid) - 1) / 9, 0, 1);
  const shape = SCORES.map((score) => Math.max(0, 1 - spread + score * Math.sqrt(spread)) ** 3);
  const average = shape.reduce((sum, value) => sum + value) / shape.length;
  return shape.map((value) => (value / average) * (slid / mass));
}

function revenueReader(
  problem: Problem,
  rungs: DriftingRungs,
  salvage: number,
): {
  mean: (tranches: Tranche[]) => number;
  spread: (tranches: Tranche[]) => number;
  atoms: (tranches: Tranche[]) => Atoms;
} {
  const { takings } = tallyOf(rungs);
  const atFloors = tallyOf({ units: rungs.units, prices: rungs.floors }).takings;
  const listed = (sold: number): number => takings(sold) + salvage * (problem.stock - sold);
  const mean = (tranches: Tranche[]): number =>
    Math.max(
      0,
      meanOf(tranches, ({ sold, mass, slid }) => mass * listed(sold) - slid),
    );
  return {
    mean,
    spread: (tranches) => {
      const centre = mean(tranches);
      const variance = meanOf(tranches, ({ sold, mass, slid, slidSquared }) => {
        const above = listed(sold) - centre;
        return mass * above * above - 2 * above * slid + slidSquared;
      });
      return Math.sqrt(Math.max(0, variance));
    },
    atoms: (tranches) =>
      atomsOf(tranches, (tranche) =>
        likelySlides(tranche).map(
          (slid) => listed(tranche.sold) - Math.min(slid, takings(tranche.sold) - atFloors(tranche.sold)),
        ),
      ),
  };
}

/** Expected revenue on a coarse grid, good enough to compare discount rates. */
export function roughDriftRevenue(problem: Problem, rungs: DriftingRungs): number {
  const resolution: Resolution = {
    nodes: ROUGH.nodes,
    split: false,
    stride: (sold) => Math.min(sold, problem.stock - sold) * ROUGH.stride,
  };
  const [atEnd] = followSales(problem, rungs, [problem.arrivals], resolution);
  return revenueReader(problem, rungs, problem.salvage).mean(atEnd);
}

/** Projects a ladder whose price slides between sales. */
export function driftOutcome(
  problem: Problem,
  rungs: DriftingRungs,
): { expectedRevenue: number; project: () => Outcome } {
  if (changesTooOften(problem)) {
    const outcome = drawnOutcome(problem, rungs);
    return { expectedRevenue: outcome.expectedRevenue, project: () => outcome };
  }
  const { stock, clock, startDay } = problem;
  const grouped = stock > EXACT_STOCK;
  const days = pathDays(problem);
  const tranches = followSales(
    problem,
    rungs,
    days.map((day) => clock.arrivalsBy(day) - clock.arrivalsBy(startDay)),
    {
      nodes: Math.round(clamp(NODES.atOneUnit / Math.sqrt(stock), NODES.fewest, NODES.most)),
      split: !grouped,
      stride: (sold) =>
        grouped ? Math.min(sold * GROUPED_STRIDE.ofSold, (stock - sold) * GROUPED_STRIDE.ofLeft) : 1,
    },
  );
  const atEnd = tranches[days.length - 1];
  const revenue = revenueReader(problem, rungs, problem.salvage);
  const takings = revenueReader(problem, rungs, 0);
  const { rungAfter } = tallyOf(rungs);
  const unitsSold = (soFar: Tranche[]): number =>
    clamp(
      meanOf(soFar, ({ sold, mass }) => sold * mass),
      0,
      stock,
    );

  function pointOn(day: number, soFar: Tranche[]): PathPoint {
    const priceAfter = ({ sold, typicalSlide }: Tranche): number[] => {
      const rung = rungAfter(sold);
      const sinceSale = slideOn(problem, rungs, rung, (day - startDay) / (sold + 1));
      return [rungs.prices[rung] - (sold === 0 ? sinceSale : Math.min(sinceSale, Math.max(0, typicalSlide)))];
    };
    return {
      day,
      stock: { ...bandOf(atomsOf(soFar, ({ sold }) => [stock - sold])), mean: stock - unitsSold(soFar) },
      price: bandOf(atomsOf(soFar, priceAfter)),
      revenue: { ...bandOf(takings.atoms(soFar)), mean: takings.mean(soFar) },
    };
  }

  const expectedRevenue = revenue.mean(atEnd);
  function quantiles(): Outcome['quantiles'] {
    const sales = unitsSold(atEnd);
    if (sales > FEW_SALES) return quantileTable(revenue.atoms(atEnd));
    const seasons = Math.min(MOST_SEASONS, Math.round(SAMPLED_SALES / (sales + 1)));
    const [drawn] = drawSeasons(problem, rungs, [problem.days], seasons).snapshots;
    return sampleQuantiles(revenuesOf(problem, drawn), expectedRevenue, revenue.spread(atEnd));
  }
  const project = (): Outcome => ({
    expectedRevenue,
    revenueStdDev: revenue.spread(atEnd),
    quantiles: quantiles(),
    expectedUnits: unitsSold(atEnd),
    sellOutProbability: meanOf(atEnd, ({ sold, mass }) => (sold === stock ? mass : 0)),
    path: days.map((day, i) => pointOn(day, tranches[i])),
    approximate: grouped,
  });
  return { expectedRevenue, project };
}
