import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { installRoot, startEmbedded } from '@rungs/db';
import { freePort } from '@rungs/db/testing';
import { type Client, clientFor, TEST_ENV } from '../src/testing/client.ts';

export type Server = Client & { pid: number | undefined; stop: () => Promise<unknown> };

/** The bundle that users run. From the sources, the TypeScript loader would count towards the memory. */
export async function startServer(
  databaseUrl: string,
  settings: Record<string, string> = {},
): Promise<Server> {
  const port = await freePort();
  const place = { PORT: String(port), DATABASE_URL: databaseUrl };
  const env = { ...process.env, ...TEST_ENV, RUNGS_WARM_UP: 'true', ...settings, ...place };
  const child = spawn(process.execPath, ['bin/rungs.js', 'serve'], {
    cwd: installRoot(),
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exited = once(child, 'exit');
  const client = clientFor(`http://127.0.0.1:${port}`);
  while (!(await client.fetch('/readyz').catch(() => null))?.ok) {
    if (child.exitCode !== null) throw new Error('The server did not start.');
    await sleep(200);
  }
  const stop = (): Promise<unknown> => {
    child.kill();
    return exited;
  };
  return { ...client, pid: child.pid, stop };
}

/** Resident memory, in millions of bytes. */
export async function megabytesOf({ pid }: Server): Promise<number> {
  const { stdout: kibibytes } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', String(pid)]);
  return (Number(kibibytes) * 1024) / 1e6;
}

/** Builds the bundle, and starts a PostgreSQL that syncs to disk as it does in production. */
export async function withDatabase(run: (databaseUrl: string) => Promise<void>): Promise<void> {
  execFileSync(process.execPath, ['apps/cli/scripts/bundle.ts'], { cwd: installRoot() });
  await using cleanup = new AsyncDisposableStack();
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'rungs-bench-'));
  cleanup.defer(() => fs.rm(folder, { recursive: true, force: true }));
  await run(cleanup.adopt(await startEmbedded(folder), (database) => database.stop()).url);
}

export function withBenchServer(
  settings: Record<string, string>,
  run: (server: Server, databaseUrl: string) => Promise<void>,
): Promise<void> {
  return withDatabase(async (databaseUrl) => {
    const server = await startServer(databaseUrl, settings);
    await run(server, databaseUrl).finally(server.stop);
  });
}
