import { notesOn } from '../feasibility/notes.ts';
import type { Feasibility } from '../feasibility/types.ts';
import { verdictOn } from '../feasibility/verdict.ts';
import { startSchema } from '../input/schema.ts';
import type { EvaluateInput, ParsedInput, SolveOptions, Start } from '../input/types.ts';
import type { Market } from '../market/types.ts';
import { settledPlan } from '../policies/settled.ts';
import type { Plan } from '../policies/shared/plan.ts';
import { solverFor } from '../policies/solvers.ts';
import { parseEvaluateInput } from '../problem/parse.ts';
import { buildProblem, isSettled, type Problem } from '../problem/problem.ts';
import { finishProjection } from '../projection/finish.ts';
import type { Projection } from '../projection/types.ts';
import { unitCostOf } from '../rules/price-rules.ts';
import type { Policy } from '../schedules/policy.ts';
import { SolverError } from '../validation/errors.ts';
import { parseWith } from '../validation/parse-with.ts';

/** A solved input, as plain JSON. */
export interface Solution {
  format: 1;
  currency: string;
  /** As given: in mid-season, `start` holds the stock that was solved for. */
  market: Market;
  start: Start | null;
  policy: Policy;
  projection: Projection;
  feasibility: Feasibility;
}

function allFinite(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  return typeof value !== 'object' || value === null || Object.values(value).every(allFinite);
}

/** Finds the policy and its expected revenue, without the rest of the projection. */
export function planFor(
  input: ParsedInput,
  options: SolveOptions,
): { problem: Problem; plan: Plan; start: Start | null } {
  const start = options.start ? parseWith(startSchema, options.start, 'start') : null;
  const problem = buildProblem(input, { ...options, start });
  const solver = isSettled(problem) ? settledPlan : solverFor(input.policy.kind);
  return { problem, plan: solver(problem, input.policy), start };
}

/** Finds a policy's prices, projects them and checks whether anybody gains by waiting. */
export function solve(input: EvaluateInput, options: SolveOptions = {}): Solution {
  const parsed = parseEvaluateInput(input);
  const { problem, plan, start } = planFor(parsed, options);
  const unitCost = unitCostOf(parsed);
  const outcome = plan.project();
  const answer = {
    policy: plan.policy,
    projection: finishProjection(problem, outcome, unitCost),
    feasibility: verdictOn(
      problem,
      plan.policy.openingPrice,
      plan.checkWaiting(),
      notesOn(problem, plan.policy, outcome, unitCost),
    ),
  };
  if (!allFinite(answer)) throw new SolverError('The result holds a number that is not finite.');
  return { format: 1, currency: parsed.currency, market: parsed.market, start, ...answer };
}
