import type { PolicyKind } from '../input/types.ts';
import { isReal } from '../problem/problem.ts';
import { solveCalendar } from './calendar.ts';
import { solveCustomLadder } from './custom-ladder.ts';
import { solveDiscounted, solveGuaranteed } from './discounted/discounted.ts';
import { solveFixed } from './fixed/fixed.ts';
import { solveMyopic } from './myopic/myopic.ts';
import { solvePaced } from './paced/paced.ts';
import { solveReal } from './real/real-solvers.ts';
import { recommend } from './recommended.ts';
import type { Solver } from './shared/plan.ts';
import { solveStockLadder } from './stock-ladder/stock-ladder.ts';

const solvers: Record<PolicyKind, Solver> = {
  RECOMMENDED: (problem) => recommend(problem, (kind) => solvers[kind](problem, { kind })),
  GUARANTEED: solveGuaranteed,
  DISCOUNTED: solveDiscounted,
  FIXED: solveFixed,
  STOCK_LADDER: solveStockLadder,
  PACED_LADDER: solvePaced,
  MYOPIC_OPTIMAL: solveMyopic,
  CUSTOM_LADDER: solveCustomLadder,
  CALENDAR: solveCalendar,
};

export function solverFor(kind: PolicyKind): Solver {
  return (problem, input) =>
    isReal(problem) ? solveReal(problem, kind, input, solvers[kind]) : solvers[kind](problem, input);
}
