import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { openDatabase, type PrismaClient } from '@rungs/db';
import { parseEvaluateInput, type ParsedInput } from '@rungs/pricing-core';
import { readSettings } from '../src/index.ts';
import { storedPlan } from '../src/planning/scenarios/plan.ts';
import { Solver } from '../src/server/runtime/solver.ts';
import { megabytesOf, withBenchServer } from './bench-server.ts';

const { values } = parseArgs({ options: { scenarios: { type: 'string', default: '10000' } }, strict: false });
const LARGE = Number(values.scenarios);
const SMALL = Math.ceil(LARGE / 10);
const THREADS = 2;
// Prisma would split a very large insert into queries that overlap on a connection, which pg deprecates.
const INSERT_ROWS = 1000;

function inputAt(index: number): ParsedInput {
  const stock = 20 + ((index * 67) % 181);
  const typical = 40 + (index % 97);
  const curves = [
    { exponential: { mean: typical } },
    { logit: { midpoint: typical, spread: typical / 5 } },
    { lognormal: { median: typical, sigma: 0.45 } },
  ];
  return parseEvaluateInput({
    market: { stock, days: 40, arrivalsPerDay: stock / 4, curve: curves[index % curves.length] },
  });
}

async function addScenarios(prisma: PrismaClient, from: number, to: number): Promise<void> {
  for (let first = from; first < to; first += INSERT_ROWS) {
    const ids = Array.from({ length: Math.min(INSERT_ROWS, to - first) }, (_, offset) =>
      String(first + offset),
    );
    await prisma.product.createMany({ data: ids.map((id) => ({ id, sku: id, title: id, currency: 'USD' })) });
    await prisma.scenario.createMany({
      data: ids.map((id) => ({
        productId: id,
        name: 'Season',
        startsAt: new Date(),
        plan: storedPlan(inputAt(Number(id))),
      })),
    });
  }
}

/** The same inputs on the same number of threads, with no database and no queue. */
async function directRate(): Promise<number> {
  const solver = Solver.start(readSettings({ RUNGS_SOLVER_THREADS: String(THREADS) }));
  const solveAll = async (count: number): Promise<void> => {
    let next = 0;
    const lane = async (): Promise<void> => {
      while (next < count) await solver.run('solve', inputAt(next++));
    };
    await Promise.all(Array.from({ length: THREADS + 1 }, lane));
  };
  await solveAll(SMALL / 5);
  const started = performance.now();
  await solveAll(SMALL);
  const seconds = (performance.now() - started) / 1000;
  await solver.stop();
  return SMALL / seconds;
}

const direct = await directRate();
await withBenchServer({ RUNGS_SOLVER_THREADS: String(THREADS) }, async (server, databaseUrl) => {
  const database = openDatabase(databaseUrl);
  async function recomputeAll(): Promise<{ seconds: number; megabytes: number }> {
    const started = performance.now();
    await server.mutate('ladderBulkRecompute', {});
    let megabytes = 0;
    for (let polls = 0; (await database.prisma.job.count({ where: { finishedAt: null } })) > 0; polls++) {
      if (polls % 10 === 0) megabytes = Math.max(megabytes, await megabytesOf(server));
      await sleep(200);
    }
    const failed = await database.prisma.jobItem.findFirst({ where: { state: { not: 'SUCCEEDED' } } });
    if (failed) throw new Error(`${failed.label}: ${failed.message ?? failed.state}`);
    return { seconds: (performance.now() - started) / 1000, megabytes };
  }

  await addScenarios(database.prisma, 0, SMALL);
  await recomputeAll();
  const small = await recomputeAll();
  await addScenarios(database.prisma, SMALL, LARGE);
  const large = await recomputeAll();
  await database.close();

  const rate = LARGE / large.seconds;
  console.table({
    [`${LARGE} scenarios`]: {
      measured: `${large.seconds.toFixed(0)} s`,
      baseline: `${(LARGE / direct).toFixed(0)} s direct`,
      target: '600 s for 10,000',
    },
    'Share of the direct rate': {
      measured: `${((100 * rate) / direct).toFixed(0)}%`,
      baseline: `${direct.toFixed(1)} a second`,
      target: '70% or more',
    },
    'Ten times the scenarios': {
      measured: `${(large.seconds / small.seconds).toFixed(1)} times as long`,
      baseline: `${small.seconds.toFixed(1)} s for ${SMALL}`,
      target: '12 times at most',
    },
    'Peak memory': {
      measured: `${large.megabytes.toFixed(0)} MB`,
      baseline: `${small.megabytes.toFixed(0)} MB for ${SMALL}`,
      target: 'flat',
    },
  });
});
