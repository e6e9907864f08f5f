import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { platformOf } from '../src/connections/platforms/index.ts';
import { sendToShop } from '../src/connections/shops/send.ts';
import { runRound } from '../src/connections/sync/run-round.ts';
import { ShopModel } from '../src/connections/testing/shop-model.ts';
import { type ShopifyStandIn, startShopifyStandIn } from '../src/connections/testing/shopify/stand-in.ts';
import { openDemoSeason } from '../src/connections/testing/vendure/demo-season.ts';
import { startVendureShop } from '../src/connections/testing/vendure/vendure-shop.ts';
import { readSettings, startRungs } from '../src/index.ts';
import type { Services } from '../src/server/runtime/context.ts';
import { TEST_ENV } from '../src/testing/client.ts';
import { megabytesOf, type Server, startServer, withBenchServer, withDatabase } from './bench-server.ts';

const { values: flags } = parseArgs({ options: { scale: { type: 'string', default: '1' } } });
const scaled = (count: number): number => Math.round(count * Number(flags.scale));

const SETTINGS = {
  RUNGS_CONNECTIONS_ALLOW_PRIVATE: 'true',
  RUNGS_SECRET_KEY: 'a secret for the benchmark, and no more',
};
const SIZES = ['S', 'M', 'L', 'XL'];
const HISTORY_MILLISECONDS = 59 * 86_400_000;
const IDLE_POLLS = 50;
const VENDURE_SALES = 12;

const secondsSince = (start: number): number => (performance.now() - start) / 1000;
const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** Products in four sizes, and orders of one to three lines, of which one in twenty is partly refunded. */
function modelOf(variantCount: number, orderCount: number): ShopModel {
  const model = new ShopModel();
  const variants = Array.from({ length: variantCount / SIZES.length }, (_, at) =>
    model.addProduct({
      handle: `style-${at}`,
      skus: SIZES.map((size) => `${at}-${size}`),
      price: 80,
      stock: 500,
    }),
  ).flat();
  const start = Date.now() - HISTORY_MILLISECONDS - 3_600_000;
  for (let index = 0; index < orderCount; index++) {
    const at = start + (HISTORY_MILLISECONDS * index) / orderCount;
    const first = (index * 7919) % (variants.length - 2);
    const order = model.buy(
      variants.slice(first, first + 1 + (index % 3)).map((variant) => [variant, 1]),
      { at },
    );
    if (index % 20 === 0) model.refund(order, 1, { restock: index % 40 === 0, at: at + 60_000 });
  }
  return model;
}

async function firstSync(
  server: Server,
  shop: ShopifyStandIn,
): Promise<{ id: string; seconds: number; memory: string }> {
  const start = performance.now();
  const input = { name: 'Bench', ...(await shop.access()) };
  const { id } = (
    (await server.mutate('connectionCreate', input, 'connection { id }')) as { connection: { id: string } }
  ).connection;
  const samples: number[] = [];
  for (let health = 'STARTING'; health === 'STARTING';) {
    await sleep(250);
    const { connection } = (await server.query(`{ connection(id: "${id}") { health lastError } }`)) as {
      connection: { health: string; lastError: string };
    };
    if (connection.health === 'FAILING') throw new Error(connection.lastError);
    health = connection.health;
    samples.push(await megabytesOf(server));
  }
  const halves = [samples.slice(0, (samples.length + 1) >> 1), samples.slice(samples.length >> 1)];
  return {
    id,
    seconds: secondsSince(start),
    memory: halves.map((half) => Math.max(...half).toFixed(0)).join(', '),
  };
}

/** The baseline: the same pages through the same adapter, with nothing stored. */
async function readOnly(services: Services, standIn: ShopifyStandIn): Promise<number> {
  const start = performance.now();
  const { shop: address, ...credentials } = standIn.lastingToken().shopify;
  const { signal } = new AbortController();
  const shop = platformOf({ platform: 'SHOPIFY' })
    .open({ address, credentials, pause: sleep, send: (request) => sendToShop(services, request, signal) })
    .shop({ currency: 'USD', decimals: 2, taxIncluded: false });
  for (let page = await shop.catalog(null); page.next !== null;) page = await shop.catalog(page.next);
  let read = 0;
  for await (const orders of shop.orders(0)) read += orders.length;
  if (read < standIn.model.orders.size) throw new Error('The adapter missed orders.');
  return secondsSince(start);
}

async function idlePoll(services: Services, id: string, { meter }: ShopifyStandIn): Promise<string> {
  const options = { whole: false, signal: new AbortController().signal };
  await runRound(services, id, options);
  const [before, times] = [{ ...meter }, [] as number[]];
  while (times.length < IDLE_POLLS) {
    const start = performance.now();
    await runRound(services, id, options);
    times.push(performance.now() - start);
  }
  const each = (name: 'requests' | 'points'): number => (meter[name] - before[name]) / IDLE_POLLS;
  return `${median(times).toFixed(0)} ms, ${each('requests')} request, ${each('points')} points`;
}

async function measure(variants: number, orders: number): Promise<object> {
  const shop = await startShopifyStandIn(modelOf(variants, orders));
  let row = {};
  await withDatabase(async (DATABASE_URL) => {
    const server = await startServer(DATABASE_URL, SETTINGS);
    const { id, seconds, memory } = await firstSync(server, shop).finally(server.stop);
    // An hour on, when polls have stopped reaching back over the newest orders, and no sweep is due.
    const now = (): Date => new Date(Date.now() + 3_600_000);
    const rungs = await startRungs(readSettings({ ...TEST_ENV, ...SETTINGS, DATABASE_URL }), {
      serve: false,
      work: false,
      now,
    });
    const { services } = rungs;
    await services.prisma.connection.update({ where: { id }, data: { sweptAt: now() } });
    if ((await services.prisma.order.count()) !== orders) throw new Error('Not every order was booked.');
    row = {
      variants,
      orders,
      'first sync, s': Number(seconds.toFixed(1)),
      'reading alone, s': Number((await readOnly(services, shop)).toFixed(1)),
      'peak MB by half': memory,
      'idle poll': await idlePoll(services, id, shop),
    };
    await rungs.stop();
  });
  await shop.stop();
  return row;
}

console.log('From the stand-in for Shopify, unthrottled. It shares the cores with Rungs and PostgreSQL.');
const rows = [];
for (const [variants, orders] of [
  [100, 5000],
  [10_000, 5000],
  [10_000, 50_000],
] as const) {
  rows.push(await measure(Math.max(8, scaled(variants / 4) * 4), scaled(orders)));
}
console.table(rows);

const vendure = await startVendureShop();
await withBenchServer(SETTINGS, async (server) => {
  await openDemoSeason(server, vendure);
  const delays: number[] = [];
  for (let sale = 0; sale < VENDURE_SALES; sale++) {
    await sleep((sale * 370) % 1000);
    const before = await vendure.priceOf('COAT-S');
    await vendure.buy(sale % 2 === 0 ? 'COAT-M' : 'COAT-L', 2);
    const start = performance.now();
    while (secondsSince(start) < 10 && (await vendure.priceOf('COAT-S')) === before) await sleep(50);
    delays.push(secondsSince(start));
  }
  const figures = `median ${median(delays).toFixed(2)} s, longest ${Math.max(...delays).toFixed(2)} s`;
  console.log(
    `From a sale in a real Vendure to its new price, polling every second: ${figures} (${VENDURE_SALES} sales).`,
  );
}).finally(vendure.stop);
