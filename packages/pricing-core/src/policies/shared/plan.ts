import type { Waiting } from '../../feasibility/types.ts';
import type { PolicyInput } from '../../input/types.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Outcome } from '../../projection/types.ts';
import type { Policy } from '../../schedules/policy.ts';

/** A solver's answer. The costly parts are functions, so that only the chosen plan pays for them. */
export interface Plan {
  policy: Policy;
  /** Exact for the posted prices, in minor units, salvage included. */
  expectedRevenue: number;
  project: () => Outcome;
  /** Where waiting pays. */
  checkWaiting: () => Waiting;
}

export type Solver = (problem: Problem, input: PolicyInput) => Plan;

/** The fields of a policy that only repeat its problem. */
export function policyFrame(problem: Problem): Pick<Policy, 'stock' | 'startDay' | 'days' | 'unrounded'> {
  const { stock, startDay, days, unrounded } = problem;
  return { stock, startDay, days, unrounded };
}
