import { minorPerMajor } from '../money/currency.ts';
import { clamp } from '../numerics/search.ts';
import { refuse } from '../validation/errors.ts';
import type { Search } from './equilibrium.ts';
import { leastMonitoringCost, SIMULATION_LIMITS } from './input.ts';
import { curveOf, customersPerSeason, priceRange, type Stage } from './stage.ts';

/** What a simulation will cost, in the time that one shopper who does not wait takes. */
export interface Work {
  total: number;
  perRun: number;
  search: Search;
}

const SEASON_OVERHEAD = 10;
const OBSERVATION = 400;
const DATE_CHOICE = 4;
const PATH_CHOICE = 12;
const SEARCH_WORK = 1e8;

/**
 * Beliefs get more care as the runs do. A large market varies little, so a few of its seasons say enough. Learning
 * from price paths takes more rounds than learning a calendar's chances, and averages over them, so each is smaller.
 */
function searchFor({ policy }: Stage, runs: number, shoppers: number, perSeason: number): Search {
  const stretch = policy.schedule.by === 'date' ? 1 : 2;
  const shoppersPerRound = clamp((runs * shoppers) / 8, 100_000, 500_000);
  const wanted = Math.min(shoppersPerRound / (shoppers + 1), clamp(runs / 2, 200, 4000));
  const seasons = Math.round(Math.max(wanted / stretch, 10));
  return { seasons, maxRounds: Math.round(clamp(SEARCH_WORK / (seasons * perSeason), 8, 20 * stretch)) };
}

/** Shoppers who do not wait empty the shelf, however many more would have come. */
function customersUntilSoldOut(stage: Stage): number {
  const curve = curveOf(stage);
  const buying = curve.share(priceRange(stage.policy).highest) * (1 - stage.customers.strategicShare);
  return buying > 0 ? (stage.policy.stock * curve.share(stage.lowestPrice)) / buying : Infinity;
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
  const shoppers = policy.stock === 0 ? 0 : Math.min(customersPerSeason(stage), customersUntilSoldOut(stage));
  const waiting = expectsWaiting(stage);
  const choice =
    policy.schedule.by === 'date' ? DATE_CHOICE + policy.schedule.prices.length / 4 : PATH_CHOICE;
  const looking = customers.strategicShare > 0 ? 1 : 0;
  const choosing = waiting ? customers.strategicShare * choice : 0;
  const perRun = SEASON_OVERHEAD + shoppers * (1 + looking + choosing);

  const search = searchFor(stage, runs, shoppers, perRun + OBSERVATION);
  const beliefs = (waiting ? search.maxRounds + 1 : looking) * search.seasons * (perRun + OBSERVATION);

  const most = SIMULATION_LIMITS.customersPerSeason;
  if (shoppers > most) {
    const counts = `about ${rounded(shoppers)} shoppers a season, and the limit is ${rounded(most)}`;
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
