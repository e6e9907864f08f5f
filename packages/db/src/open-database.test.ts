import { expect, it, onTestFinished } from 'vitest';
import { openDatabase } from './open-database.ts';
import { createTestDatabase } from './testing/index.ts';

async function open(options?) {
  const { url, drop } = await createTestDatabase();
  const database = openDatabase(url, options);
  onTestFinished(() => database.close().then(drop));
  return database;
}

it('carries on after losing a connection in mid-transaction', async () => {
  const { prisma } = await open({ poolSize: 1 });
  await expect(
    prisma.$transaction((tx) => tx.$queryRaw`SELECT pg_terminate_backend(pg_backend_pid())`),
  ).rejects.toThrow();
  expect(await prisma.$queryRaw`SELECT 1 AS one`).toEqual([{ one: 1 }]);
});

it('folds case beyond ASCII', async () => {
  const { pool } = await open();
  expect((await pool.query(`SELECT 'ÉTÉ' ILIKE 'été' AS same`)).rows).toEqual([{ same: true }]);
});

it('stores times in UTC whatever options the URL has, and keeps the other options', async () => {
  const { url, drop } = await createTestDatabase();
  const options = encodeURIComponent('-c TimeZone=America/New_York -c work_mem=7MB');
  const database = openDatabase(`${url}?options=${options}`);
  onTestFinished(() => database.close().then(drop));
  const expiresAt = new Date('2027-01-05T12:00:00Z');
  await database.prisma.setupLink.create({ data: { tokenHash: 'x', expiresAt } });
  const { rows } = await database.pool.query(
    `SELECT "expiresAt", current_setting('work_mem') AS memory FROM "SetupLink"`,
  );
  expect(rows).toEqual([{ expiresAt, memory: '7MB' }]);
});
