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
const IMPORT = 50_000;

/** Only a market given in the request has a known size; a stored one is priced as a small one. */
const market = (root: Arguments, field: string): number => numberAt(root, 'input', 'market', field);

const solve = (root: Arguments): number =>
  SOLVE + SOLVE_PER_UNIT * Math.min(market(root, 'stock'), LARGEST_SOLVE);

/** Capped where the simulator refuses by itself, as its message says how many runs would fit. */
function simulation(runs: number, root: Arguments): number {
  const arrivals = market(root, 'days') * market(root, 'arrivalsPerDay');
  const shoppers = Math.max(FEWEST_SHOPPERS, Math.min(arrivals, SHOPPERS_PER_UNIT * market(root, 'stock')));
  return Math.min(runs * shoppers, REQUEST_WORK) / SHOPPERS_PER_POINT;
}

const comparisonRuns = (root: Arguments): number => numberAt(root, 'input', 'simulation', 'runs');

function comparison(args: Arguments): number {
  const policies = valueAt(args, 'input', 'policies');
  const count = Array.isArray(policies) ? policies.length : 1;
  return count * solve(args) + simulation(count * comparisonRuns(args), args);
}

/** What fields that calculate cost, in points, on top of the one point of every field. */
export const FIELD_COSTS: FieldCosts = {
  'Query.evaluate': solve,
  'Query.policyComparison': comparison,
  'Query.projectedRevenue': () => SOLVE,
  'Policy.robustAlternative': (_args, root) => 2 * solve(root),
  'Policy.rulesCost': (_args, root) => 4 * solve(root),
  'Policy.fitRange': (_args, root) => 2 * solve(root),
  'Policy.simulate': (args, root) => 1000 + simulation(numberAt(args, 'input', 'runs'), root),
  'Policy.curvePoints': () => 100,
  'Policy.rungs': () => 20,
  'ComparedPolicy.breakEven': (_args, root) => SOLVE + simulation(10 * comparisonRuns(root), root) / 4,
  'Mutation.ladderRecompute': solve,
  'Mutation.scenarioCreateFromFit': solve,
  'Mutation.demandFit': () => SOLVE,
  'Mutation.simulationRun': (args) => 1000 + simulation(numberAt(args, 'input', 'simulation', 'runs'), args),
  'Mutation.catalogImport': () => IMPORT,
  'Mutation.salesImport': () => IMPORT,
  'Mutation.passwordChange': () => IMPORT,
};
