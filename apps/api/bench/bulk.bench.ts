import { parseArgs } from 'node:util';
import { openDatabase, type PrismaClient } from '@rungs/db';
import { parseEvaluateInput, type ParsedInput } from '@rungs/pricing-core';
import { storedPlan } from '../src/planning/scenarios/plan.ts';
import { withBenchServer } from './bench-server.ts';
import { directRate, ON_TWO_THREADS, recomputeAll } from './bulk/recompute-all.ts';
import { RULES } from './selling/mid-season.ts';

const { values } = parseArgs({ options: { scenarios: { type: 'string', default: '10000' } }, strict: false });
const LARGE = Number(values.scenarios);
const SMALL = Math.ceil(LARGE / 10);
// Prisma would split a very large insert into queries that overlap on a connection, which pg deprecates.
const INSERT_ROWS = 1000;

/** From 2.5 to 10 arrivals a unit, so that some stocks are scarce and some are not. */
function inputAt(index: number): ParsedInput {
  const stock = 20 + ((index * 67) % 181);
  const typical = 40 + (index % 97);
  const curves = [
    { exponential: { mean: typical } },
    { logit: { midpoint: typical, spread: typical / 5 } },
    { lognormal: { median: typical, sigma: 0.45 } },
  ];
  const arrivalsPerDay = stock / ([4, 8, 16, 6, 12][index % 5] ?? 1);
  return parseEvaluateInput({
    market: { stock, days: 40, arrivalsPerDay, curve: curves[index % curves.length] },
    rules: RULES,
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

const direct = await directRate(Array.from({ length: SMALL }, (_, index) => [inputAt(index), {}]));
await withBenchServer(ON_TWO_THREADS, async (server, databaseUrl) => {
  const database = openDatabase(databaseUrl);
  await addScenarios(database.prisma, 0, SMALL);
  await recomputeAll(server, database.prisma);
  const small = await recomputeAll(server, database.prisma);
  await addScenarios(database.prisma, SMALL, LARGE);
  const large = await recomputeAll(server, database.prisma);
  await database.close();

  const rate = LARGE / large.seconds;
  console.table({
    [`${LARGE} scenarios`]: {
      measured: `${large.seconds.toFixed(0)} s`,
      baseline: `${(LARGE / direct).toFixed(0)} s direct`,
      target: '120 s for 10,000',
    },
    'Share of the direct rate': {
      measured: `${((100 * rate) / direct).toFixed(0)}%`,
      baseline: `${direct.toFixed(1)} a second`,
      target: '90% or more',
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
