import { type Arguments, numberAt, valueAt } from './server/limits/field-cost.ts';
import type { FieldCosts } from './server/limits/meter.ts';
import { REQUEST_WORK } from './simulations/play-simulation.ts';

const SOLVE = 5000;
const SOLVE_PER_UNIT = 2;
/** Above this stock the solvers group units, and take no longer. */
const LARGEST_SOLVE = 10_000;
const SHOPPERS_PER_POINT = 1000;
const FEWEST_SHOPPERS = 100;
/** A season is played only until it sells out, which seldom takes more shoppers than this for each unit. */
const SHOPPERS_PER_UNIT = 20;
const USUAL_POINTS = 7;
/** For a mutation that reads a whole file or catalogue, or hashes a password. */
const SLOW_MUTATION = 50_000;

/** Only a market given in the request has a known size; a stored one is priced as a small one. */
const market = (above: Arguments, field: string): number => numberAt(above, 'input', 'market', field);

const solve = (above: Arguments): number =>
  SOLVE + SOLVE_PER_UNIT * Math.min(market(above, 'stock'), LARGEST_SOLVE);

/** Capped where the simulator refuses by itself, as its message says how many runs would fit. */
function simulation(runs: number, above: Arguments): number {
  const arrivals = market(above, 'days') * market(above, 'arrivalsPerDay');
  const shoppers = Math.max(FEWEST_SHOPPERS, Math.min(arrivals, SHOPPERS_PER_UNIT * market(above, 'stock')));
  return Math.min(runs * shoppers, REQUEST_WORK) / SHOPPERS_PER_POINT;
}

const comparisonRuns = (above: Arguments): number => numberAt(above, 'input', 'simulation', 'runs');

function comparison(args: Arguments): number {
  const policies = valueAt(args, 'input', 'policies');
  const count = Array.isArray(policies) ? policies.length : 1;
  return count * solve(args) + simulation(count * comparisonRuns(args), args);
}

/** One solve for each error, at half price: they run one at a time, so they never fill the solver's queue. */
function sensitivity(_args: Arguments, above: Arguments): number {
  const points = Math.max(Array.isArray(above.errors) ? above.errors.length : 0, USUAL_POINTS);
  return (points * solve(above)) / 2;
}

/** What fields that calculate cost, in points, on top of the one point of every field. */
export const FIELD_COSTS: FieldCosts = {
  'Query.evaluate': solve,
  'Query.policyComparison': comparison,
  'Query.labels': () => SOLVE,
  'Query.trading': () => SOLVE,
  'TradingReport.weeks': () => SOLVE,
  'TradingReport.bestSellers': () => 1000,
  'TradingReport.slowSellers': () => 1000,
  'Mutation.reviewCreate': () => SLOW_MUTATION,
  'Query.projectedRevenue': () => SOLVE,
  'Policy.robustAlternative': (_args, above) => 2 * solve(above),
  'Policy.rulesCost': (_args, above) => 4 * solve(above),
  'Policy.fitRange': (_args, above) => 2 * solve(above),
  'Policy.simulate': (args, above) => 1000 + simulation(numberAt(args, 'input', 'runs'), above),
  // One query for each product, and open to the key that shoppers can see.
  'Price.history': () => 1000,
  'Style.sizes': () => 1000,
  'Season.progress': () => 1000,
  'Season.demandIndex': () => 1000,
  'Season.outlook': () => SOLVE,
  'Season.priceCut': () => 2 * SOLVE,
  'Ladder.publishPreview': () => 100,
  'Product.editPreview': () => 1000,
  'Policy.curvePoints': () => 100,
  'Policy.rungs': () => 20,
  'Policy.stepUpLines': () => 500,
  'Sensitivity.traffic': sensitivity,
  'Sensitivity.willingnessToPay': sensitivity,
  'ComparedPolicy.breakEven': (_args, above) => SOLVE + simulation(10 * comparisonRuns(above), above) / 4,
  'Mutation.ladderRecompute': solve,
  'Mutation.scenarioCreateFromFit': solve,
  'DemandFit.forecast': () => 200,
  'Ladder.forecastWarnings': () => 20,
  'Mutation.demandFit': () => SOLVE,
  'Mutation.simulationRun': (args) => 1000 + simulation(numberAt(args, 'input', 'simulation', 'runs'), args),
  'Mutation.ladderBulkRecompute': () => SLOW_MUTATION,
  'Mutation.ladderBulkPublish': () => SLOW_MUTATION,
  'Mutation.scenarioBulkCreateFromFits': () => SLOW_MUTATION,
  'Mutation.collectionProductsAdd': () => SLOW_MUTATION,
  'Mutation.collectionProductsRemove': () => SLOW_MUTATION,
  'Mutation.seasonBulkClose': () => SLOW_MUTATION,
  'Mutation.productStatusSet': () => SLOW_MUTATION,
  'Mutation.catalogImport': () => SLOW_MUTATION,
  'Mutation.salesImport': () => SLOW_MUTATION,
  'Mutation.connectionCreate': () => SLOW_MUTATION,
  'Mutation.connectionUpdate': () => SLOW_MUTATION,
  'Connection.priceReview': () => 1000,
  'Mutation.passwordChange': () => SLOW_MUTATION,
};
