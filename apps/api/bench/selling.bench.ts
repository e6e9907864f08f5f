import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { addKey } from '../src/access/testing/browser.ts';
import { readSettings, startRungs } from '../src/index.ts';
import { adjust, postedPrice, sell } from '../src/selling/testing/shop.ts';
import { addProduct } from '../src/testing/fixtures.ts';
import { type Server, startServer, withBenchServer } from './bench-server.ts';
import { mediansOf, quantile, runLoad } from './selling/load.ts';
import { midSeason } from './selling/mid-season.ts';
import { plainSales } from './selling/plain-sales.ts';
import { printRows, rateRow, type Row } from './selling/rows.ts';

/** Of each product or style. Enough for the sales of one round, which are then restocked. */
const STOCK = 2000;
const SALES = 1000;
const WARM_UP_ROUNDS = 3;
const BUYERS = 8;
const ENV = { NODE_ENV: 'production' };
const SALE = `mutation ($input: SaleRecordInput!) {
  saleRecord(input: $input) { sale { id unitPrice } userErrors { code } } }`;

async function freshness(server: Server, databaseUrl: string): Promise<Row[]> {
  const other = await startServer(databaseUrl, ENV);
  const soldOut = async (at: Server, sku: string): Promise<boolean> =>
    ((await postedPrice(at, sku, 'soldOut')) as { soldOut: boolean }).soldOut;
  const delays: number[] = [];
  while (delays.length < 20) {
    const sku = await addProduct(server, { stock: 1 });
    await Promise.all([soldOut(server, sku), soldOut(other, sku)]);
    await sell(server, sku);
    const sold = performance.now();
    const here = soldOut(server, sku);
    while (!(await soldOut(other, sku))) await sleep(1);
    delays.push(performance.now() - sold);
    if (!(await here)) throw new Error('The process that took a sale did not show it.');
  }
  await other.stop();
  const Rungs = `${quantile(delays, 0.99).toFixed(0)} ms at worst`;
  return [{ what: 'a sale shows on another process', Rungs, Target: 'within 1 s' }];
}

async function sales(
  server: Server,
  databaseUrl: string,
  skus: readonly string[],
  target?: string,
): Promise<Row[]> {
  const { secret: key } = await addKey(server, 'CHECKOUT');
  const settings = readSettings({ DATABASE_URL: databaseUrl, RUNGS_LOG_LEVEL: 'error' });
  const direct = await startRungs(settings, { serve: false, work: false });
  const { pool } = direct.services;
  // In steps of seven, so that the sizes of a style are not bought in a row.
  const order = Array.from({ length: SALES }, (_, index) => skus[(7 * index) % skus.length] ?? '');
  const round = async (run: () => Promise<number>): Promise<number> => {
    const rate = await run();
    for (const sku of skus) await adjust(server, sku, SALES / skus.length);
    return rate;
  };

  let next = 0;
  const body = (): string => {
    const input = { sku: order[next++ % SALES], idempotencyKey: randomUUID() };
    return JSON.stringify({ query: SALE, variables: { input } });
  };
  const load = { url: `${server.url}/graphql`, key, body, expected: 'unitPrice', connections: BUYERS };
  const throughApi = (): Promise<number> =>
    round(async () => (await runLoad({ ...load, until: { amount: SALES } })).perSecond);
  const plain = (together: number): Promise<number> =>
    round(() => plainSales(direct.services, { skus: order, together, connections: BUYERS / together }));
  const notifying = (verb: string): Promise<unknown> =>
    pool.query(`ALTER TABLE "Product" ${verb} TRIGGER "Product_announce_update"`);

  for (let warm = 0; warm < WARM_UP_ROUNDS; warm++) await throughApi();
  const [rungs, alone, gathered] = await mediansOf(
    throughApi,
    () => notifying('DISABLE').then(() => plain(1).finally(() => notifying('ENABLE'))),
    // Of those who buy one thing after another, about half are at the till at any moment.
    () => plain(BUYERS / 2),
  );
  await direct.stop();
  const what = `saleRecord, ${skus.length} SKU${skus.length > 1 ? 's' : ''}`;
  return [
    rateRow(what, rungs, [alone, 'pg, a transaction each, no NOTIFY'], target),
    rateRow(`${what}, both gathered`, rungs, [gathered, `pg, ${BUYERS / 2} sales a transaction`], target),
  ];
}

await withBenchServer(ENV, async (server, databaseUrl) => {
  const skus = await midSeason(databaseUrl, STOCK);
  await printRows({
    spread: () => sales(server, databaseUrl, skus, '80% or more'),
    rush: () => sales(server, databaseUrl, skus.slice(-2, -1)),
    freshness: () => freshness(server, databaseUrl),
  });
});
