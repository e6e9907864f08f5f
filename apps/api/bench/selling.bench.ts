import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { addKey } from '../src/access/testing/browser.ts';
import { readSettings, startRungs } from '../src/index.ts';
import { DAY, goLive, postedPrice, sell } from '../src/selling/testing/shop.ts';
import { MARKET } from '../src/testing/fixtures.ts';
import { type Server, startServer, withBenchServer } from './bench-server.ts';
import { type Load, mediansOf, quantile, runLoad } from './selling/load.ts';
import { plainSales } from './selling/plain-sales.ts';

const PRODUCTS = 20;
const SALES = 1000;
const SALE_CONNECTIONS = 8;
const THREADS = availableParallelism();
const ENV = { NODE_ENV: 'production', RUNGS_SOLVER_THREADS: String(THREADS) };
const PRICES = 'query ($skus: [String!]!) { prices(skus: $skus) { sku amount currency soldOut } }';
const SALE = `mutation ($input: SaleRecordInput!) {
  saleRecord(input: $input) { sale { id unitPrice } userErrors { code } } }`;

const rows: Record<string, string>[] = [];
const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(0)}%`;

function addRate(what: string, [rungs, baseline]: [number, number], name: string, target: string): void {
  const [Rungs, Baseline] = [`${rungs.toFixed(0)}/s`, `${baseline.toFixed(0)}/s, ${name}`];
  rows.push({ what, Rungs, Baseline, Ratio: percent(rungs, baseline), Target: target });
}

async function addProducts(server: Server, name: string, stock: number, policy: object): Promise<string[]> {
  const skus = Array.from({ length: PRODUCTS }, (_, index) => `${name}-${index}`);
  const market = { stock, arrivalsPerDay: stock, monitoringCost: 1 };
  const startsAt = new Date(Date.now() - (MARKET.days / 2) * DAY).toISOString();
  for (const sku of skus) await goLive(server, { startsAt, policy, market, product: { sku, stock } });
  return skus;
}

async function throughput(reads: Load): Promise<void> {
  const bare = fork(new URL('./selling/bare-apollo.ts', import.meta.url), {
    env: { ...process.env, ...ENV },
  });
  const [url] = (await once(bare, 'message')) as [string];
  const rate = async (load: Load): Promise<number> => (await runLoad(load)).perSecond;
  const rates = await mediansOf(
    () => rate(reads),
    () => rate({ ...reads, url }),
  );
  bare.disconnect();
  addRate('prices, 20 SKUs', rates, 'bare Apollo', '120% or more');
}

async function latency(server: Server, reads: Load): Promise<void> {
  const p99 = async (): Promise<number> => (await runLoad({ ...reads, connections: 4 })).p99;
  const whileSolving = async (): Promise<number> => {
    const run = { solving: true };
    const solvers = Array.from({ length: THREADS + 1 }, async () => {
      while (run.solving) {
        // Another market each time, so that no answer can be remembered.
        const input = { market: { ...MARKET, stock: 300, arrivalsPerDay: 300 + Math.random() } };
        await server.query('query ($input: EvaluateInput!) { evaluate(input: $input) { kind } }', { input });
      }
    });
    const result = await p99().finally(() => (run.solving = false));
    await Promise.all(solvers);
    return result;
  };
  const [busy, idle] = await mediansOf(whileSolving, p99);
  rows.push({
    what: 'prices p99 while solving',
    Rungs: `${busy.toFixed(1)} ms`,
    Baseline: `${idle.toFixed(1)} ms, idle`,
    Ratio: percent(busy, idle),
    Target: '300% or less',
  });
}

async function freshness(server: Server, databaseUrl: string, skus: string[]): Promise<void> {
  const other = await startServer(databaseUrl, ENV);
  const soldOut = async (at: Server, sku: string): Promise<boolean> =>
    ((await postedPrice(at, sku, 'soldOut')) as { soldOut: boolean }).soldOut;
  const delays: number[] = [];
  for (const sku of skus) {
    await Promise.all([soldOut(server, sku), soldOut(other, sku)]);
    await sell(server, sku, 100);
    const sold = performance.now();
    const here = soldOut(server, sku);
    while (!(await soldOut(other, sku))) await sleep(1);
    delays.push(performance.now() - sold);
    if (!(await here)) throw new Error('The process that took a sale did not show it.');
  }
  await other.stop();
  const Rungs = `${quantile(delays, 0.99).toFixed(0)} ms at worst`;
  rows.push({
    what: 'a sale shows on another process',
    Rungs,
    Baseline: '',
    Ratio: '',
    Target: 'within 1 s',
  });
}

async function sales(server: Server, databaseUrl: string, url: string): Promise<void> {
  const skus = await addProducts(server, 'SALE', 10_000, { kind: 'GUARANTEED' });
  const { secret: key } = await addKey(server, 'CHECKOUT');
  const settings = readSettings({ DATABASE_URL: databaseUrl, RUNGS_LOG_LEVEL: 'error' });
  const direct = await startRungs(settings, { serve: false, work: false });
  for (const products of [PRODUCTS, 1]) {
    const order = Array.from({ length: SALES }, (_, index) => skus[index % products] ?? '');
    let next = 0;
    const body = (): string => {
      const input = { sku: order[next++ % SALES], idempotencyKey: randomUUID() };
      return JSON.stringify({ query: SALE, variables: { input } });
    };
    const load = {
      url,
      key,
      body,
      expected: 'unitPrice',
      connections: SALE_CONNECTIONS,
      until: { amount: SALES },
    };
    const rates = await mediansOf(
      async () => (await runLoad(load)).perSecond,
      () => plainSales(direct.services, order, SALE_CONNECTIONS),
    );
    addRate(
      `saleRecord, ${products} SKU${products > 1 ? 's' : ''}`,
      rates,
      'plain pg',
      products > 1 ? '80% or more' : '',
    );
  }
  await direct.stop();
}

async function firstSolve(server: Server): Promise<void> {
  const time = async (arrivalsPerDay: number): Promise<number> => {
    const input = {
      market: { ...MARKET, stock: 100, days: 60, arrivalsPerDay },
      rules: { priceEndings: ['0.99'] },
    };
    const started = performance.now();
    await server.query('query ($input: EvaluateInput!) { evaluate(input: $input) { kind } }', { input });
    return performance.now() - started;
  };
  const first = await time(5);
  const later: number[] = [];
  while (later.length < 20) later.push(await time(5.01 + later.length / 100));
  const warm = quantile(later.slice(10), 0.5);
  rows.push({
    what: 'first solve, 5 s after start',
    Rungs: `${first.toFixed(0)} ms`,
    Baseline: `${warm.toFixed(0)} ms, warm`,
    Ratio: percent(first, warm),
    Target: '200% or less',
  });
}

await withBenchServer(ENV, async (server, databaseUrl) => {
  await firstSolve(server);
  const url = `${server.url}/graphql`;
  const skus = await addProducts(server, 'SKU', 100, { kind: 'PACED_LADDER' });
  const { secret: key } = await addKey(server, 'STOREFRONT');
  const body = JSON.stringify({ query: PRICES, variables: { skus } });
  const reads = { url, key, body, expected: 'SKU-19', connections: 16, until: { duration: 3 } };
  await throughput(reads);
  await latency(server, reads);
  await freshness(server, databaseUrl, skus);
  await sales(server, databaseUrl, url);
});
console.table(Object.fromEntries(rows.map(({ what = '', ...row }) => [what, row])));
