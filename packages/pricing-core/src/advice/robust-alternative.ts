import { verdictOn } from '../feasibility/verdict.ts';
import type { EvaluateInput, ParsedInput, SolveOptions } from '../input/types.ts';
import { formatAmount } from '../money/amount.ts';
import { minorPerMajor } from '../money/currency.ts';
import { lacksBestPrice, parseEvaluateInput } from '../problem/parse.ts';
import { ownPricesOf } from '../rules/own-prices.ts';
import { planFor, type Solution, solve } from '../solve/solve.ts';

export interface RobustAlternative {
  /** What was solved: the same market and rules, under RECOMMENDED. */
  input: ParsedInput;
  solution: Solution;
  /** Its expected revenue less the given plan's, in major units, if nobody waits under either. */
  revenueDifference: number;
}

/** The best robust plan to set beside one that rewards waiting. Null if the plan is robust, or none can be. */
export function robustAlternative(
  input: EvaluateInput,
  options: SolveOptions = {},
): RobustAlternative | null {
  const given = parseEvaluateInput(input);
  const { problem, plan } = planFor(given, options);
  if (verdictOn(problem, plan.policy.openingPrice, plan.checkWaiting(), []).robust) return null;

  const recommended: ParsedInput = { ...given, policy: { kind: 'RECOMMENDED' } };
  if (lacksBestPrice(recommended)) {
    // Own prices need no ceiling but a solver does, so it gets the highest of them.
    const highest = Math.max(
      problem.floor,
      ...ownPricesOf(given.policy, given.currency).map(({ price }) => price),
    );
    recommended.rules = { ...given.rules, maxPrice: formatAmount(highest, given.currency) };
  }
  const solution = solve(recommended, options);
  if (!solution.feasibility.robust) return null;
  const givenRevenue = plan.expectedRevenue / minorPerMajor(given.currency);
  return {
    input: recommended,
    solution,
    revenueDifference: solution.projection.expectedRevenue - givenRevenue,
  };
}
