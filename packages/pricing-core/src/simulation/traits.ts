import { minorPerMajor } from '../money/currency.ts';
import { normalTailInverse } from '../numerics/normal.ts';
import type { Random } from '../numerics/random.ts';
import type { Shopper } from './outlook.ts';
import type { Stage } from './stage.ts';

/** A lognormal factor with mean 1, tied to the shopper's value by a Gaussian copula. */
function factor(spread: number, correlation: number): (valueScore: number, random: Random) => number {
  if (spread === 0) return () => 1;
  const sigma = Math.sqrt(Math.log1p(spread ** 2));
  const own = Math.sqrt(1 - correlation ** 2);
  return (valueScore, random) =>
    Math.exp(sigma * (correlation * valueScore + own * random.normal()) - sigma ** 2 / 2);
}

/**
 * Sets a shopper's value decay and monitoring cost, where `rank` is the share of all shoppers who would pay more.
 * It takes the same number of draws for each shopper, so that every policy meets the same people.
 */
export function createTraits({
  customers,
  currency,
}: Pick<Stage, 'customers' | 'currency'>): (shopper: Shopper, rank: number, random: Random) => void {
  const decay = factor(customers.valueDecaySpread, customers.valueDecayCorrelation);
  const cost = factor(customers.monitoringCostSpread, customers.monitoringCostCorrelation);
  const correlated = customers.valueDecayCorrelation !== 0 || customers.monitoringCostCorrelation !== 0;
  const leastCost = customers.minMonitoringCost * minorPerMajor(currency);
  const extraCost = customers.monitoringCost * minorPerMajor(currency) - leastCost;
  return (shopper, rank, random) => {
    const valueScore = correlated ? normalTailInverse(rank) : 0;
    shopper.valueDecay = customers.valueDecay * decay(valueScore, random);
    shopper.monitoringCost = leastCost + extraCost * cost(valueScore, random);
  };
}
