import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { startEmbedded } from '@rungs/db';
import { spawnServer } from '../src/testing/process.ts';

export type BenchServer = Awaited<ReturnType<typeof spawnServer>>;

/** A server in a process of its own, on a PostgreSQL that syncs to disk as it does in production. */
export async function withBenchServer(
  env: Record<string, string>,
  run: (server: BenchServer, databaseUrl: string) => Promise<void>,
): Promise<void> {
  await using cleanup = new AsyncDisposableStack();
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'rungs-bench-'));
  cleanup.defer(() => fs.rm(folder, { recursive: true, force: true }));
  const { url } = cleanup.adopt(await startEmbedded(folder), (database) => database.stop());
  await run(
    cleanup.adopt(await spawnServer({ ...env, DATABASE_URL: url }), (server) => server.kill()),
    url,
  );
}
