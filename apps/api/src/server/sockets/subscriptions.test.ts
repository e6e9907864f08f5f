import { expect, it, vi } from 'vitest';
import { addKey } from '../../access/testing/browser.ts';
import { addProduct } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';
import { openSocket } from '../../testing/socket.ts';
import { MAX_PER_SOCKET } from '../limits/subscription-count.ts';

const server = useTestServer({ work: false, env: { RUNGS_MAX_SUBSCRIPTIONS: String(MAX_PER_SOCKET + 2) } });
const WATCH = 'subscription($sku: String!) { priceChanged(skus: [$sku], sendCurrent: true) { amount } }';
const REFUSED = { errors: [{ extensions: { code: 'TOO_LARGE', limit: 'subscriptions' } }] };
const WATCHING = { data: { priceChanged: { amount: '150.00' } } };

it('limits the subscriptions of a socket and of a key, and takes back those that end', async () => {
  const sku = await addProduct(server);
  const { secret: key } = await addKey(server, 'STOREFRONT');
  const [full, second] = [openSocket(server.url, { key }), openSocket(server.url, { key })];
  const open = Array.from({ length: MAX_PER_SOCKET }, () => full.start(WATCH, { sku }));
  expect(await Promise.all(open.map(({ first }) => first))).toEqual(open.map(() => WATCHING));
  expect(await full.request(WATCH, { sku })).toMatchObject(REFUSED);

  expect([await second.request(WATCH, { sku }), await second.request(WATCH, { sku })]).toEqual([
    WATCHING,
    WATCHING,
  ]);
  expect(await second.request(WATCH, { sku })).toMatchObject(REFUSED);
  expect(await openSocket(server.url, { key }).closed).toBe(1013);
  const { secret: otherKey } = await addKey(server, 'STOREFRONT');
  expect(await openSocket(server.url, { key: otherKey }).request(WATCH, { sku })).toEqual(WATCHING);

  open[0]!.stop();
  await vi.waitFor(async () => expect(await second.request(WATCH, { sku })).toEqual(WATCHING), {
    timeout: 30_000,
  });
});

it('ends a running subscription when its key is revoked', async () => {
  const key = await addKey(server, 'STOREFRONT');
  const socket = openSocket(server.url, { key: key.secret });
  expect(await socket.request(WATCH, { sku: await addProduct(server) })).toEqual(WATCHING);
  await server.mutate('apiKeyRevoke', { apiKeyId: key.id });
  expect(await socket.closed).toBe(4403);
});
