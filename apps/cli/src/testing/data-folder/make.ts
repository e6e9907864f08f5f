import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { findEmbedded, withConnection } from '@rungs/db';
import { temporaryFolder } from '@rungs/db/testing';
import { ARCHIVE, DATA_FOLDERS, pack } from './archive.ts';
import { carryOn, DAY, openShop } from './shop.ts';

const startsAt = new Date('2026-05-01T00:00:00Z');

assert(process.argv[2], 'Name a built checkout of the release that is to write the folder.');
const checkout = path.resolve(process.env.INIT_CWD ?? '', process.argv[2]);
const { version } = JSON.parse(fs.readFileSync(path.join(checkout, 'package.json'), 'utf8'));
const target = path.join(DATA_FOLDERS, version);
assert(!fs.existsSync(target), `${target} exists.`);

async function startRelease(RUNGS_DATA_DIR: string, duties: string[]) {
  const { spawnServer } = await import(path.join(checkout, 'apps/api/src/testing/process.ts'));
  const server = await spawnServer({ RUNGS_DATA_DIR }, duties);
  const goTo = (day: number) => server.setClock(startsAt.getTime() + day * DAY);
  return { ...server, goTo, [Symbol.asyncDispose]: () => server.kill() };
}

/** After a clean stop PostgreSQL needs only the newest file of its log, and the others would triple the archive. */
async function withoutOldLog<Result>(folder: string, trade: (shop) => Promise<Result>) {
  const shop = await startRelease(folder, ['serve', 'work']);
  const result = await trade(shop);
  const { rows } = await withConnection(findEmbedded(folder)!, async (client) => {
    await client.query('SELECT pg_switch_wal()');
    return client.query('SELECT pg_walfile_name(pg_current_wal_insert_lsn()) AS newest');
  });
  await shop.kill();
  const log = path.join(folder, 'postgres/data/pg_wal');
  for (const name of fs.readdirSync(log))
    if (/^[0-9A-F]{24}$/.test(name) && name !== rows[0].newest) fs.rmSync(path.join(log, name));
  return result;
}

using folder = temporaryFolder();
const ids = await withoutOldLog(folder.path, (shop) => openShop(shop, startsAt));
fs.mkdirSync(target, { recursive: true });
pack(folder.path, path.join(target, ARCHIVE));
{
  // A process starts on the real clock, by which a worker would let the hold run out.
  await using shop = await startRelease(folder.path, ['serve']);
  const expected = { startsAt, ids, seen: await carryOn(shop, ids) };
  fs.writeFileSync(path.join(target, 'expected.json'), `${JSON.stringify(expected, null, 2)}\n`);
}
console.log(`Wrote ${target}.`);
