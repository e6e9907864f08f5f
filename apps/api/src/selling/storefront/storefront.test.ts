import fs from 'node:fs';
import path from 'node:path';
import { createClient } from 'graphql-ws';
import { describe, expect, it, onTestFinished } from 'vitest';
import { addKey } from '../../access/testing/browser.ts';
import { ADMIN_KEY } from '../../testing/client.ts';
import { addProduct } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';
import { startReceiver } from '../../webhooks/testing/receiver.ts';
import { amountOf, calendar, goLive, hold, manualClock, postedPrice, sell } from '../testing/shop.ts';

const patiently = { timeout: 60_000 };
const clock = manualClock();
const server = useTestServer({ now: clock.now, env: { RUNGS_WEBHOOKS_ALLOW_PRIVATE: 'true' } });

const live = async (fields: object = {}) =>
  (await goLive(server, { startsAt: clock.inDays(0), ...fields })).sku;
const markdown = () => ({
  startsAt: clock.inDays(1),
  policy: calendar([0, '100.00'], [2, '70.00'], [3, '90.00']),
  overrideReason: 'Announced',
});

function subscribe(query: string) {
  const url = `${server.url.replace('http', 'ws')}/graphql`;
  const client = createClient({ url, connectionParams: { authorization: `Bearer ${ADMIN_KEY}` } });
  onTestFinished(() => client.dispose());
  const events = client.iterate({ query });
  return async () => Object.values((await events.next()).value.data)[0];
}

describe('prices', () => {
  it('answers in the order asked, and shows a new product at once', async () => {
    const text = 'query($skus: [String!]!) { prices(skus: $skus) { sku amount currency soldOut } }';
    const skus = ['YEN', 'x'.repeat(5000), 'YEN'];
    expect(await server.query(text, { skus })).toEqual({ prices: [null, null, null] });
    await addProduct(server, { sku: 'YEN', currency: 'JPY', listPrice: '1980', stock: 0 });
    const yen = { sku: 'YEN', amount: '1980', currency: 'JPY', soldOut: true };
    expect(await server.query(text, { skus })).toEqual({ prices: [yen, null, yen] });
    expect((await server.query(text, { skus: Array(250).fill('YEN') })).prices).toHaveLength(250);
    expect((await server.request(text, { skus: Array(251).fill('YEN') })).errors).toMatchObject([
      { message: expect.stringContaining('skus'), extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  });

  it('forgets what it knew when it may have missed a change', async () => {
    const sku = await addProduct(server);
    expect(await amountOf(server, sku)).toBe('150.00');
    await server.services.pool.query(`
      BEGIN; SET LOCAL session_replication_role = replica;
      UPDATE "Product" SET "listPrice" = 700 WHERE sku = '${sku}'; COMMIT`);
    await server.services.pool.query(`
      SELECT pg_terminate_backend(pid) FROM pg_stat_activity
      WHERE datname = current_database() AND (query = 'SELECT 1' OR query = 'LISTEN rungs_changes')`);
    await expect.poll(() => amountOf(server, sku), patiently).toBe('7.00');
  });
});

describe('price history', () => {
  it('dates what time alone did, and finds the lowest price of 30 days', async () => {
    const days = [0, 1, 3, 4].map(clock.inDays);
    const sku = await live(markdown());
    clock.pass(32);
    const entries = [];
    for (let after = null, more = true; more;) {
      const page = `history(first: 3, after: ${JSON.stringify(after)}) {
        nodes { amount cause at } pageInfo { hasNextPage endCursor } }`;
      const { history } = await postedPrice(server, sku, page);
      entries.unshift(...history.nodes.reverse().map(Object.values));
      ({ hasNextPage: more, endCursor: after } = history.pageInfo);
    }
    expect(entries).toEqual([
      ['150.00', 'LIST_PRICE', days[0]],
      ['100.00', 'SEASON_START', days[1]],
      ['70.00', 'TIME', days[2]],
      ['90.00', 'TIME', days[3]],
    ]);
    const lowest = async () => (await postedPrice(server, sku, 'lowestIn30Days')).lowestIn30Days;
    clock.pass(1.9);
    expect(await lowest()).toBe('70.00');
    clock.pass(0.1);
    expect(await lowest()).toBe('90.00');
  });

  it('keeps the exact bottom of a slide', async () => {
    const sku = await live({
      policy: { kind: 'DISCOUNTED', drift: 2 },
      market: { monitoringCost: 2 },
      product: { listPrice: null },
    });
    clock.pass(0.512);
    const { unitPrice } = await sell(server, sku);
    expect(await amountOf(server, sku)).not.toBe(unitPrice);
    expect(await postedPrice(server, sku, 'lowestIn30Days')).toEqual({ lowestIn30Days: unitPrice });
  });
});

describe('changes', () => {
  it('reach subscribers, also when only time has passed', async () => {
    const sku = await live(markdown());
    const next = subscribe(
      `subscription { priceChanged(skus: ["${sku}"], sendCurrent: true) { amount soldOut } }`,
    );
    expect(await next()).toEqual({ amount: '150.00', soldOut: false });
    clock.pass(1);
    expect(await next()).toEqual({ amount: '100.00', soldOut: false });
    await hold(server, sku, 20);
    expect(await next()).toEqual({ amount: '100.00', soldOut: true });
    clock.pass(2);
    expect(await next()).toEqual({ amount: '70.00', soldOut: false });
  });

  it('reach the dashboard for a sale that leaves the price as it is', async () => {
    const sku = await live();
    const next = subscribe(`subscription { productChanged(sku: "${sku}") { stock } }`);
    expect(await next()).toEqual({ stock: 20 });
    await sell(server, sku);
    expect(await next()).toEqual({ stock: 19 });
  });

  it('reach webhooks, also when only time has passed', async () => {
    clock.pass(20);
    await expect
      .poll(() => server.prisma.product.count({ where: { dueAt: { not: null } } }), patiently)
      .toBe(0);
    const sku = await live({ startsAt: clock.inDays(1) });
    const { url, received } = await startReceiver();
    const { endpoint } = await server.mutate('webhookEndpointCreate', { url }, 'endpoint { id }');
    onTestFinished(() => server.mutate('webhookEndpointDelete', { endpointId: endpoint.id }));
    const events = () => received.map(({ body }) => JSON.parse(body));
    clock.pass(1);
    const started = {
      sku,
      previousAmount: '150.00',
      amount: '100.00',
      cause: 'SEASON_START',
      at: clock.inDays(0),
    };
    await expect.poll(events, patiently).toMatchObject([{ type: 'price.changed', data: started }]);
    await sell(server, sku, 20);
    await expect.poll(events, patiently).toMatchObject([{}, { type: 'product.sold_out', data: { sku } }]);
  });
});

it('runs the example in docs/storefront.md', async () => {
  const page = fs.readFileSync(new URL('../../../../../docs/storefront.md', import.meta.url), 'utf8');
  // Inside the package, so that the example's imports resolve.
  using folder = fs.mkdtempDisposableSync(path.join(import.meta.dirname, '../../../node_modules/.example-'));
  const file = path.join(folder.path, 'storefront.mjs');
  fs.writeFileSync(file, /```js\n(.*?)```/s.exec(page)![1]!);
  const { connect, readPrices, watchPrices, buy } = await import(file);

  const sku = await live();
  await sell(server, sku, 4);
  const storefront = connect(`${server.url}/graphql`, (await addKey(server, 'STOREFRONT')).secret);
  const checkout = connect(`${server.url}/graphql`, (await addKey(server, 'CHECKOUT')).secret);
  const shown: string[] = [];
  onTestFinished(watchPrices(storefront, [sku], ({ amount }) => shown.push(amount)).unsubscribe);
  const [price] = await readPrices(storefront, [sku]);
  await expect.poll(() => shown, patiently).toEqual(['100.00']);
  expect((await buy(checkout, 'order-1', price)).sale.unitPrice).toBe('100.00');
  await expect.poll(() => shown, patiently).toEqual(['100.00', '120.00']);
  expect((await buy(checkout, 'order-2', price)).userErrors).toMatchObject([{ code: 'PRICE_CHANGED' }]);
});
