import { minorPerMajor } from '../money/currency.ts';
import { postedBounds } from '../schedules/shape.ts';
import { postingPolicy } from '../schedules/shelf.ts';
import type { Solution } from '../solve/solve.ts';
import { type Equilibrium, findEquilibrium, learnerFor } from './equilibrium.ts';
import {
  leastMonitoringCost,
  parseSimulationInput,
  SIMULATION_LIMITS,
  type SimulationInput,
} from './input.ts';
import { meanAndSpread, percentilesOf, type SimulationResult } from './result.ts';
import { type Counts, createSeason, noCounts } from './season.ts';
import type { Stage } from './stage.ts';
import { measureWork } from './work.ts';

export interface SimulationOptions {
  /** Refuse more work than this, at once. */
  maxWork?: number;
  /** Draw shoppers down to this price in minor units, so that policies with different prices meet the same ones. */
  lowestPrice?: number;
}

/** A simulation that is ready to play. It can be sent to other threads by structured cloning. */
export interface SimulationPlan {
  stage: Stage;
  runs: number;
  runsPerBlock: number;
  blocks: number;
  equilibrium: Equilibrium | null;
  /** The exact spread without waiting, which stands in where one run can show none. */
  projectedSpread: number;
}

export interface SimulationBlock {
  /** Of each run, in major units. */
  revenues: Float64Array;
  counts: Counts;
}

/** A fraction of a second, so that threads share a simulation evenly and a job reports progress. */
const WORK_PER_BLOCK = 4e6;
/** Beliefs count as settled when the gain left is under this share of the opening price. */
const SETTLED = 0.005;

function setUp(solution: Solution, input: SimulationInput, options: SimulationOptions) {
  const { runs, seed, customers } = parseSimulationInput(input);
  const { currency, market, start, feasibility } = solution;
  const policy = postingPolicy(solution);
  const lowestPrice = Math.min(postedBounds(policy).lowest, options.lowestPrice ?? Infinity);
  const required = feasibility.requiredMonitoringCost ?? Infinity;
  const checkedFall =
    Math.min(required, feasibility.robust ? market.monitoringCost : Infinity) * minorPerMajor(currency);
  const stage: Stage = { currency, market, start, policy, customers, seed, lowestPrice, checkedFall };
  const work = measureWork(stage, runs, options.maxWork ?? SIMULATION_LIMITS.work);
  return { stage, runs, work };
}

/** Checks a simulation without playing it, and returns its cost in shoppers who do not wait. */
export function simulationWork(
  solution: Solution,
  input: SimulationInput,
  options: SimulationOptions = {},
): number {
  return setUp(solution, input, options).work.total;
}

/** Finds what strategic shoppers believe. The blocks can then be played anywhere, in any order. */
export function planSimulation(
  solution: Solution,
  input: SimulationInput,
  options: SimulationOptions = {},
): SimulationPlan {
  const { stage, runs, work } = setUp(solution, input, options);
  const { stock, startDay, days } = stage.policy;
  const looksAhead = stage.customers.strategicShare > 0 && stock > 0 && startDay < days;
  const runsPerBlock = Math.ceil(WORK_PER_BLOCK / work.perRun);
  return {
    stage,
    runs,
    runsPerBlock,
    blocks: Math.ceil(runs / runsPerBlock),
    equilibrium: looksAhead ? findEquilibrium(stage, work.search) : null,
    projectedSpread: solution.projection.revenueStdDev,
  };
}

export function simulateBlock(simulation: SimulationPlan, block: number): SimulationBlock {
  const { stage, equilibrium } = simulation;
  const play = createSeason(stage, equilibrium && learnerFor(stage).outlook(equilibrium.beliefs));
  const first = block * simulation.runsPerBlock;
  const revenues = new Float64Array(Math.min(simulation.runsPerBlock, simulation.runs - first));
  const scale = minorPerMajor(stage.currency);
  const counts = noCounts();
  for (let i = 0; i < revenues.length; i++) revenues[i] = play(first + i, counts) / scale;
  return { revenues, counts };
}

export function joinBlocks(simulation: SimulationPlan, blocks: readonly SimulationBlock[]): SimulationBlock {
  if (blocks.length !== simulation.blocks)
    throw new RangeError(`The simulation has ${simulation.blocks} blocks, not ${blocks.length}.`);
  const revenues = new Float64Array(simulation.runs);
  const counts = noCounts();
  blocks.forEach((block, i) => {
    revenues.set(block.revenues, i * simulation.runsPerBlock);
    for (const key of Object.keys(counts) as (keyof Counts)[]) counts[key] += block.counts[key] ?? 0;
  });
  return { revenues, counts };
}

function warningsFor({ stage, runs }: SimulationPlan, counts: Counts, settled: boolean): string[] {
  const warnings = [];
  if (runs === 1) warnings.push('One season shows no spread, so the error given is that of the projection.');
  if (counts.waiters > 0 && leastMonitoringCost(stage.customers) < stage.market.monitoringCost) {
    warnings.push(
      `The plan counts on watching the price costing every shopper at least ${stage.market.monitoringCost} ` +
        `${stage.currency} a day. It costs some of the simulated shoppers less, and they can gain by waiting.`,
    );
  }
  if (!settled) {
    warnings.push(
      'Shoppers did not settle on when to buy: some would still choose otherwise. Treat the result as rough.',
    );
  }
  return warnings;
}

/** `blocks` are all of the simulation's blocks, in order. */
export function summariseSimulation(
  simulation: SimulationPlan,
  blocks: readonly SimulationBlock[],
): SimulationResult {
  const { runs, stage, equilibrium } = simulation;
  const { revenues, counts } = joinBlocks(simulation, blocks);
  const { mean, spread } = meanAndSpread(revenues);
  const revenueStdDev = runs > 1 ? spread : simulation.projectedSpread;
  const { rounds = 0, remainingGain = 0 } = equilibrium ?? {};
  const settled = remainingGain <= SETTLED * stage.policy.openingPrice;
  return {
    format: 1,
    runs,
    meanRevenue: mean,
    standardError: revenueStdDev / Math.sqrt(runs),
    revenueStdDev,
    percentiles: percentilesOf(revenues),
    meanUnits: counts.units / runs,
    sellOutShare: counts.sellOuts / runs,
    waitedShare: counts.unitsAfterWaiting / Math.max(counts.units + (counts.returned ?? 0), 1),
    meanWaiters: counts.waiters / runs,
    customers: counts.customers,
    beliefs:
      rounds > 0 ? { rounds, remainingGain: remainingGain / minorPerMajor(stage.currency), settled } : null,
    warnings: warningsFor(simulation, counts, settled),
  };
}

export function playBlocks(simulation: SimulationPlan): SimulationBlock[] {
  return Array.from({ length: simulation.blocks }, (_, block) => simulateBlock(simulation, block));
}

/** Plays seeded seasons under a solved policy, on this thread. */
export function simulate(
  solution: Solution,
  input: SimulationInput,
  options: SimulationOptions = {},
): SimulationResult {
  const simulation = planSimulation(solution, input, options);
  return summariseSimulation(simulation, playBlocks(simulation));
}
