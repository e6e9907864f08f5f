import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { PgBoss } from 'pg-boss';
import { afterAll, expect, it } from 'vitest';
import { withConnection } from '../connection.ts';
import { migrate } from '../migrate.ts';
import { emptyDatabase, migration, sql } from '../testing/sql.ts';
import { temporaryFolder } from '../testing/temporary-folder.ts';
import { backup } from './backup.ts';
import { restore } from './restore.ts';

const shop = migration(
  '1_shop',
  `CREATE TYPE "Kind" AS ENUM ('SALE');
   CREATE TABLE "Item" (id serial PRIMARY KEY, title text, stock int, ratio float8, bytes bytea, extra jsonb,
     twice int GENERATED ALWAYS AS (stock * 2) STORED);
   CREATE TABLE "Entry" (id int GENERATED ALWAYS AS IDENTITY, item int REFERENCES "Item", delta int, kind "Kind");
   CREATE FUNCTION book() RETURNS trigger LANGUAGE plpgsql AS
     $$ BEGIN UPDATE "Item" SET stock = stock + NEW.delta WHERE id = NEW.item; RETURN NEW; END $$;
   CREATE TRIGGER book AFTER INSERT ON "Entry" FOR EACH ROW EXECUTE FUNCTION book();`,
);
const migrations = [shop];
const folder = temporaryFolder();
afterAll(() => folder.remove());
const newFile = () => path.join(folder.path, randomUUID());
const contents = (url) =>
  Promise.all(['Item', 'Entry'].map((name) => sql(url, `SELECT * FROM "${name}" ORDER BY id`)));

async function stockedShop() {
  const url = await emptyDatabase();
  await migrate(url, migrations);
  for (const title of ['a\n\\.\n\tb\r\u2028😀', '\\N', null, 'é'.repeat(200_000)]) {
    const values = [title, 0.1 + 0.2, Buffer.from([0, 10, 255]), { title }];
    await sql(
      url,
      'INSERT INTO "Item" (title, stock, ratio, bytes, extra) VALUES ($1, 0, $2, $3, $4)',
      values,
    );
  }
  await sql(url, `INSERT INTO "Entry" (item, delta, kind) VALUES (1, 5, 'SALE')`);
  return url;
}

async function backedUp(url) {
  const file = newFile();
  await backup(url, file);
  return file;
}

it('gives back every row, and keys, triggers and counters work on', async () => {
  const [source, target] = [await stockedShop(), await emptyDatabase()];
  const file = newFile();
  const { tables } = await backup(source, file);
  expect(tables).toEqual([
    { name: 'Entry', rows: 1 },
    { name: 'Item', rows: 4 },
  ]);
  expect((await restore(target, file, { migrations })).tables).toEqual(tables);
  for (const url of [source, target]) await sql(url, 'INSERT INTO "Entry" (item, delta) VALUES (2, 3)');
  expect(await contents(target)).toEqual(await contents(source));
  await expect(sql(target, 'INSERT INTO "Entry" (item) VALUES (99)')).rejects.toThrow('foreign key');
});

it('is of one instant while writes go on', async () => {
  const [source, target] = [await stockedShop(), await emptyDatabase()];
  const file = await withConnection(source, async (client) => {
    const write = () => client.query('INSERT INTO "Entry" (item, delta) VALUES (1, 1)');
    await write();
    let done = false;
    const saving = backedUp(source).finally(() => (done = true));
    while (!done) await write();
    return saving;
  });
  await restore(target, file, { migrations });
  const [items, entries] = await contents(target);
  expect(entries.length).toBeGreaterThan(1);
  expect(items[0].stock).toBe(entries.reduce((sum, entry) => sum + entry.delta, 0));
});

it('carries queued work over', async () => {
  const [source, target] = [await stockedShop(), await emptyDatabase()];
  const before = await new PgBoss(source).start();
  await before.createQueue('mail');
  await before.send('mail', { to: 'a\\b' });
  await before.stop();
  await restore(target, await backedUp(source), { migrations });
  const after = await new PgBoss(target).start();
  const jobs = await after.fetch('mail').finally(() => after.stop());
  expect(jobs.map((job) => job.data)).toEqual([{ to: 'a\\b' }]);
});

it('migrates an older backup, and refuses a newer one', async () => {
  const [file, target] = [await backedUp(await stockedShop()), await emptyDatabase()];
  await expect(restore(target, file, { migrations: [] })).rejects.toThrow('newer release');
  const rename = migration('2_rename', 'ALTER TABLE "Entry" RENAME delta TO change');
  await restore(target, file, { migrations: [shop, rename] });
  expect(await sql(target, 'SELECT change FROM "Entry"')).toEqual([{ change: 5 }]);
});

it('replaces data only when forced, never under a running Rungs, and never that of another program', async () => {
  const url = await stockedShop();
  const [file, saved] = [await backedUp(url), await contents(url)];
  await sql(url, 'DELETE FROM "Entry"');
  const forced = () => restore(url, file, { migrations, force: true });
  await expect(restore(url, file, { migrations })).rejects.toThrow('--force');
  await expect(withConnection(url, forced)).rejects.toThrow('Rungs is running');
  await sql(url, 'CREATE TABLE guest AS SELECT 1 AS n');
  await expect(forced()).rejects.toThrow('guest does not belong');
  expect((await restore(await emptyDatabase(), await backedUp(url), { migrations })).skipped).toEqual([
    'guest',
  ]);
  await sql(url, 'DROP TABLE guest');
  await forced();
  expect(await contents(url)).toEqual(saved);
});

it.each([
  ['cut short', (bytes) => bytes.subarray(0, -20)],
  ['wrong in its checksum', (bytes) => bytes.fill(0, bytes.length - 8, bytes.length - 4)],
  ['something else', () => 'sku,title\n'],
  ['empty', () => ''],
])('changes nothing when the file is %s', async (_, spoil) => {
  const url = await stockedShop();
  const file = await backedUp(url);
  await sql(url, 'DELETE FROM "Entry"');
  const before = await contents(url);
  fs.writeFileSync(file, spoil(fs.readFileSync(file)));
  await expect(restore(url, file, { migrations, force: true })).rejects.toThrow('damaged');
  expect(await contents(url)).toEqual(before);
});
