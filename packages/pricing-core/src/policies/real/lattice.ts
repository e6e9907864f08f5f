import { poissonReach } from '../../numerics/poisson.ts';
import { clamp } from '../../numerics/search.ts';
import type { RealProblem } from '../../problem/problem.ts';
import { sizesWithReturns } from '../../problem/real-season.ts';
import { type FactorSpace, spreadPoints, type WeightedFactors } from '../../projection/factor-points.ts';
import { servedShares } from './served-share.ts';

export interface Resolution {
  factors: number;
  periods: number;
  nodes: number;
}

/** A stretch of the season that is sold at one price. */
export interface LatticePeriod {
  /** The share of the season's arrivals that came before it. */
  elapsed: number;
  arrivals: number;
  days: number;
  /** The share of the units away at its start that come back in it. */
  backShare: number;
  /** Of the units sold in it, the share that are not back by its end, and of those the share that will be. */
  netShare: number;
  awayShare: number;
}

/** The states on which a real season is solved, but for the prices. */
export interface Lattice {
  factors: WeightedFactors[];
  periods: LatticePeriod[];
  /** Ascending whole stocks, from 0. */
  stocks: Float64Array;
  /** The node of the stock on hand. */
  start: number;
  /** For each node: the distance to its nearer neighbour, and the share of shoppers who find their size. */
  gaps: Float64Array;
  served: Float64Array;
}

/** Periods shorten towards the start, where most is learnt, and towards the end, where each sale counts most. */
const SHORTENING = { start: 1.8, end: 1.35 };
/** Returns lift the stock by no more than this many standard deviations above their mean. */
const RETURN_DEVIATIONS = 2;

/** The share of the season's arrivals that have come once that part of its periods is over. */
export function elapsedAfter(part: number): number {
  const early = part ** SHORTENING.start;
  return early / (early + (1 - part) ** SHORTENING.end);
}

export function dayAfter({ clock, arrivals, startDay, days }: RealProblem, elapsed: number): number {
  return elapsed === 0
    ? startDay
    : clamp(clock.dayAt(clock.total - arrivals * (1 - elapsed)), startDay, days);
}

function periodsOf(problem: RealProblem, count: number): LatticePeriod[] {
  const { returns } = problem.real;
  return Array.from({ length: count }, (_, i) => {
    const [elapsed, next] = [elapsedAfter(i / count), elapsedAfter((i + 1) / count)];
    const days = dayAfter(problem, next) - dayAfter(problem, elapsed);
    const backShare = -Math.expm1(-days / returns.days);
    const stillAway = returns.share * (days > 0 ? (backShare * returns.days) / days : 1);
    const netShare = 1 - returns.share + stillAway;
    const arrivals = problem.arrivals * (next - elapsed);
    return { elapsed, arrivals, days, backShare, netShare, awayShare: stillAway / netShare };
  });
}

/** From `stock` to `to`, as sin² is spaced: close together at both ends of the stock, where a unit tells most. */
function stocksTowards(stock: number, end: number, to: number, count: number): number[] {
  const span = end - stock;
  if (Math.abs(to - stock) <= count) {
    return Array.from({ length: Math.abs(to - stock) + 1 }, (_, i) => stock + i * Math.sign(span));
  }
  const angle = Math.asin(Math.sqrt((to - stock) / span));
  return Array.from({ length: count + 1 }, (_, i) =>
    Math.round(stock + span * Math.sin((angle * i) / count) ** 2),
  );
}

/** `lowestPrice` bounds the sales, and so how far down the stock must be followed closely. */
export function buildLattice(
  problem: RealProblem,
  space: FactorSpace,
  resolution: Resolution,
  lowestPrice: number,
): Lattice {
  const { stock, arrivals, curve, real } = problem;
  const factors = spreadPoints(space, resolution.factors);
  const demand = Math.max(
    ...factors.map(
      ({ traffic, willingnessToPay }) => traffic * arrivals * curve.share(lowestPrice / willingnessToPay),
    ),
  );
  const least = Math.max(0, stock - Math.ceil(demand + poissonReach(demand) / 2));
  const most = stock + Math.ceil(real.comingBack + RETURN_DEVIATIONS * Math.sqrt(real.comingBack));
  const above = Math.ceil((resolution.nodes * (most - stock)) / (most - least));
  const below = Math.max(Math.ceil(resolution.nodes / 2), resolution.nodes - above);
  const all = [0, ...stocksTowards(stock, 0, least, below), ...stocksTowards(stock, most, most, above)];
  const stocks = Float64Array.from(new Set(all)).sort();
  return {
    factors,
    periods: periodsOf(problem, resolution.periods),
    stocks,
    start: stocks.indexOf(stock),
    gaps: stocks.map((at, node) =>
      Math.min(node > 0 ? at - stocks[node - 1] : Infinity, (stocks.at(node + 1) ?? Infinity) - at),
    ),
    served: servedShares(sizesWithReturns(real), stocks),
  };
}
