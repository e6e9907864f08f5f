import {
  type SimulationBlock,
  type SimulationInput,
  type SimulationResult,
  simulationWork,
  type Solution,
} from '@rungs/pricing-core';
import { type Context, perRequest } from '../server/runtime/context.ts';

/** The most that one request may simulate, in shoppers who do not wait. Past it, `simulationRun` starts a job. */
export const REQUEST_WORK = 3e8;
/** Less than this is not worth the messages that sharing it between threads takes. */
const ONE_THREAD_WORK = 1e7;

const allowance = perRequest(() => ({ work: REQUEST_WORK }));

/** Takes the simulation's work from the request's allowance, so that aliases and lists cannot multiply it. */
export function simulateNow(
  context: Context,
  solution: Solution,
  input: SimulationInput,
): Promise<SimulationResult> {
  const left = allowance(context);
  const work = simulationWork(solution, input, { maxWork: left.work });
  left.work -= work;
  return work < ONE_THREAD_WORK
    ? context.solver.run('simulate', solution, input)
    : playInBlocks(context, solution, input);
}

/** Keeps one short block on each thread at a time, so that other calculations wait for a block at most. */
export async function playInBlocks(
  { solver }: Context,
  solution: Solution,
  input: SimulationInput,
  onProgress?: (runs: number) => Promise<void>,
): Promise<SimulationResult> {
  const setup = await solver.run('planSimulation', solution, input);
  const blocks: SimulationBlock[] = [];
  let runs = 0;
  while (blocks.length < setup.blocks) {
    const count = Math.min(solver.threads, setup.blocks - blocks.length);
    const played = await Promise.all(
      Array.from({ length: count }, (_, i) => solver.run('simulateBlock', setup, blocks.length + i)),
    );
    blocks.push(...played);
    for (const block of played) runs += block.revenues.length;
    await onProgress?.(runs);
  }
  return solver.run('summariseSimulation', setup, blocks);
}
