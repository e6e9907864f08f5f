import { openDatabase } from '@rungs/db';
import { createTestDatabase } from '@rungs/db/testing';
import { createClient } from 'graphql-ws';
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import WebSocket from 'ws';
import { ADMIN_KEY } from '../testing/client.ts';
import { MARKET } from '../testing/fixtures.ts';
import { type SpawnedServer, spawnServer } from '../testing/process.ts';
import { startReceiver } from '../webhooks/testing/receiver.ts';
import { cents, codesOf, customLadder, keyed, SALE } from './testing/shop.ts';
import { amountsOf, liveStyle } from './testing/styles.ts';

const patiently = { timeout: 90_000, interval: 100 };
let servers: SpawnedServer[];
let databaseUrl: string;

beforeAll(async () => {
  const database = await createTestDatabase();
  databaseUrl = database.url;
  servers = await Promise.all(
    [0, 1].map(() => spawnServer({ DATABASE_URL: databaseUrl, RUNGS_WEBHOOKS_ALLOW_PRIVATE: 'true' })),
  );
  return async () => {
    await Promise.all(servers.map((server) => server.kill()));
    await database.drop();
  };
});

function listen(server: SpawnedServer, field: string, skus: string[]) {
  const client = createClient({
    url: `${server.url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { authorization: `Bearer ${ADMIN_KEY}` },
  });
  onTestFinished(() => client.dispose());
  const heard: any[] = [];
  const query = `subscription($skus: [String!]!) { ${field}(skus: $skus, sendCurrent: true) { sku amount } }`;
  client.subscribe(
    { query, variables: { skus } },
    { next: ({ data }) => heard.push(data![field]), error() {}, complete() {} },
  );
  return heard;
}

/** As a checkout should, it repeats a request that found the style busy, with the same key. */
function buy(server: SpawnedServer, sku: string) {
  const input = keyed({ sku });
  return vi.waitFor(() => server.attempt('saleRecord', input, SALE), patiently);
}

/** A dollar more with every `step` units. */
function climbing(stock: number, step: number) {
  const rungs = Array.from({ length: stock / step }, (_, rung) => [stock - rung * step, `${100 + rung}.00`]);
  const startsAt = new Date(Date.now() - 60_000).toISOString();
  return { startsAt, market: { ...MARKET, stock }, policy: customLadder(Object.fromEntries(rungs)) };
}

it('never shows two prices for a style during a rush on two processes', async () => {
  const { skus } = await liveStyle(servers[0]!, climbing(60, 5), [10, 30, 20]);
  const { url, received } = await startReceiver();
  const { endpoint } = await servers[0]!.mutate(
    'webhookEndpointCreate',
    { url, eventTypes: ['PRICE_CHANGED'] },
    'endpoint { id }',
  );
  const singly = listen(servers[0]!, 'priceChanged', skus);
  const inLists = listen(servers[1]!, 'pricesChanged', skus);
  await expect.poll(() => [singly.length, inLists.length], patiently).toEqual([3, 1]);

  const rush = { on: true };
  const reads: string[][] = [];
  const readers = [...servers, ...servers].map(async (server, reader) => {
    // Overlapping pairs, so that the cache is asked for a style in pieces.
    while (rush.on) reads.push(await amountsOf(server, reader < 2 ? skus : skus.slice(reader - 2, reader)));
  });
  const answers = await Promise.all(
    Array.from({ length: 120 }, (_, buyer) => buy(servers[buyer % 2]!, skus[buyer % 3]!)),
  );
  rush.on = false;
  await Promise.all(readers);

  expect(answers.flatMap(codesOf)).toEqual(Array(60).fill('OUT_OF_STOCK'));
  const charged = answers
    .flatMap(({ sale }) => (sale ? cents(sale.unitPrice) : []))
    .sort((left, right) => left - right);
  expect(charged).toEqual(Array.from({ length: 60 }, (_, unit) => 100 * (100 + Math.floor(unit / 5))));
  expect(new Set(reads.flat()).size).toBeGreaterThan(2);
  expect(reads.filter((amounts) => new Set(amounts).size > 1)).toEqual([]);

  const lastOf = (prices: any[]) =>
    Object.values(Object.fromEntries(prices.map(({ sku, amount }) => [sku, amount])));
  await expect
    .poll(() => [lastOf(singly), lastOf(inLists.flat())], patiently)
    .toEqual([0, 1].map(() => Array(3).fill('111.00')));
  for (let count = 1; count <= inLists.length; count++) {
    expect(new Set(lastOf(inLists.slice(0, count).flat())).size).toBe(1);
  }
  // One by one, every size hears of a price before any hears of the next.
  for (const [amount, prices] of Map.groupBy(singly, (price) => price.amount)) {
    expect(new Set(prices.map(({ sku }) => sku)).size, amount).toBe(3);
  }
  const amounts = singly.map(({ amount }) => amount);
  expect(amounts).toEqual(amounts.toSorted());

  await expect.poll(() => received.length, patiently).toBe(3 * 11);
  await servers[0]!.mutate('webhookEndpointDelete', { endpointId: endpoint.id });
  const events = received
    .map(({ body }) => JSON.parse(body).data)
    .sort((left, right) => left.sequence - right.sequence);
  const [first, ...others] = skus.map((sku) =>
    events.filter((event) => event.sku === sku).map(({ amount, at }) => [amount, at]),
  );
  expect(others).toEqual([first, first]);
});

it('keeps one price while sizes join and leave during a rush', async () => {
  const { skus, style } = await liveStyle(servers[0]!, climbing(60, 1), [20, 20, 20]);
  const joiners = [0, 1, 2, 3].map((index) => `${style}-late-${index}`);
  const buyers = [0, 1, 2, 3].map(async (buyer) => {
    for (let sale = 0; sale < 8; sale++) {
      await buy(servers[buyer % 2]!, skus[1 + (sale % 2)]!);
    }
  });
  const moves = joiners.map((sku, index) =>
    servers[index % 2]!.mutate('productUpsert', { sku, style, stock: 0 }),
  );
  await Promise.all([
    ...buyers,
    ...moves,
    servers[1]!.mutate('productUpsert', { sku: skus[0], style: null }),
  ]);
  const members = [...skus.slice(1), ...joiners];
  for (const server of servers) {
    await expect.poll(() => amountsOf(server, members), patiently).toEqual(members.map(() => '152.00'));
  }
  const database = openDatabase(databaseUrl);
  onTestFinished(() => database.close());
  const { rows } = await database.pool.query(
    'SELECT deadlocks::int FROM pg_stat_database WHERE datname = current_database()',
  );
  expect(rows).toEqual([{ deadlocks: 0 }]);
});
