import type { Waiting } from '../feasibility/types.ts';
import type { PolicyInput, PolicyKind } from '../input/types.ts';
import type { Problem } from '../problem.ts';
import type { Outcome } from '../projection/types.ts';
import type { Schedule } from '../schedules/schedules.ts';

/** Everything needed to post a price, as plain JSON. Prices are in minor units. */
export interface Policy {
  kind: Exclude<PolicyKind, 'RECOMMENDED'>;
  /** Per day, for GUARANTEED and DISCOUNTED. */
  discountRate: number | null;
  openingPrice: number;
  /** The stock and the day it was solved from. */
  stock: number;
  startDay: number;
  /** The season's length. The last price holds after it. */
  days: number;
  /** How far the posted price may slide a day. Null where it follows the schedule down at once. */
  maxFallPerDay: number | null;
  unrounded: boolean;
  schedule: Schedule;
}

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
