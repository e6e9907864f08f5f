// What one history says about its elasticity e. With r the price over the mean price, and t the time from −½ to ½,
//
//     units in a week ~ Poisson(days × exp(level − e × r + trend × t))
//
// The level and the trend are maximised out, for each e on a grid. A thin history gives a likelihood that is lopsided or
// has no maximum at all, so it is kept whole, not as an estimate with a standard error.
import { fittedPeriods } from '../fitting/fit-demand.ts';
import { priceFollowsOrderSize } from '../fitting/order-size.ts';
import type { ReturnRate, SalesHistory, SalesPeriod } from '../fitting/types.ts';
import { persistenceOf } from '../fitting/uncertainty.ts';
import { ELASTICITIES, logMoments, toWeights } from './grid.ts';

export interface Evidence {
  /** At each of the grid's elasticities. Flat where the history misleads. */
  logLikelihood: number[];
  /** Why the history cannot be believed about price. */
  misleads: 'PRICE_FOLLOWS_ORDER_SIZE' | 'SALES_RISE_WITH_PRICE' | null;
  /** The history fixes its elasticity well enough to have nothing to gain from others. */
  standsAlone: boolean;
  dispersion: number;
  meanPrice: number;
  highestPrice: number;
  units: number;
  days: number;
  returns: ReturnRate | null;
}

interface Week {
  days: number;
  units: number;
  ratio: number;
  time: number;
}

/** The standard deviation of the prior on the trend. It keeps a markdown's lift from being taken for growth. */
const USUAL_TREND = 0.3;
/** Weeks are taken to differ by this share, beyond luck, with the weight of two weeks of evidence. */
const [USUAL_SCATTER, SCATTER_WEIGHT] = [0.2, 2];
/** Level, elasticity and trend. */
const PARAMETERS = 3;
const NEWTON_STEPS = 3;
/** A history stands alone when it fixes the elasticity to within this share (one standard error). */
const PRECISE = 0.12;
/** Sales do not fall with price if the grid's flattest curve is the likeliest, and beats an elasticity of 1 by this. */
const CLEARLY = 3;
const UNIT_ELASTICITY = ELASTICITIES.findIndex((elasticity) => elasticity >= 1);
/** Prices within about 2% share a cell of the week. */
const PRICE_BAND = 0.02;

const total = <Item>(items: readonly Item[], of: (item: Item, i: number) => number): number =>
  items.reduce((sum, item, i) => sum + of(item, i), 0);

export function meanPriceOf(periods: readonly SalesPeriod[]): number {
  return total(periods, ({ price, days }) => price * days) / total(periods, ({ days }) => days);
}

function toWeeks(periods: readonly SalesPeriod[], meanPrice: number): Week[] {
  const first = periods[0].day;
  const span = Math.max(periods[periods.length - 1].day - first, 1);
  const weeks = new Map<string, Week>();
  for (const { day, days, price, units } of periods) {
    const key = `${Math.floor((day - first) / 7)} ${Math.round(Math.log(price) / PRICE_BAND)}`;
    const week = weeks.get(key) ?? { days: 0, units: 0, ratio: 0, time: (day - first) / span - 0.5 };
    week.days += days;
    week.units += units;
    week.ratio += ((price / meanPrice - week.ratio) * days) / week.days;
    weeks.set(key, week);
  }
  return [...weeks.values()];
}

/** The log-likelihood at one elasticity, with the expected units of each week. */
function profile(
  weeks: readonly Week[],
  elasticity: number,
  dispersion: number,
): { value: number; means: number[] } {
  const units = total(weeks, (week) => week.units);
  const cheapest = Math.min(...weeks.map(({ ratio }) => ratio));
  const stiffness = dispersion / USUAL_TREND ** 2;
  let trend = 0;
  for (let step = 0; ; step++) {
    const exponents = weeks.map(({ ratio, time }) => trend * time - elasticity * (ratio - cheapest));
    const rates = weeks.map(({ days }, i) => days * Math.exp(exponents[i]));
    const scale = units / total(rates, (rate) => rate);
    const means = rates.map((rate) => rate * scale);
    if (step === NEWTON_STEPS) {
      const fit = total(weeks, (week, i) => week.units * exponents[i]) + units * Math.log(scale);
      return { value: (fit - (stiffness * trend ** 2) / 2) / dispersion, means };
    }
    const meanTime = total(weeks, ({ time }, i) => time * means[i]) / units;
    const slope = total(weeks, ({ time, units: sold }) => sold * (time - meanTime)) - stiffness * trend;
    trend += slope / (total(weeks, ({ time }, i) => means[i] * (time - meanTime) ** 2) + stiffness);
  }
}

function scatterOf(weeks: readonly Week[]): { dispersion: number; persistence: number } {
  const { means } = ELASTICITIES.map((elasticity) => profile(weeks, elasticity, 1)).reduce((best, other) =>
    other.value > best.value ? other : best,
  );
  // Where under one unit is expected, a single sale would count as a wild miss.
  const residuals = weeks.map(({ units }, i) => (units - means[i]) / Math.sqrt(Math.max(means[i], 1)));
  const usual = 1 + (USUAL_SCATTER ** 2 * total(means, (mean) => mean)) / weeks.length;
  const degrees = Math.max(weeks.length - PARAMETERS, 0);
  const squares = total(residuals, (residual) => residual ** 2);
  return {
    dispersion: Math.max((squares + SCATTER_WEIGHT * usual) / (degrees + SCATTER_WEIGHT), 1),
    persistence: persistenceOf(residuals),
  };
}

/** Null for a history without a sale. */
export function weighHistory(history: SalesHistory): Evidence | null {
  const periods = fittedPeriods(history);
  const units = total(periods, (period) => period.units);
  if (units === 0) return null;
  const meanPrice = meanPriceOf(periods);
  const weeks = toWeeks(periods, meanPrice);
  const { dispersion, persistence } = scatterOf(weeks);
  const values = ELASTICITIES.map((elasticity) => profile(weeks, elasticity, dispersion * persistence).value);
  const rises = values[0] === Math.max(...values) && values[0] - values[UNIT_ELASTICITY] > CLEARLY;
  const followsOrderSize = priceFollowsOrderSize(history.orders ?? []);
  const misleads = followsOrderSize ? 'PRICE_FOLLOWS_ORDER_SIZE' : rises ? 'SALES_RISE_WITH_PRICE' : null;
  const logLikelihood = misleads ? values.map(() => 0) : values;
  return {
    logLikelihood,
    misleads,
    standsAlone: logMoments(toWeights(logLikelihood)).spread < PRECISE,
    dispersion,
    meanPrice,
    highestPrice: Math.max(...periods.map(({ price }) => price)),
    units,
    days: total(periods, ({ days }) => days),
    returns: history.returns ?? null,
  };
}

/** For a worker thread, which takes many at a time. */
export function weighHistories(histories: readonly SalesHistory[]): (Evidence | null)[] {
  return histories.map(weighHistory);
}
