import { createTestDatabase } from '@rungs/db/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { addKey, addPerson } from '../../access/testing/browser.ts';
import { startDatabaseProxy } from '../../testing/database-proxy.ts';
import { addProduct } from '../../testing/fixtures.ts';
import { startTestServer } from '../../testing/server.ts';
import { openSocket } from '../../testing/socket.ts';

const PRODUCTS = '{ products { totalCount } }';
const PATIENCE = { timeout: 60_000, interval: 200 };

it.for(['refuse', 'hang'] as const)(
  'fails clearly while connections to the database %s, and then resumes',
  async (fault) => {
    const database = await createTestDatabase();
    onTestFinished(() => database.drop());
    const proxy = await startDatabaseProxy(database.url);
    const server = await startTestServer({ env: { DATABASE_URL: proxy.url, RUNGS_DATABASE_POOL_SIZE: '2' } });
    onTestFinished(async () => {
      await server.stop();
      proxy.stop();
    });
    const key = await addKey(server, 'VIEWER');
    const person = await addPerson(server, 'waiting@example.com', 'VIEWER');
    const socket = openSocket(server.url, { key: key.secret });
    await socket.request(PRODUCTS);

    proxy.become(fault);
    const write = 'mutation { productUpsert(input: { sku: "during" }) { __typename } }';
    const during = [
      server.request(write),
      ...[server, key, person].flatMap((client) => [1, 2, 3].map(() => client.request(PRODUCTS))),
    ];
    for (const { errors } of await Promise.all(during))
      expect(errors).toMatchObject([{ extensions: { code: 'UNAVAILABLE' } }]);
    expect(await socket.closed).toBe(1013);
    expect((await fetch(`${server.url}/readyz`)).status).toBe(503);
    expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
    expect((await person.fetch('/auth/status')).status).toBe(503);

    proxy.become('pass');
    await expect.poll(async () => (await fetch(`${server.url}/readyz`)).status, PATIENCE).toBe(200);
    await vi.waitFor(
      () => Promise.all([addProduct(server), key.query(PRODUCTS), person.query(PRODUCTS)]),
      PATIENCE,
    );
    await vi.waitFor(() => server.services.queues.boss.getQueues(), PATIENCE);
  },
);
