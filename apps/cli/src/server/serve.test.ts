import fs from 'node:fs';
import path from 'node:path';
import { findEmbedded, installRoot } from '@rungs/db';
import { temporaryFolder } from '@rungs/db/testing';
import { afterAll, expect, it, vi } from 'vitest';
import { PATIENTLY, run, RUNGS, startService, succeed } from '../testing/run.ts';

const folder = temporaryFolder();
afterAll(() => folder.remove());
const cwd = folder.path;
const env = { RUNGS_DATA_DIR: 'data' };
const npm = ['npm', '--prefix', installRoot()];
const postgresRuns = () => fs.existsSync(path.join(cwd, 'data/postgres/data/postmaster.pid'));
const oneLine = (pattern: string) => ({
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^error: .*${pattern}.*\n$`)),
});

it('runs from `npm start`, backs up while running, and stops wholly on SIGTERM to npm', async () => {
  await using server = await startService([...npm, 'start'], { cwd, env });
  await server.mutate('productUpsert', { sku: 'KEPT', stock: 3 });

  const port = new URL(server.url).port;
  expect(await run([...RUNGS, 'serve', '--port', port], { cwd, env })).toMatchObject({
    code: 1,
    ...oneLine(`Port ${port}`),
  });
  expect(await run([...RUNGS, 'serve', '--port', '0'], { cwd, env })).toMatchObject({
    code: 1,
    ...oneLine('in use by another'),
  });

  const saved = JSON.parse(
    await succeed([...npm, 'run', 'rungs', '--', 'backup', 'saved.gz', '--json'], { cwd, env }),
  );
  expect(saved.tables).toContainEqual({ name: 'Product', rows: 1 });
  expect(await run([...RUNGS, 'restore', 'saved.gz', '--force'], { cwd, env })).toMatchObject(
    oneLine('Rungs is running'),
  );

  expect((await server.stop()).code).toBe(0);
  expect(postgresRuns()).toBe(false);

  const elsewhere = { cwd, env: { RUNGS_DATA_DIR: 'elsewhere' } };
  await succeed([...RUNGS, 'restore', 'saved.gz'], elsewhere);
  await using restored = await startService([...RUNGS, 'serve'], elsewhere);
  expect(await restored.query('{ product(sku: "KEPT") { stock } }')).toEqual({ product: { stock: 3 } });
});

it.each([
  ['Ctrl-C', (pid: number) => process.kill(-pid, 'SIGINT')],
  ['kill -9 of npm', (pid: number) => process.kill(pid, 'SIGKILL')],
])('leaves nothing running after %s', async (_, interrupt) => {
  await using server = await startService([...npm, 'start'], { cwd, env, detached: true });
  interrupt(server.child.pid!);
  await server.ended;
  await vi.waitUntil(() => !postgresRuns(), PATIENTLY);
  expect(findEmbedded(path.join(cwd, 'data'))).toBeNull();
});

it.each([
  ['serve', { PORT: 'eighty' }, 2, 'PORT'],
  ['worker', { RUNGS_DATA_DIR: 'unused' }, 2, 'DATABASE_URL'],
  ['backup none.gz', { RUNGS_DATA_DIR: 'unused' }, 1, 'no database'],
  ['restore none.gz', { RUNGS_DATA_DIR: 'unused' }, 1, 'none.gz'],
])('refuses %s with %o in one line', async (line, settings, code, named) => {
  expect(await run([...RUNGS, ...line.split(' ')], { cwd, env: { ...env, ...settings } })).toMatchObject({
    code,
    ...oneLine(named),
  });
  expect(fs.existsSync(path.join(cwd, 'unused'))).toBe(false);
});
