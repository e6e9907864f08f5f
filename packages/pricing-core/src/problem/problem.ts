import type { ParsedInput, SolveOptions } from '../input/types.ts';
import { type ArrivalClock, createClock } from '../market/arrival-clock.ts';
import type { DemandFactors } from '../market/belief.ts';
import { createCurve } from '../market/curves/curves.ts';
import { type DemandCurve, rescaleCurve } from '../market/curves/demand-curve.ts';
import { minorPerMajor } from '../money/currency.ts';
import { buildPriceSet, narrowPrices } from '../rules/build-price-set.ts';
import type { PriceSet } from '../rules/price-set.ts';
import { AS_FORECAST, type RealSeason, realSeasonOf } from './real-season.ts';

/** What a solver is given: the rest of a season. All of its money, the curve's included, is in minor units. */
export interface Problem {
  currency: string;
  /** Units on hand on `startDay`; at least 1. */
  stock: number;
  /** Units on hand as the season began. */
  seasonStock: number;
  startDay: number;
  /** The season's length, and so its last day. */
  days: number;
  clock: ArrivalClock;
  /** Expected arrivals from `startDay` to the end; above 0. */
  arrivals: number;
  curve: DemandCurve;
  salvage: number;
  monitoringCost: number;
  prices: PriceSet;
  /** The price posted on `startDay`, which a robust policy may leave only by sliding; 0 for none. */
  floor: number;
  unrounded: boolean;
  /** Null where demand is known, nothing comes back and there is one size. */
  real: RealSeason | null;
}

export interface RealProblem extends Problem {
  real: RealSeason;
}

/** At no stock, or with nobody left to come, there is nothing to solve: see `isSettled`. */
export function buildProblem(input: ParsedInput, options: SolveOptions = {}): Problem {
  const { start, unrounded = false } = options;
  const { market, currency } = input;
  const scale = minorPerMajor(currency);
  const clock = createClock(market);
  const startDay = Math.min(start?.day ?? 0, market.days);
  const curve = rescaleCurve(createCurve(market.curve), scale);
  return {
    currency,
    stock: start?.stock ?? market.stock,
    seasonStock: market.stock,
    startDay,
    days: market.days,
    clock,
    arrivals: clock.total - clock.arrivalsBy(startDay),
    curve,
    salvage: market.salvageValue * scale,
    monitoringCost: market.monitoringCost * scale,
    prices: buildPriceSet(input, unrounded),
    floor: start?.price ?? 0,
    unrounded,
    real: realSeasonOf(market, curve, options),
  };
}

export function isReal(problem: Problem): problem is RealProblem {
  return problem.real !== null;
}

/** The same season with its demand multiplied by known factors. Returns and sizes stay. */
export function withKnownDemand(problem: Problem, { traffic, willingnessToPay }: DemandFactors): Problem {
  const { clock, days, real } = problem;
  const arrivalPattern = clock.slices.map(({ rate }) => rate);
  const stillReal = real !== null && (real.returns.share > 0 || real.sizes.length > 1);
  return {
    ...problem,
    clock:
      traffic === 1
        ? clock
        : createClock({ days, arrivalsPerDay: (traffic * clock.total) / days, arrivalPattern }),
    arrivals: traffic * problem.arrivals,
    curve: willingnessToPay === 1 ? problem.curve : rescaleCurve(problem.curve, willingnessToPay),
    real: stillReal ? { ...real, factorsAt: () => AS_FORECAST } : null,
  };
}

/** The units that the season can earn from: those on hand, and those expected back from earlier sales. */
export function unitsInPlay({ stock, real }: Problem): number {
  return stock + (real?.comingBack ?? 0);
}

export function isSettled({ stock, arrivals }: Problem): boolean {
  return stock === 0 || arrivals <= 0;
}

/** The prices open to a ladder that never falls. */
export function risingPrices({ prices, floor }: Problem): PriceSet {
  return floor > 0 ? narrowPrices(prices, floor) : prices;
}

/** The prices at which such a ladder may open: in mid-season, one step from the posted price at most. */
export function openingPrices({ prices, floor }: Problem): PriceSet {
  return floor > 0 ? narrowPrices(prices, floor, prices.stepFrom(floor)) : prices;
}
