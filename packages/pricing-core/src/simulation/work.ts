import { createClock } from '../market/arrival-clock.ts';
import { beliefAfter, factorsAt } from '../market/belief.ts';
import { minorPerMajor } from '../money/currency.ts';
import { SCORE_WEIGHTS, SCORES } from '../numerics/score-table.ts';
import { clamp } from '../numerics/search.ts';
import { refuse } from '../validation/errors.ts';
import { datedPrices, postedBounds } from '../schedules/shape.ts';
import type { Search } from './equilibrium.ts';
import { leastMonitoringCost, SIMULATION_LIMITS } from './input.ts';
import { curveOf, type Stage } from './stage.ts';

/** What a simulation will cost, in the time that one shopper who does not wait takes. */
export interface Work {
  total: number;
  perRun: number;
  search: Search;
}

// What each thing costs, in shoppers who do not wait: setting a season up, learning from it, and one shopper's choice.
const SEASON_OVERHEAD = 10;
const OBSERVATION = 400;
const DATE_CHOICE = 4;
const DATE_CHOICE_PER_STEP = 0.25;
const PATH_CHOICE = 12;
/** Drawing a shopper's size and return. */
const PURCHASE = 1;

/** The search for beliefs takes as many rounds as fit in this much work, within `ROUNDS`. */
const SEARCH_WORK = 1e8;
const ROUNDS = { fewest: 8, most: 20 };
/** A round watches this share of the shoppers that the runs will meet, and of the runs: whichever takes fewer seasons. */
const ROUND_SHOPPERS = { share: 1 / 8, fewest: 100_000, most: 500_000 };
const ROUND_SEASONS = { share: 1 / 2, fewest: 200, most: 4000 };
const FEWEST_SEASONS = 10;
/** Learning from price paths takes this many times the rounds of a calendar, each with as many times fewer seasons. */
const PATH_STRETCH = 2;

const shareOf = (total: number, { share, fewest, most }: typeof ROUND_SEASONS) =>
  clamp(total * share, fewest, most);

/** More runs get better beliefs. A large market varies little, so a few of its seasons say enough. */
function searchFor({ policy }: Stage, runs: number, shoppers: number, perSeason: number): Search {
  const stretch = datedPrices(policy) ? 1 : PATH_STRETCH;
  const wanted = Math.min(
    shareOf(runs * shoppers, ROUND_SHOPPERS) / (shoppers + 1),
    shareOf(runs, ROUND_SEASONS),
  );
  const seasons = Math.round(Math.max(wanted / stretch, FEWEST_SEASONS));
  const affordable = SEARCH_WORK / (seasons * perSeason);
  return { seasons, maxRounds: Math.round(clamp(affordable, ROUNDS.fewest, ROUNDS.most * stretch)) };
}

/** A season this many standard deviations busier than expected must still fit in memory. */
const BUSY_SCORE = 3;

/** The shoppers who are drawn in an average season, and in a very busy one. */
function shoppersDrawn(stage: Stage): { mean: number; most: number } {
  const { policy, market, lowestPrice, customers, start } = stage;
  if (policy.stock === 0 && !start?.comingBack) return { mean: 0, most: 0 };
  const curve = curveOf(stage);
  const clock = createClock(market);
  const arrivals = clock.total - clock.arrivalsBy(policy.startDay);
  const belief = beliefAfter(market, curve, start?.seen);
  const { highest } = postedBounds(policy);
  const drawnAt = (trafficScore: number, valueScore: number): number => {
    const { traffic, willingnessToPay } = factorsAt(belief, trafficScore, valueScore);
    const drawnShare = curve.share(lowestPrice / willingnessToPay);
    const buying = curve.share(highest / willingnessToPay) * (1 - customers.strategicShare);
    // Shoppers who do not wait empty the shelf, unless returns refill it or a size is left over.
    const empties = buying > 0 && !market.returns && !market.sizes;
    return drawnShare * Math.min(traffic * arrivals, empties ? policy.stock / buying : Infinity);
  };
  if (!market.uncertainty) return { mean: drawnAt(0, 0), most: drawnAt(0, 0) };
  const over = (term: (score: number) => number) =>
    SCORES.reduce((sum, score, i) => sum + SCORE_WEIGHTS[i] * term(score), 0);
  return {
    mean: over((trafficScore) => over((valueScore) => drawnAt(trafficScore, valueScore))),
    most: Math.max(drawnAt(BUSY_SCORE, 0), drawnAt(0, BUSY_SCORE)),
  };
}

function expectsWaiting({ customers, checkedFall, currency }: Stage): boolean {
  return (
    customers.strategicShare > 0 && leastMonitoringCost(customers) * minorPerMajor(currency) < checkedFall
  );
}

const rounded = (count: number) => Number(count.toPrecision(2)).toLocaleString('en-US');

/** Refuses, with TOO_LARGE, work above `limit` and seasons that are too large at any number of runs. */
export function measureWork(stage: Stage, runs: number, limit: number): Work {
  const { policy, customers } = stage;
  const { mean: shoppers, most: busiest } = shoppersDrawn(stage);
  const waiting = expectsWaiting(stage);
  const dated = datedPrices(policy);
  const choice = dated ? DATE_CHOICE + dated.prices.length * DATE_CHOICE_PER_STEP : PATH_CHOICE;
  const looking = customers.strategicShare > 0 ? 1 : 0;
  const choosing = waiting ? customers.strategicShare * choice : 0;
  const { returns, sizes } = stage.market;
  const overhead = SEASON_OVERHEAD + (sizes?.length ?? 0) + (stage.start?.comingBack ?? 0);
  const perRun = overhead + shoppers * (1 + looking + choosing + (returns || sizes ? PURCHASE : 0));

  const search = searchFor(stage, runs, shoppers, perRun + OBSERVATION);
  const beliefs = (waiting ? search.maxRounds + 1 : looking) * search.seasons * (perRun + OBSERVATION);

  const most = SIMULATION_LIMITS.customersPerSeason;
  if (Math.max(shoppers, busiest) > most) {
    const counts = `about ${rounded(Math.max(shoppers, busiest))} shoppers a season, and the limit is ${rounded(most)}`;
    refuse(['runs'], `cannot be played for this market: it brings ${counts}`, 'TOO_LARGE');
  }
  if (beliefs > Math.min(SIMULATION_LIMITS.beliefWork, limit)) {
    const size = `about ${rounded(shoppers)} shoppers a season`;
    const steps = `${rounded(beliefs)} steps, and the limit here is ${rounded(Math.min(SIMULATION_LIMITS.beliefWork, limit))}`;
    refuse(
      ['customers', 'strategicShare'],
      `is too costly with ${size}: their choices take ${steps}`,
      'TOO_LARGE',
    );
  }
  const total = beliefs + runs * perRun;
  if (total > limit) {
    const fit = Math.floor((limit - beliefs) / perRun).toLocaleString('en-US');
    refuse(
      ['runs'],
      `must be at most ${fit} here, with about ${rounded(shoppers)} shoppers a season`,
      'TOO_LARGE',
    );
  }
  return { total, perRun, search };
}
