import { SolverError } from './errors.ts';
import type { Feasibility } from './feasibility/types.ts';
import { parseEvaluateInput } from './input/parse.ts';
import type { EvaluateInput, Market, SolveOptions, Start } from './input/types.ts';
import type { Policy } from './policies/policy.ts';
import type { Projection } from './projection/types.ts';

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

export function solve(input: EvaluateInput, _options: SolveOptions = {}): Solution {
  throw new SolverError(`No solver is registered for ${parseEvaluateInput(input).policy.kind}.`);
}
