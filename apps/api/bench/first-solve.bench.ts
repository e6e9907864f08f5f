import { setTimeout as sleep } from 'node:timers/promises';
import { addProduct, addScenario } from '../src/testing/fixtures.ts';
import { type Server, startServer, withDatabase } from './bench-server.ts';
import { quantile } from './selling/load.ts';
import { DOUBT, marketOf, RULES } from './selling/mid-season.ts';
import { percent, printRows, type Row } from './selling/rows.ts';

const STARTS = 3;
const LATER_SOLVES = 16;
/** Less than anyone takes to sign in and fill in a scenario. */
const PAUSE_SECONDS = 4;
const LADDER = 'ladder { policy { rungs { fromStock price } projection { expectedRevenue } } }';

/** What the workbench does on saving: a scenario is stored and solved. */
async function saveAndSolve(server: Server, sku: string, market: object): Promise<number> {
  const started = performance.now();
  const { scenarioId } = await addScenario(server, { sku, market, rules: RULES });
  await server.mutate('ladderRecompute', { scenarioId }, LADDER);
  return performance.now() - started;
}

async function firstSolve(databaseUrl: string, name: string, kind: object, pause: number): Promise<Row[]> {
  const firsts: number[] = [];
  const warm: number[] = [];
  while (firsts.length < STARTS) {
    const server = await startServer(databaseUrl);
    const sku = await addProduct(server, { stock: 100 });
    await sleep(1000 * pause);
    const time = (): Promise<number> =>
      saveAndSolve(server, sku, { ...marketOf(100, Math.random()), ...kind });
    firsts.push(await time());
    const later: number[] = [];
    while (later.length < LATER_SOLVES) later.push(await time());
    warm.push(...later.slice(LATER_SOLVES / 2));
    await server.stop();
  }
  const [first, usual] = [quantile(firsts, 0.5), quantile(warm, 0.5)];
  const [Rungs, Baseline] = [`${first.toFixed(0)} ms`, `${usual.toFixed(0)} ms, warm`];
  const what = `first solve ${name}, ${pause} s after start`;
  return [{ what, Rungs, Baseline, Ratio: percent(first, usual), Target: '200% or less' }];
}

await withDatabase((databaseUrl) =>
  printRows({
    rules: () => firstSolve(databaseUrl, 'with rules', {}, PAUSE_SECONDS),
    doubt: () => firstSolve(databaseUrl, 'with doubt and rules', DOUBT, PAUSE_SECONDS),
    'at-once': () => firstSolve(databaseUrl, 'with rules', {}, 0),
  }),
);
