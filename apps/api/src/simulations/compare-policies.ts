import {
  type BreakEven,
  InputError,
  parseEvaluateInput,
  type ParsedInput,
  parseSimulationInput,
  type Solution,
} from '@rungs/pricing-core';
import { LRUCache } from 'lru-cache';
import type { Policy } from '../planning/ladders/policy-types.ts';
import type { PolicyChoice } from '../planning/scenarios/plan-types.ts';
import { fingerprint } from '../server/database/json.ts';
import { asRefusal, movedProblem, refusal, withFieldsUnder } from '../server/errors/refusal.ts';
import { type Context, perProcess } from '../server/runtime/context.ts';
import type { ComparedPolicy, PolicyComparison, PolicyComparisonInput } from './comparison-types.ts';
import { REQUEST_WORK } from './play-simulation.ts';

const MAX_POLICIES = 8;
const SOLUTIONS_KEPT = 32;
const SIMULATION_FIELD = ['input', 'simulation'];

const recentSolutions = perProcess(() => new LRUCache<string, Solution>({ max: SOLUTIONS_KEPT }));

/** Moving the share of shoppers who wait changes no policy, so the latest few are not solved again. */
async function solveOnce(context: Context, input: ParsedInput): Promise<Solution> {
  const key = fingerprint(input);
  // Only finished ones are shared: one under way is cancelled when its own caller goes.
  const solution = recentSolutions(context).get(key) ?? (await context.solver.run('solve', input));
  recentSolutions(context).set(key, solution);
  return solution;
}

async function solvePolicy(
  context: Context,
  given: PolicyComparisonInput,
  policy: PolicyChoice,
  index: number,
): Promise<Policy> {
  const { currency, market, unitCost } = given;
  const isOwn = policy.kind === 'CALENDAR' || policy.kind === 'CUSTOM_LADDER';
  try {
    const input = parseEvaluateInput({
      currency,
      market,
      unitCost,
      policy,
      rules: isOwn ? null : given.rules,
    });
    return { input, solution: await solveOnce(context, input) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map((problem) =>
        problem.path[0] === 'policy'
          ? movedProblem(problem, ['policies', index, ...problem.path.slice(1)])
          : problem,
      ),
    );
  }
}

function blameSimulation(error: unknown): never {
  throw asRefusal(error, SIMULATION_FIELD) ?? error;
}

export async function comparePolicies(
  context: Context,
  input: PolicyComparisonInput,
): Promise<PolicyComparison> {
  const count = input.policies.length;
  if (count < 1 || count > MAX_POLICIES) {
    throw refusal(
      count < 1 ? 'INVALID' : 'TOO_LARGE',
      ['input', 'policies'],
      `policies must have from 1 to ${MAX_POLICIES} entries.`,
    );
  }
  const simulation = withFieldsUnder(SIMULATION_FIELD, () => parseSimulationInput(input.simulation));
  const policies = await Promise.all(
    input.policies.map((policy, i) => solvePolicy(context, input, policy, i)),
  );
  const solutions = policies.map(({ solution }) => solution);
  const compared = await context.solver
    .run('comparePolicies', solutions, simulation, { maxWork: REQUEST_WORK })
    .catch(blameSimulation);
  const { benchmark } = compared;
  return {
    benchmark,
    policies: compared.policies.map((entry, i) => ({
      ...entry,
      simulation,
      policy: policies[i] as Policy,
      benchmark: policies[benchmark] as Policy,
    })),
  };
}

export async function findBreakEven(
  context: Context,
  { policy, benchmark, simulation }: ComparedPolicy,
): Promise<BreakEven | null> {
  if (policy === benchmark) return null;
  return context.solver
    .run('breakEven', policy.solution, benchmark.solution, simulation, { maxWork: REQUEST_WORK })
    .catch(blameSimulation);
}
