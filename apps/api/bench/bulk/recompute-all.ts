import { setTimeout as sleep } from 'node:timers/promises';
import type { PrismaClient } from '@rungs/db';
import type { EvaluateInput, SolveOptions } from '@rungs/pricing-core';
import { readSettings } from '../../src/index.ts';
import { Solver } from '../../src/server/runtime/solver.ts';
import { megabytesOf, type Server } from '../bench-server.ts';

const THREADS = 2;
export const ON_TWO_THREADS = { RUNGS_SOLVER_THREADS: String(THREADS) };

/** Runs `ladderBulkRecompute` over every scenario, and fails unless each succeeds. */
export async function recomputeAll(
  server: Server,
  prisma: PrismaClient,
  input: object = {},
): Promise<{ seconds: number; megabytes: number }> {
  const started = performance.now();
  await server.mutate('ladderBulkRecompute', input);
  let megabytes = 0;
  for (let polls = 0; (await prisma.job.count({ where: { finishedAt: null } })) > 0; polls++) {
    if (polls % 10 === 0) megabytes = Math.max(megabytes, await megabytesOf(server));
    await sleep(200);
  }
  const failed = await prisma.jobItem.findFirst({ where: { state: { not: 'SUCCEEDED' } } });
  if (failed) throw new Error(`${failed.label}: ${failed.message ?? failed.state}`);
  return { seconds: (performance.now() - started) / 1000, megabytes };
}

/** Solves a second on the same number of threads, once warm, with no database and no queue. */
export async function directRate(requests: [EvaluateInput, SolveOptions][]): Promise<number> {
  const solver = Solver.start(readSettings(ON_TWO_THREADS));
  const solveAll = async (left: typeof requests): Promise<void> => {
    const lane = async (): Promise<void> => {
      for (let next; (next = left.pop());) await solver.run('solve', ...next);
    };
    await Promise.all(Array.from({ length: 2 * THREADS }, lane));
  };
  await solveAll(requests.slice(0, requests.length / 4));
  const started = performance.now();
  await solveAll([...requests]);
  const seconds = (performance.now() - started) / 1000;
  await solver.stop();
  return requests.length / seconds;
}
