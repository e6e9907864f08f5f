import fs from 'node:fs';
import path from 'node:path';
import { createTestDatabase, temporaryFolder } from '@rungs/db/testing';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { spawnServer } from '../testing/process.ts';
import { listen } from './testing/listen.ts';
import { CONNECTION_ENV, jumpingClock, type Rig, startRig } from './testing/rig.ts';
import { type ShopifyStandIn, startShopifyStandIn } from './testing/shopify/stand-in.ts';
import { isWrite, startWire } from './testing/wire.ts';

const KEY = 'a-key-that-must-not-show';
const PATIENTLY = { timeout: 90_000, interval: 100 };
let shop: ShopifyStandIn;
beforeAll(async () => void (shop = await startShopifyStandIn()));
afterAll(() => shop.stop());

const refusalOf = async (rig: Rig, access: object) =>
  (await rig.attempt('connectionCreate', { name: 'Shop', ...access })).userErrors[0].message;

it('keeps credentials out of the database, answers and logs, and says what a restore needs', async () => {
  const [folder, database, logs] = [temporaryFolder(), await createTestDatabase(), [] as string[]];
  onTestFinished(async () => (folder.remove(), database.drop()));
  const startIn = (name: string) =>
    startRig(jumpingClock(), {
      env: {
        DATABASE_URL: database.url,
        RUNGS_SECRET_KEY: '',
        RUNGS_DATA_DIR: path.join(folder.path, name),
        RUNGS_LOG_LEVEL: 'debug',
      },
      logStream: { write: (line: string) => void logs.push(line) },
    });
  await using first = await startIn('first');
  const access = await shop.access();
  const connection = await first.connect(access);
  await connection.sync();
  expect(fs.statSync(path.join(folder.path, 'first/secret.key')).mode & 0o777).toBe(0o600);

  await using elsewhere = await startIn('elsewhere');
  expect(await elsewhere.handleOf(connection.id).tryPoll()).toMatch(/RUNGS_SECRET_KEY or the secret.key/);
  await elsewhere.handleOf(connection.id).mutate('connectionUpdate', access);
  await elsewhere.handleOf(connection.id).poll();

  const { errors } = await first.request(
    'mutation($input: ConnectionCreateInput!) { connectionCreate(input: $input) { __typename } }',
    { input: access },
  );
  expect(errors![0].message).toMatch(/Field "name"/);
  const stored = [errors, await first.prisma.connection.findMany(), await first.prisma.auditEntry.findMany()];
  const everything = JSON.stringify([stored, logs], (_, value) => (typeof value === 'bigint' ? '' : value));
  expect(everything).toContain('Replaced the key');
  expect(everything).not.toMatch(new RegExp(`shpss_|shpat_|${access.shopify.clientId}`));
});

it('sends nothing to a private address, by number or by name, unless that is allowed', async () => {
  const resolveHost = async () => [{ address: '127.0.0.1', family: 4 }];
  await using rig = await startRig(jumpingClock(), {
    env: { RUNGS_CONNECTIONS_ALLOW_PRIVATE: 'false' },
    resolveHost,
  });
  const { port } = new URL(shop.url);
  const requests = shop.meter.requests;
  for (const origin of [shop.url, `https://127.0.0.1:${port}`, `https://shop.test:${port}`]) {
    expect(await refusalOf(rig, { vendure: { url: origin, apiKey: KEY } })).toMatch(
      /RUNGS_CONNECTIONS_ALLOW_PRIVATE/,
    );
  }
  expect(await refusalOf(rig, shop.lastingToken())).toMatch(/such as example.myshopify.com/);
  expect(shop.meter.requests).toBe(requests);
});

it("takes a shop's replies for input", async () => {
  await using rig = await startRig();
  const requests = shop.meter.requests;
  const replies = [
    [200, '<html>Welcome</html>', /did not answer as a shop's API does/],
    [200, '{"data":{"me":7}}', /not as expected, at activeChannel/],
    [
      200,
      JSON.stringify({ errors: [{ message: `Bad key ${KEY}\0${'!'.repeat(9000)}` }] }),
      /^Vendure answered: Bad key \[secret\] !{200,300}$/,
    ],
    [200, ' '.repeat(17e6), /over 16 MB/],
    [307, '', /redirects/],
  ] as const;
  for (const [status, body, message] of replies) {
    const odd = await listen((_request, _body, response) =>
      response.writeHead(status, { location: shop.url }).end(body),
    );
    expect(await refusalOf(rig, { vendure: { url: odd.url, apiKey: KEY } })).toMatch(message);
    await odd.stop();
  }
  expect(shop.meter.requests).toBe(requests);
});

it('loses and doubles nothing when its worker is killed among orders, and again in a write', async () => {
  await using rig = await startRig();
  const wire = await startWire(shop.url);
  onTestFinished(() => wire.stop());
  const [variant] = shop.model.addProduct({ skus: ['KILLED'], price: 150, stock: 314 });
  const connection = await rig.connect(await shop.access(wire.url), { writePrices: true, pollSeconds: 1 });
  await connection.sync();
  await rig.publish('KILLED');
  for (let order = 0; order < 300; order++) shop.model.buy([[variant!, 1]], { at: Date.now() + 1000 });
  shop.model.now = () => Date.now() + 1000;

  let pages = 0;
  for (const isFatal of [(body: string) => body.includes('query Orders') && ++pages === 9, isWrite]) {
    const worker = spawnServer({ ...CONNECTION_ENV, DATABASE_URL: rig.databaseUrl }, ['work']);
    let killed = false;
    // The request itself still reaches the shop.
    wire.onRequest = async (body) => {
      if (isFatal(body)) await (await worker).kill('SIGKILL').then(() => (killed = true));
    };
    await vi.waitUntil(() => killed, PATIENTLY);
  }
  wire.onRequest = () => undefined;
  await vi.waitUntil(() => variant!.writes.length > 0, PATIENTLY);
  await connection.sync();
  expect(await rig.books('KILLED')).toEqual({ stock: 14, listPrice: '150.00', sold: 300 });
  expect([variant!.writes, (await connection.read('edits { sku }')).edits]).toEqual([[120], []]);
});
