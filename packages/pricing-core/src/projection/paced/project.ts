import { EXACT_STOCK } from '../../validation/limits.ts';
import { sampleQuantiles } from '../sample-quantiles.ts';
import { type Band, type Outcome, pathDays } from '../types.ts';
import { exactPass } from './exact-pass.ts';
import { drawRisingSeasons } from './rising-seasons.ts';
import { sampleSeasons, type Spread } from './sampled-seasons.ts';
import { type Conditions, type PacedPolicy, seasonSteps } from './steps.ts';

/** Seasons drawn for quantiles and bands alone, and where the means rest on them too. */
const SEASONS_FOR_SPREAD = 1500;
const SEASONS_FOR_MEANS = 6000;
/** Quantiles need a smooth price followed less closely than the mean does. */
const STEPS_FOR_SPREAD = 64;
/** How far above its mean a season's demand is followed: it goes further with a chance under 1e-11. */
const REACH = { deviations: 7, units: 12 };

const band = (mean: number, [low, high]: number[]): Band => ({ mean, low, high });

/** Up to this many sales a season, drawing each is quicker than drawing them in batches. */
const DRAWN_ONE_BY_ONE = 250;

function drawSpread(policy: PacedPolicy, conditions: Conditions, mostSold: number): Spread {
  const { schedule } = policy;
  return schedule.by === 'pace' && policy.maxFallPerDay === 0 && mostSold <= DRAWN_ONE_BY_ONE
    ? drawRisingSeasons({ ...policy, schedule }, conditions, mostSold, SEASONS_FOR_SPREAD)
    : sampleSeasons(
        policy,
        conditions,
        seasonSteps(policy, conditions, STEPS_FOR_SPREAD),
        SEASONS_FOR_SPREAD,
      );
}

/** What a paced or myopic policy earns from the prices it posts. Only the mean is worked out at once. */
export function projectPaced(
  policy: PacedPolicy,
  conditions: Conditions,
): { expectedRevenue: number; project: () => Outcome } {
  const { stock, openingPrice } = policy;
  const { curve, salvage } = conditions;
  const steps = seasonSteps(policy, conditions);
  const lowestPrice = steps[steps.length - 1].rungFor(stock);
  const buyers = curve.share(lowestPrice) * steps.reduce((total, step) => total + step.arrivals, 0);
  const mostSold = Math.min(stock, Math.ceil(buyers + REACH.deviations * Math.sqrt(buyers) + REACH.units));

  const approximate = Math.min(stock, buyers) > EXACT_STOCK;
  const sampled = approximate ? sampleSeasons(policy, conditions, steps, SEASONS_FOR_MEANS) : null;
  const averages = sampled?.averages ?? exactPass(policy, conditions, steps, mostSold);
  const expectedRevenue = averages.margin + salvage * stock;

  function project(): Outcome {
    const { margins, bands } = sampled ?? drawSpread(policy, conditions, mostSold);
    const revenues = margins.map((margin) => margin + salvage * stock);
    const revenueStdDev = Math.sqrt(averages.variance);
    const days = [...new Set(pathDays(policy))];
    const certain = (value: number): Band => band(value, [value, value]);
    const path = averages.path.map(({ sold, price, margin }, i) => ({
      day: days[i + 1],
      stock: band(Math.max(0, stock - sold), bands[i].sold.map((units) => stock - units).reverse()),
      price: band(price, bands[i].price),
      revenue: band(margin + salvage * sold, bands[i].takings),
    }));
    return {
      expectedRevenue,
      revenueStdDev,
      quantiles: sampleQuantiles(revenues, expectedRevenue, revenueStdDev),
      expectedUnits: stock - path[path.length - 1].stock.mean,
      sellOutProbability: averages.sellOutProbability,
      path: [
        { day: days[0], stock: certain(stock), price: certain(openingPrice), revenue: certain(0) },
        ...path,
      ],
      approximate,
    };
  }
  return { expectedRevenue, project };
}
