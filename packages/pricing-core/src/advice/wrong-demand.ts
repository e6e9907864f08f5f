import type { EvaluateInput, ParsedInput, SolveOptions } from '../input/types.ts';
import { minorPerMajor } from '../money/currency.ts';
import { solverFor } from '../policies/solvers.ts';
import { lacksBestPrice, parseEvaluateInput } from '../problem/parse.ts';
import {
  buildProblem,
  isReal,
  isSettled,
  type Problem,
  unitsInPlay,
  withKnownDemand,
} from '../problem/problem.ts';
import { AS_FORECAST } from '../problem/real-season.ts';
import { calendarOutcome } from '../projection/calendar-outcome.ts';
import { driftOutcome } from '../projection/drift/drift-outcome.ts';
import { meanFactors } from '../projection/factor-points.ts';
import { projectPaced } from '../projection/paced/project.ts';
import { playSeasons } from '../projection/sampled/play-seasons.ts';
import { stockOutcome } from '../projection/stock-outcome.ts';
import type { Policy } from '../schedules/policy.ts';
import { datedPrices } from '../schedules/shape.ts';
import type { Solution } from '../solve/solve.ts';
import { refuse } from '../validation/errors.ts';

/**
 * True demand as a multiple of what was expected. Each factor is 1 when left out. It takes the place of the market's
 * `uncertainty`; returns and sizes stay.
 */
export interface TrueDemand {
  traffic?: number;
  /** Scales every shopper's value. */
  willingnessToPay?: number;
}

/** In major units. */
export interface Regret {
  expectedRevenue: number;
  /** What RECOMMENDED would earn had it known the true demand. Null where no price is best. */
  bestRevenue: number | null;
  /** The shortfall against that, and never under 0; and the same as a share of it. */
  regret: number | null;
  regretShare: number | null;
}

const LARGEST_FACTOR = 1e6;

function trueProblem(input: ParsedInput, options: SolveOptions, demand: TrueDemand): Problem {
  const { traffic = 1, willingnessToPay = 1 } = demand;
  for (const [name, factor] of Object.entries({ traffic, willingnessToPay })) {
    if (!(factor >= 1 / LARGEST_FACTOR && factor <= LARGEST_FACTOR)) {
      refuse([name], `must be a factor from ${1 / LARGEST_FACTOR} to ${LARGEST_FACTOR}`);
    }
  }
  const problem = buildProblem(input, options);
  const assumed = isReal(problem) ? meanFactors(problem) : AS_FORECAST;
  return withKnownDemand(problem, {
    traffic: traffic * assumed.traffic,
    willingnessToPay: willingnessToPay * assumed.willingnessToPay,
  });
}

function policyRevenue(problem: Problem, policy: Policy): number {
  const { schedule } = policy;
  if (isReal(problem) || datedPrices(policy)?.ifStockAbove)
    return playSeasons(problem, policy).expectedRevenue;
  if (schedule.by === 'date') return calendarOutcome(problem, schedule).expectedRevenue;
  if (schedule.by !== 'stock') return projectPaced({ ...policy, schedule }, problem).expectedRevenue;
  const { fromStock, prices, drift } = schedule;
  const rungs = { units: fromStock.map((from, i) => from - (fromStock.at(i + 1) ?? 0)), prices };
  return (drift ? driftOutcome(problem, { ...rungs, ...drift }) : stockOutcome(problem, rungs))
    .expectedRevenue;
}

function inMajorUnits(problem: Problem, revenue: () => number): number {
  return (
    (isSettled(problem) ? problem.salvage * unitsInPlay(problem) : revenue()) /
    minorPerMajor(problem.currency)
  );
}

/** The expected revenue, in major units, of a solved policy that is kept as it is while demand differs. */
export function revenueUnder({ currency, market, start, policy }: Solution, demand: TrueDemand): number {
  const input = { currency, market, policy: { kind: policy.kind }, rules: {} };
  const problem = trueProblem(input, { start, unrounded: policy.unrounded }, demand);
  return inMajorUnits(problem, () => policyRevenue(problem, policy));
}

/** What keeping `solution`, solved from `input`, earns and forgoes when demand differs. */
export function regretUnder(input: EvaluateInput, solution: Solution, demand: TrueDemand): Regret {
  const parsed = parseEvaluateInput(input);
  const expectedRevenue = revenueUnder(solution, demand);
  if (lacksBestPrice(parsed)) return { expectedRevenue, bestRevenue: null, regret: null, regretShare: null };
  const problem = trueProblem(
    parsed,
    { start: solution.start, unrounded: solution.policy.unrounded },
    demand,
  );
  const kind = 'RECOMMENDED';
  const bestRevenue = inMajorUnits(problem, () => solverFor(kind)(problem, { kind }).expectedRevenue);
  const regret = Math.max(0, bestRevenue - expectedRevenue);
  return { expectedRevenue, bestRevenue, regret, regretShare: regret > 0 ? regret / bestRevenue : 0 };
}
