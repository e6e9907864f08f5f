import { FORMULA_NAMES, FORMULAS } from '../market/curves/curves.ts';
import { forecastVariance } from './forecast.ts';
import { SEASON_DAYS } from './season-error.ts';
import { shorten } from './to-demand.ts';
import type { Demand, DemandFit, ReturnRate } from './types.ts';

/** All that a fit gives a market. Its traffic is before returns, where the fit's own is after them. */
export interface FittedMarket extends Demand {
  uncertainty: { traffic: number; willingnessToPay: number };
  returns: ReturnRate | null;
}

/** An error in the elasticity is counted at a price this far from the mean, which a ladder commonly reaches. */
const USUAL_PRICE_MOVE = 0.2;
/** The most doubt that is put down to what shoppers would pay; the rest goes to traffic, up to its own limit. */
const MOST_DOUBT = { willingnessToPay: 0.25, traffic: 1 };

const toPercent = (logVariance: number): number => Math.round(100 * Math.sqrt(Math.expm1(logVariance))) / 100;

/**
 * At one price, more shoppers and keener shoppers look alike, so each gets half of the forecast's variance. Doubt about
 * the elasticity goes to willingness to pay. A 1% change in that moves sales by the elasticity in percent.
 */
function uncertaintyOf(fit: DemandFit): FittedMarket['uncertainty'] {
  const { elasticity, response, meanPrice } = fit;
  const level = forecastVariance(fit, meanPrice, 1 / SEASON_DAYS);
  const slope = Math.max(response.covariance[1][1], 0) * USUAL_PRICE_MOVE ** 2;
  const ofValues = Math.min(level / 2 + slope, (elasticity * MOST_DOUBT.willingnessToPay) ** 2);
  return {
    traffic: Math.min(toPercent(Math.max(level - ofValues, level / 2)), MOST_DOUBT.traffic),
    willingnessToPay: toPercent(ofValues / elasticity ** 2),
  };
}

/** Null where the fit has no curve. */
export function marketOfFit(fit: DemandFit): FittedMarket | null {
  if (!fit.demand) return null;
  const returns = fit.returns ?? null;
  return {
    arrivalsPerDay: shorten(fit.demand.arrivalsPerDay / (1 - (returns?.share ?? 0))),
    curve: fit.demand.curve,
    uncertainty: uncertaintyOf(fit),
    returns,
  };
}

/** Whether a market has a fit's curve, and its traffic either before or after returns. */
export function restsOnFit({ arrivalsPerDay, curve }: Demand, fit: DemandFit): boolean {
  const { demand } = fit;
  if (!demand || ![demand.arrivalsPerDay, marketOfFit(fit)?.arrivalsPerDay].includes(arrivalsPerDay))
    return false;
  return FORMULA_NAMES.every((name) => {
    const [ours, theirs]: Partial<Record<string, number>>[] = [{ ...demand.curve[name] }, { ...curve[name] }];
    return Object.keys(FORMULAS[name].parameters).every((parameter) => ours[parameter] === theirs[parameter]);
  });
}
