import { revenueUnder } from '../advice/wrong-demand.ts';
import type { ParsedInput } from '../input/types.ts';
import { minorPerMajor } from '../money/currency.ts';
import { clamp } from '../numerics/search.ts';
import { followsPace, postedBounds } from '../schedules/shape.ts';
import type { Solution } from '../solve/solve.ts';
import { doubtAt } from './band.ts';
import { capBinds } from './price-cap.ts';
import type { DemandFit, FitWarning } from './types.ts';
import { outsidePricesSeen } from './warnings.ts';

/** In major units. */
export interface RevenueRange {
  revenueLow: number;
  revenueHigh: number;
  /** The fit's own, and one more if the policy leaves the prices seen. */
  warnings: FitWarning[];
}

/** A ladder that follows the pace has rungs for states that no season reaches, so only its likely prices count. */
function pricesCharged({ policy, projection, currency }: Solution): { lowest: number; highest: number } {
  if (!followsPace(policy)) {
    const { lowest, highest } = postedBounds(policy);
    return { lowest: lowest / minorPerMajor(currency), highest: highest / minorPerMajor(currency) };
  }
  const prices = projection.path.flatMap(({ price }) => [price.low, price.high]);
  return { lowest: Math.min(...prices), highest: Math.max(...prices) };
}

/** The fit's own warnings, and one more if the policy leaves the prices seen. With `input`, it says when the cap binds. */
export function planWarnings(fit: DemandFit, solution: Solution, input?: ParsedInput): FitWarning[] {
  if (solution.projection.expectedUnits === 0) return fit.warnings;
  const charged = pricesCharged(solution);
  const top = postedBounds(solution.policy).highest / minorPerMajor(solution.currency);
  const capped = input !== undefined && capBinds(input, fit, charged.highest);
  return [...fit.warnings, ...outsidePricesSeen(fit, { ...charged, top }, capped)];
}

/**
 * The expected revenue of a policy solved from a fit, with its prices kept and demand at each end of the fit's 95%
 * interval. Level, slope and shape reach revenue through demand at the prices charged, so the interval is taken
 * at the mean price paid.
 */
export function fitRevenueRange(fit: DemandFit, solution: Solution, input?: ParsedInput): RevenueRange {
  const { policy, projection, market } = solution;
  const { expectedRevenue, expectedUnits } = projection;
  if (expectedUnits === 0)
    return { revenueLow: expectedRevenue, revenueHigh: expectedRevenue, warnings: fit.warnings };

  const charged = pricesCharged(solution);
  const takings = expectedRevenue - market.salvageValue * (policy.stock - expectedUnits);
  const { low, high } = doubtAt(fit, clamp(takings / expectedUnits, charged.lowest, charged.highest));
  const revenues = [
    revenueUnder(solution, { traffic: low }),
    expectedRevenue,
    revenueUnder(solution, { traffic: high }),
  ];
  return {
    revenueLow: Math.min(...revenues),
    revenueHigh: Math.max(...revenues),
    warnings: planWarnings(fit, solution, input),
  };
}
