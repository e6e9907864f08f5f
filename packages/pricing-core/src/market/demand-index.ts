import { minorPerMajor } from '../money/currency.ts';
import { normalTail } from '../numerics/normal.ts';
import { increasingRoot } from '../numerics/root.ts';
import { atScore, SCORE_WEIGHTS, SCORES } from '../numerics/score-table.ts';
import { type Belief, beliefAfter, expectedOf } from './belief.ts';
import { createCurve } from './curves/curves.ts';
import { rescaleCurve } from './curves/demand-curve.ts';
import type { Market, SeenSales } from './types.ts';

/** Demand as a multiple of the forecast: its mean, and the range that holds it eight times in ten. */
export interface DemandIndex {
  estimate: number;
  low: number;
  high: number;
}

/** The normal score with one chance in ten above it. */
const TENTH = 1.2815515655;
/** Far past any score that carries weight. */
const FAR = 8;

/** Score tables of ln(θ E(v)), one for each score of v. */
type LogRates = number[][];

function meanOf(logRates: LogRates): number {
  const over = (terms: number[]): number => terms.reduce((sum, term, i) => sum + SCORE_WEIGHTS[i] * term, 0);
  return over(logRates.map((table) => over(table.map(Math.exp))));
}

function quantileOf(logRates: LogRates, score: number): number {
  const quantiles = logRates.map((table) => atScore(table, score));
  // Where only v is in doubt, each table is one value.
  if (logRates.every((table) => table[0] === table.at(-1))) return Math.exp(atScore(quantiles, score));
  const chanceUnder = (x: number): number =>
    logRates.reduce((sum, table, i) => {
      const reached = increasingRoot((z) => atScore(table, z) - x, -FAR, FAR, 1e-6);
      return sum + SCORE_WEIGHTS[i] * normalTail(-reached);
    }, 0);
  const wanted = normalTail(-score);
  return Math.exp(
    increasingRoot((x) => chanceUnder(x) - wanted, Math.min(...quantiles), Math.max(...quantiles), 1e-6),
  );
}

/**
 * How fast a season sells at the prices posted, as a multiple of what its market forecast for them. With doubt about
 * traffic alone, that is the traffic factor. `price`, in minor units, stands in until some price has been on offer.
 */
export function demandIndex(
  { market, currency }: { market: Market; currency: string },
  seen: readonly SeenSales[],
  price: number,
): DemandIndex | null {
  if (!market.uncertainty?.traffic && !market.uncertainty?.willingnessToPay) return null;
  const curve = rescaleCurve(createCurve(market.curve), minorPerMajor(currency));
  const posted = seen.some(({ arrivals }) => arrivals > 0) ? seen : [{ price, arrivals: 1, units: 0 }];
  const logRates = ({ logValue, logTraffic }: Belief): LogRates =>
    SCORES.map((_, i) => {
      const logExpected = Math.log(expectedOf(curve, posted, Math.exp(logValue[i])));
      return logTraffic[i].map((x) => x + logExpected);
    });
  const forecast = meanOf(logRates(beliefAfter(market, curve)));
  const believed = logRates(beliefAfter(market, curve, seen));
  return {
    estimate: meanOf(believed) / forecast,
    low: quantileOf(believed, -TENTH) / forecast,
    high: quantileOf(believed, TENTH) / forecast,
  };
}
