import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import { sql } from '../testing/sql.ts';
import { temporaryFolder } from '../testing/temporary-folder.ts';
import { runningProcess } from './processes.ts';
import { findEmbedded, startEmbedded } from './start-embedded.ts';

const parent = temporaryFolder();
afterAll(() => parent.remove());
const dataDir = path.join(parent.path, 'my data');
const pidFile = path.join(dataDir, 'postgres/data/postmaster.pid');
const serverPid = () => Number.parseInt(fs.readFileSync(pidFile, 'utf8'));
const patiently = { timeout: 60_000 };

async function start(folder = dataDir) {
  const database = await startEmbedded(folder, { durable: false });
  onTestFinished(database.stop);
  return database;
}

it('keeps its data over a restart and in a copy of the folder, inside a folder closed to others', async () => {
  const { url, stop } = await start();
  await sql(url, 'CREATE TABLE kept AS SELECT 7 AS n');
  await stop();
  fs.cpSync(dataDir, `${dataDir} copy`, { recursive: true });
  for (const folder of [dataDir, `${dataDir} copy`]) {
    expect(await sql((await start(folder)).url, 'SELECT n FROM kept')).toEqual([{ n: 7 }]);
  }
  expect(fs.statSync(parent.path).mode & 0o777).toBe(0o700);
});

it('can be found while it runs, and refuses a second use of its folder', async () => {
  const { url, stop } = await start();
  expect(findEmbedded(dataDir)).toBe(url);
  await expect(startEmbedded(dataDir)).rejects.toThrow(/^The data folder .* is in use by another Rungs.*\.$/);
  expect(findEmbedded(dataDir)).toBe(url);
  await stop();
  expect(findEmbedded(dataDir)).toBeNull();
});

it('comes back at the same URL after PostgreSQL is killed', async () => {
  const { url } = await start();
  await sql(url, 'CREATE TABLE committed AS SELECT 1 AS n');
  const killed = serverPid();
  process.kill(killed, 'SIGKILL');
  await vi.waitUntil(() => fs.existsSync(pidFile) && serverPid() !== killed, patiently);
  expect(await vi.waitFor(() => sql(url, 'SELECT n FROM committed'), patiently)).toEqual([{ n: 1 }]);
});

it('leaves no server behind when its owner is killed, and starts again at once', async () => {
  const script = `
    const { startEmbedded } = await import(process.argv[1]);
    await startEmbedded(process.argv[2], { durable: false });
    console.log('started');`;
  const module = path.join(import.meta.dirname, 'start-embedded.ts');
  const owner = spawn(process.execPath, ['--input-type=module', '-e', script, module, dataDir]);
  await once(owner.stdout, 'data');
  const orphan = serverPid();
  owner.kill('SIGKILL');
  await once(owner, 'exit');
  await start();
  await vi.waitUntil(() => runningProcess(orphan) === null, patiently);
  expect(serverPid()).not.toBe(orphan);
});

it('explains a folder that cannot be used', async () => {
  const file = path.join(parent.path, 'a file');
  fs.writeFileSync(file, '');
  await expect(startEmbedded(file)).rejects.toThrow(/^Cannot use the data folder .*RUNGS_DATA_DIR/);
});
