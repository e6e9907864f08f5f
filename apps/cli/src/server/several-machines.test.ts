import { randomUUID } from 'node:crypto';
import { startEmbedded, openDatabase } from '@rungs/db';
import { freePort, temporaryFolder } from '@rungs/db/testing';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { PATIENTLY, RUNGS, startService } from '../testing/run.ts';
import { goLive, plan } from '../testing/season.ts';

type Service = Awaited<ReturnType<typeof startService>>;

const folder = temporaryFolder();
const port = await freePort();
const startPostgres = () => startEmbedded(folder.path, { port, durable: false });
let postgres: Awaited<ReturnType<typeof startPostgres>>;
const services: Service[] = [];
let east: Service, west: Service;

async function start(...args: string[]) {
  const service = await startService([...RUNGS, ...args], {
    env: { DATABASE_URL: postgres.url, RUNGS_LOG_LEVEL: 'info' },
  });
  services.push(service);
  return service;
}

beforeAll(async () => {
  postgres = await startPostgres();
  [east, west] = await Promise.all([
    start('serve', '--no-worker'),
    start('serve', '--no-worker'),
    start('worker'),
    start('worker'),
  ]);
});

afterAll(async () => {
  await Promise.all(services.map((service) => service.stop('SIGKILL')));
  await postgres.stop();
  folder.remove();
});

const PRICES = 'query($skus: [String!]!) { prices(skus: $skus) { amount soldOut } }';
const price = async (server: Service, sku: string) => (await server.query(PRICES, { skus: [sku] })).prices[0];
const sell = (server: Service, sku: string, quantity: number) =>
  server.mutate('saleRecord', { sku, quantity, idempotencyKey: randomUUID() }, 'sale { quantity }');
const readiness = (server: Service) => server.fetch('/readyz').then((response) => response.status);

async function recomputeOnWorkers(prefix: string) {
  const scenarioIds = [];
  for (let i = 0; i < 12; i++) scenarioIds.push(await plan(east, `${prefix}-${i}`));
  const { job } = await east.mutate('ladderBulkRecompute', { scenarioIds }, 'job { id }');
  const progress = async () => (await west.query('query($id: ID!) { job(id: $id) { state done } }', job)).job;
  await expect.poll(progress, PATIENTLY).toEqual({ state: 'SUCCEEDED', done: 12 });
  for (const id of scenarioIds) {
    const { scenario } = await west.query(
      'query($id: ID!) { scenario(id: $id) { latestLadder { version } } }',
      { id },
    );
    expect(scenario.latestLadder.version).toBe(1);
  }
}

it('shares one catalogue and one queue between processes that started together', async () => {
  await recomputeOnWorkers('SHARED');
  await goLive(east, await plan(east, 'COAT'));
  expect((await price(west, 'COAT')).soldOut).toBe(false);
  await sell(east, 'COAT', 20);
  await expect.poll(() => price(west, 'COAT'), PATIENTLY).toMatchObject({ soldOut: true });
});

it('says so while the database is away, serves no stale price, and resumes', async () => {
  await goLive(east, await plan(east, 'HAT'));
  const before = await price(east, 'HAT');
  await vi.waitFor(async () => expect(await price(west, 'HAT')).toEqual(before), PATIENTLY);

  await postgres.stop();
  try {
    for (const server of [east, west]) {
      await expect.poll(() => readiness(server), PATIENTLY).toBe(503);
      for (const query of [PRICES, '{ products { totalCount } }']) {
        expect((await server.request(query, { skus: ['HAT'] })).errors).toMatchObject([
          { extensions: { code: 'UNAVAILABLE' } },
        ]);
      }
      await expect(sell(server, 'HAT', 1)).rejects.toThrow('UNAVAILABLE');
    }
  } finally {
    postgres = await startPostgres();
  }

  for (const server of [east, west]) await expect.poll(() => readiness(server), PATIENTLY).toBe(200);
  expect(await price(west, 'HAT')).toEqual(before);
  await sell(east, 'HAT', 20);
  await expect.poll(() => price(west, 'HAT'), PATIENTLY).toMatchObject({ soldOut: true });
  await recomputeOnWorkers('AFTER');
  expect(services.map(({ child }) => child.exitCode)).not.toContain(1);
});

it('finishes a sale that is under way before it obeys SIGTERM', async () => {
  const leaving = await start('serve');
  await goLive(leaving, await plan(leaving, 'SCARF'));
  const database = openDatabase(postgres.url);
  const blocker = await database.pool.connect();
  // A sale soon gives up on a lock, so it is held by a trigger that only looks at one.
  await blocker.query(`
    CREATE FUNCTION hold_up() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
      WHILE NOT pg_try_advisory_xact_lock_shared(7) LOOP PERFORM pg_sleep(0.05); END LOOP; RETURN NEW; END $$;
    CREATE TRIGGER hold_up BEFORE INSERT ON "Sale" FOR EACH ROW EXECUTE FUNCTION hold_up()`);
  await blocker.query('BEGIN; SELECT pg_advisory_xact_lock(7)');
  const sale = sell(leaving, 'SCARF', 2);
  await vi.waitUntil(
    async () =>
      (await database.pool.query(`SELECT FROM pg_stat_activity WHERE wait_event = 'PgSleep'`)).rowCount,
    PATIENTLY,
  );

  const stopped = leaving.stop();
  await vi.waitUntil(
    () =>
      readiness(leaving).then(
        (status) => status !== 200,
        () => true,
      ),
    PATIENTLY,
  );
  await blocker.query('COMMIT');
  blocker.release();
  await database.close();

  expect((await sale).sale.quantity).toBe(2);
  const { code, stderr } = await stopped;
  expect(code).toBe(0);
  expect(stderr).not.toContain(new URL(postgres.url).password);
  expect(await east.query('{ product(sku: "SCARF") { stock } }')).toEqual({ product: { stock: 18 } });
});

it('stops a worker cleanly on SIGTERM', async () => {
  expect((await (await start('worker')).stop()).code).toBe(0);
});

it('names its lasting connection, by which a restore knows that an idle process is there', async () => {
  const database = openDatabase(postgres.url);
  const { rows } = await database.pool
    .query(
      `SELECT application_name FROM pg_stat_activity WHERE application_name NOT LIKE 'pgboss%' AND backend_type = 'client backend' GROUP BY 1`,
    )
    .finally(() => database.close());
  expect(rows).toEqual([{ application_name: 'rungs' }]);
});
