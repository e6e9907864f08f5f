import { expect, it } from 'vitest';
import { addKey } from '../../access/testing/browser.ts';
import { ADMIN_KEY } from '../../testing/client.ts';
import { addProduct } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';
import { openSocket } from '../../testing/socket.ts';

/** Every `prices` field reads the clock once, which lets a test see when each runs. */
let onClock = () => {};
const server = useTestServer({ work: false, now: () => (onClock(), new Date()) });

const aliases = (count: number, field: string) =>
  Array.from({ length: count }, (_, index) => `a${index}: ${field}`).join(' ');

it('answers a small read on the same key in the middle of a greedy one', async () => {
  const sku = await addProduct(server);
  const storefront = await addKey(server, 'STOREFRONT');
  const small = () => storefront.query(`{ prices(skus: ["${sku}"]) { amount } }`);
  await small();
  let [fields, fieldsWhenAnswered] = [0, NaN];
  onClock = () => {
    if (++fields === 2) void small().then(() => (fieldsWhenAnswered = fields));
    // Slows each field until then, so that the test does not depend on the machine's speed.
    if (Number.isNaN(fieldsWhenAnswered)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
  };
  const text = `query($skus: [String!]!) { ${aliases(490, 'prices(skus: $skus) { amount }')} }`;
  const data = await storefront.query(text, { skus: Array(250).fill(sku) });
  onClock = () => {};
  expect(fieldsWhenAnswered).toBeLessThan(490);
  expect(Object.values(data).flat()).toEqual(Array(490 * 250).fill({ amount: '150.00' }));
});

it("runs a key's costly queries one after another", async () => {
  const storefront = await addKey(server, 'STOREFRONT');
  const skus = Array(250).fill(await addProduct(server));
  const text = `query($skus: [String!]!) { ${aliases(450, 'prices(skus: $skus) { amount }')} }`;
  const events = [];
  onClock = () => events.push('field');
  await Promise.all(
    [1, 2, 3].map(() =>
      storefront
        .fetch('/graphql', {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: JSON.stringify({ query: text, variables: { skus } }),
        })
        .then((response) => (events.push('answer'), response.arrayBuffer())),
    ),
  );
  onClock = () => {};
  expect(events.indexOf('answer')).toBeLessThanOrEqual(2.5 * 450);
  expect(events.length).toBeGreaterThan(3 * 450);
});

it("runs a key's costly queries one after another over WebSocket too", async () => {
  const socket = openSocket(server.url, { key: (await addKey(server, 'STOREFRONT')).secret });
  const skus = JSON.stringify(Array(250).fill(await addProduct(server)));
  const text = `query($skus: [String!]! = ${skus}) { ${aliases(450, 'prices(skus: $skus) { amount }')} }`;
  const events = [];
  onClock = () => events.push('field');
  await Promise.all([1, 2, 3].map(() => socket.request(text).then(() => events.push('answer'))));
  onClock = () => {};
  expect(events.indexOf('answer')).toBeLessThanOrEqual(2.5 * 450);
  expect(events.length).toBeGreaterThan(3 * 450);
});

it('gives a large answer whole and with its errors, over HTTP and WebSocket', async () => {
  const sku = await addProduct(server, { sku: 'A "quoted"' });
  const text = `{ prices(skus: ${JSON.stringify([...Array(249).fill(sku), 'unknown'])}) { ${aliases(100, 'sku')} }
    product(sku: ${JSON.stringify(sku)}) { createdAt scenarios { nodes { id } } } bad: product(sku: "\\u0000") { id } }`;
  const row = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`a${index}`, sku]));
  for (const { data, errors } of [
    await server.request(text),
    await openSocket(server.url, { key: ADMIN_KEY }).request(text),
  ]) {
    const product = { createdAt: expect.stringMatching(/^20\d\d-/), scenarios: { nodes: [] } };
    expect(data).toEqual({ prices: [...Array(249).fill(row), null], product, bad: null });
    expect(errors).toMatchObject([{ path: ['bad'], extensions: { code: 'BAD_USER_INPUT' } }]);
  }
});

it('stops solving for a caller who hangs up', async () => {
  const market = '{ stock: 5000, days: 60, arrivalsPerDay: 500, curve: { exponential: { mean: 100 } } }';
  const hangUp = new AbortController();
  const body = JSON.stringify({
    query: `{ ${aliases(60, `evaluate(input: { market: ${market} }) { kind }`)} }`,
  });
  const headers = { 'content-type': 'application/json' };
  const asking = server.fetch('/graphql', { method: 'POST', headers, body, signal: hangUp.signal });
  const { solver } = server.services;
  await expect.poll(() => solver.waiting, { timeout: 30_000 }).toBeGreaterThan(40);
  hangUp.abort();
  await expect(asking).rejects.toThrow('aborted');
  await server.query('{ __typename }');
  await server.query('{ shop { timeZone } }');
  expect(solver.waiting).toBe(0);
});
