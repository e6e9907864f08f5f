import { postedBounds } from '../schedules/shape.ts';
import type { Solution } from '../solve/solve.ts';
import { refuse } from '../validation/errors.ts';
import { parseSimulationInput, SIMULATION_LIMITS, type SimulationInput } from './input.ts';
import { meanAndSpread, type SimulationResult } from './result.ts';
import {
  joinBlocks,
  planSimulation,
  playBlocks,
  type SimulationOptions,
  simulationWork,
  summariseSimulation,
} from './simulate.ts';

export type Standing = 'BENCHMARK' | 'EARNS_MORE' | 'EARNS_LESS' | 'TOO_CLOSE_TO_CALL';

export interface ComparedPolicy {
  result: SimulationResult;
  /** Mean revenue above the benchmark's, season by season. */
  difference: number;
  /** Its standard error, which is far smaller than either policy's own because both meet the same shoppers. */
  differenceError: number;
  standing: Standing;
}

export interface Comparison {
  /** The index of the policy that the others are measured against. */
  benchmark: number;
  policies: ComparedPolicy[];
}

/** A difference counts when it is this many standard errors from zero. */
const CLEAR = 2;

/** The robust policy that is projected to earn most, or the first policy where none is robust. */
function benchmarkOf(solutions: readonly Solution[]): number {
  const revenues = solutions.map(({ feasibility, projection }) =>
    feasibility.robust ? projection.expectedRevenue : -1,
  );
  return revenues.indexOf(Math.max(...revenues));
}

/** The options under which policies for one market meet the same shoppers. Refuses more than `maxWork` in all. */
export function sharedOptions(
  solutions: readonly Solution[],
  input: SimulationInput,
  maxWork: number,
): SimulationOptions {
  const lowestPrice = Math.min(...solutions.map(({ policy }) => postedBounds(policy).lowest));
  const works = solutions.map((solution) => simulationWork(solution, input, { lowestPrice, maxWork }));
  const total = works.reduce((sum, work) => sum + work, 0);
  if (total > maxWork) {
    // This throws: the costliest policy is over its share of the limit, and its refusal says how many runs fit.
    const most = Math.max(...works);
    simulationWork(solutions[works.indexOf(most)], input, { lowestPrice, maxWork: (maxWork * most) / total });
  }
  return { lowestPrice };
}

/** Simulates policies that were solved for one market, on the same random shoppers. */
export function comparePolicies(
  solutions: readonly Solution[],
  input: SimulationInput,
  { maxWork = SIMULATION_LIMITS.work }: Pick<SimulationOptions, 'maxWork'> = {},
): Comparison {
  const { runs } = parseSimulationInput(input);
  if (solutions.length === 0) refuse(['policies'], 'must have at least one entry');
  const options = sharedOptions(solutions, input, maxWork);

  const played = solutions.map((solution) => {
    const simulation = planSimulation(solution, input, options);
    const blocks = playBlocks(simulation);
    return {
      result: summariseSimulation(simulation, blocks),
      revenues: joinBlocks(simulation, blocks).revenues,
    };
  });
  const benchmark = benchmarkOf(solutions);
  const policies = played.map(({ result, revenues }, i): ComparedPolicy => {
    if (i === benchmark) return { result, difference: 0, differenceError: 0, standing: 'BENCHMARK' };
    const { mean, spread } = meanAndSpread(
      revenues.map((revenue, run) => revenue - played[benchmark].revenues[run]),
    );
    const differenceError =
      runs > 1
        ? spread / Math.sqrt(runs)
        : Math.hypot(result.standardError, played[benchmark].result.standardError);
    const clear = Math.abs(mean) > CLEAR * differenceError;
    const standing = clear ? (mean > 0 ? 'EARNS_MORE' : 'EARNS_LESS') : 'TOO_CLOSE_TO_CALL';
    return { result, difference: mean, differenceError, standing };
  });
  return { benchmark, policies };
}
