import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { addKey } from '../src/access/testing/browser.ts';
import { type Server, withBenchServer } from './bench-server.ts';
import { type Load, mediansOf, runLoad } from './selling/load.ts';
import { DOUBT, marketOf, midSeason, RULES } from './selling/mid-season.ts';
import { pricesBody, READING } from './selling/price-reads.ts';
import { percent, printRows, rateRow, type Row } from './selling/rows.ts';

const THREADS = availableParallelism();
const ENV = { NODE_ENV: 'production', RUNGS_SOLVER_THREADS: String(THREADS) };

async function throughput(reads: Load, skus: string[]): Promise<Row[]> {
  const bare = fork(new URL('./selling/bare-apollo.ts', import.meta.url), skus, {
    env: { ...process.env, ...ENV },
  });
  const [url] = (await once(bare, 'message')) as [string];
  const rate = (load: Load) => async (): Promise<number> => (await runLoad(load)).perSecond;
  const [rungs, constants] = await mediansOf(rate(reads), rate({ ...reads, url }));
  bare.disconnect();
  return [rateRow('prices, 20 SKUs', rungs, [constants, 'bare Apollo'], '120% or more')];
}

async function latency(server: Server, reads: Load): Promise<Row[]> {
  const p99 = async (): Promise<number> => (await runLoad({ ...reads, connections: 4 })).p99;
  const whileSolving = async (): Promise<number> => {
    const run = { solving: true };
    const solvers = Array.from({ length: THREADS + 1 }, async () => {
      while (run.solving) {
        const input = { market: { ...marketOf(100, Math.random()), ...DOUBT }, rules: RULES };
        await server.query('query ($input: EvaluateInput!) { evaluate(input: $input) { kind } }', { input });
      }
    });
    const result = await p99().finally(() => (run.solving = false));
    await Promise.all(solvers);
    return result;
  };
  const [busy, idle] = await mediansOf(whileSolving, p99);
  const [Rungs, Baseline] = [`${busy.toFixed(1)} ms`, `${idle.toFixed(1)} ms, idle`];
  return [{ what: 'p99 while solving', Rungs, Baseline, Ratio: percent(busy, idle), Target: '300% or less' }];
}

await withBenchServer(ENV, async (server, databaseUrl) => {
  const skus = await midSeason(databaseUrl);
  const { secret: key } = await addKey(server, 'STOREFRONT');
  const reads = { ...READING, url: `${server.url}/graphql`, key, body: pricesBody(skus) };
  await printRows({ rate: () => throughput(reads, skus), latency: () => latency(server, reads) });
});
