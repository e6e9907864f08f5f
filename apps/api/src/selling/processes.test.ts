import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openDatabase, startEmbedded } from '@rungs/db';
import { temporaryFolder } from '@rungs/db/testing';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { addProduct } from '../testing/fixtures.ts';
import { type SpawnedServer, spawnServer } from '../testing/process.ts';
import { amountOf, cents, codesOf, goLive, keyed, postedPrice, productOf, SALE } from './testing/shop.ts';

const patiently = { timeout: 90_000, interval: 50 };
const cleanup = new AsyncDisposableStack();
const servers: SpawnedServer[] = [];
let pidFile: string;
let databaseUrl: string;

const spawn = () => spawnServer({ DATABASE_URL: databaseUrl }, ['serve']);

beforeAll(async () => {
  const folder = cleanup.use(temporaryFolder()).path;
  databaseUrl = cleanup.adopt(await startEmbedded(folder), (database) => database.stop()).url;
  pidFile = path.join(folder, 'postgres', 'data', 'postmaster.pid');
  servers.push(...(await Promise.all([spawn(), spawn()])));
  cleanup.defer(async () => void (await Promise.all(servers.map((server) => server.kill('SIGKILL')))));
});
afterAll(() => cleanup.disposeAsync());

async function storedSales(sku: string) {
  const database = openDatabase(databaseUrl);
  const sales = database.prisma.sale.findMany({ where: { product: { sku } }, orderBy: { serial: 'asc' } });
  return sales.finally(() => database.close());
}

function guaranteed(stock: number) {
  const market = { stock, arrivalsPerDay: stock };
  const startsAt = new Date(Date.now() - 60_000).toISOString();
  return goLive(servers[0]!, { startsAt, market, product: { stock }, policy: { kind: 'GUARANTEED' } });
}

it('sells exactly 100 units to 500 buyers at once, each at its rung', async () => {
  const { sku } = await guaranteed(100);
  expect(await postedPrice(servers[1]!, sku, 'soldOut')).toEqual({ soldOut: false });
  const answers = await Promise.all(
    Array.from({ length: 500 }, (_, buyer) =>
      servers[buyer % 2]!.attempt('saleRecord', keyed({ sku }), SALE),
    ),
  );
  expect(answers.flatMap(codesOf)).toEqual(Array(400).fill('OUT_OF_STOCK'));

  const product = await productOf(
    servers[1]!,
    sku,
    'stock liveLadder { policy { rungs { fromStock toStock price } } }',
  );
  const due = product.liveLadder.policy.rungs.flatMap(({ fromStock, toStock, price }) =>
    Array(fromStock - toStock + 1).fill(cents(price)),
  );
  const charged = new Map(answers.flatMap(({ sale }) => (sale ? [[sale.id, cents(sale.unitPrice)]] : [])));
  const inOrder = (await storedSales(sku)).map(({ id }) => charged.get(id));
  expect(inOrder).toEqual(due);
  expect(inOrder).toEqual(inOrder.toSorted((left, right) => left - right));
  expect(product.stock).toBe(0);
  for (const server of servers) {
    await expect.poll(() => postedPrice(server, sku, 'soldOut'), patiently).toEqual({ soldOut: true });
  }
});

it('sells carts that name the same products in opposite orders, and twins of one key once', async () => {
  const lines = [{ sku: await addProduct(servers[0]!) }, { sku: await addProduct(servers[0]!) }];
  const carts = Array.from({ length: 20 }, (_, cart) =>
    keyed({ lines: cart % 2 ? lines : lines.toReversed() }),
  );
  const answers = await Promise.all(
    servers.map((server) =>
      Promise.all(carts.map((cart) => server.mutate('cartCheckout', cart, 'cart { id }'))),
    ),
  );
  expect(answers[0]).toEqual(answers[1]);
  for (const { sku } of lines) expect(await storedSales(sku)).toHaveLength(20);
});

async function killApi() {
  await servers[0]!.kill('SIGKILL');
  servers[0] = await spawn();
}

async function killPostgres() {
  const pid = () => Number(fs.readFileSync(pidFile, 'utf8').split('\n')[0]);
  const killed = pid();
  process.kill(killed, 'SIGKILL');
  await vi.waitFor(() => expect(pid()).not.toBe(killed), patiently);
}

it.each([
  ['an API process', killApi],
  ['PostgreSQL', killPostgres],
])('has every acknowledged sale once after kill -9 of %s under load', async (_name, kill) => {
  const { sku } = await guaranteed(5000);
  const acknowledged = new Map<string, number>();
  const load = { running: true, failures: 0 };
  // As a checkout should: it repeats a request whose outcome it does not know, with the same key.
  const buyers = Array.from({ length: 8 }, async (_, buyer) => {
    while (load.running) {
      const input = keyed({ sku });
      const buy = () =>
        servers[buyer % 2]!.mutate('saleRecord', input, SALE).catch((error) => {
          load.failures++;
          throw error;
        });
      const { sale } = await vi.waitFor(buy, patiently);
      acknowledged.set(sale.id, cents(sale.unitPrice));
      // The buyers of a process that lives on would otherwise take the CPU that the other needs to start.
      if (load.failures > 0) await sleep(300);
    }
  });
  await vi.waitUntil(() => acknowledged.size >= 30, patiently);
  await kill();
  const before = acknowledged.size;
  await vi.waitUntil(() => acknowledged.size >= before + 30, patiently);
  load.running = false;
  await Promise.all(buyers);

  expect(load.failures).toBeGreaterThan(0);
  const stored = await storedSales(sku);
  expect(new Map(stored.map(({ id, unitPrice }) => [id, Number(unitPrice)]))).toEqual(acknowledged);
  const prices = stored.map(({ unitPrice }) => Number(unitPrice));
  expect(prices).toEqual(prices.toSorted((left, right) => left - right));
  const product = await productOf(servers[0]!, sku, 'stock postedPrice { amount }');
  expect(product.stock).toBe(5000 - stored.length);
  expect(cents(product.postedPrice.amount)).toBeGreaterThanOrEqual(prices.at(-1)!);
  for (const server of servers) {
    await expect.poll(() => amountOf(server, sku), patiently).toBe(product.postedPrice.amount);
  }
});
