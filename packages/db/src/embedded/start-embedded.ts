import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { withConnection } from '../connection.ts';
import { DatabaseSetupError, reasonOf } from '../errors.ts';
import { Cluster } from './cluster.ts';
import { folderHolder, lockFolder } from './folder-lock.ts';
import { freePort } from './free-port.ts';
import { supervise } from './supervise.ts';

export interface EmbeddedDatabase {
  url: string;
  stop(): Promise<void>;
}

export interface EmbeddedOptions {
  /** False trades crash safety for speed, for data that is thrown away. */
  durable?: boolean;
  port?: number;
}

// The server of a killed Rungs may still be shutting down, which makes the first attempts fail.
const MAX_FAILED_STARTS = 60;

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  max_connections: 300,
  log_checkpoints: 'off',
  // Statements can hold secrets and customers' data.
  log_min_error_statement: 'panic',
  jit: 'off',
};
const THROWAWAY_SETTINGS = { fsync: 'off', full_page_writes: 'off' };

function answers(url: string): Promise<boolean> {
  return withConnection(url, () => Promise.resolve(true)).catch(() => false);
}

async function serve(cluster: Cluster, port: number, durable: boolean): Promise<EmbeddedDatabase> {
  if (!cluster.exists()) await cluster.create({ durable });
  cluster.adopt();
  const url = cluster.url(port);
  const server = supervise(() =>
    cluster.serve({ ...SETTINGS, ...(durable ? {} : THROWAWAY_SETTINGS), port }),
  );
  while (!(await answers(url))) {
    if (server.exits() > MAX_FAILED_STARTS) {
      await server.stop();
      throw cluster.failure();
    }
    await sleep(25);
  }
  return { url, stop: () => server.stop() };
}

/** Runs PostgreSQL on the folder, which is made if need be, until `stop` or the end of this process. */
export async function startEmbedded(
  dataDir: string,
  options: EmbeddedOptions = {},
): Promise<EmbeddedDatabase> {
  const folder = path.resolve(dataDir);
  const port = options.port ?? (await freePort());
  let unlock: (() => void) | undefined;
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    unlock = lockFolder(folder, port);
    const server = await serve(new Cluster(folder), port, options.durable ?? true);
    let stopped: Promise<void> | undefined;
    return { url: server.url, stop: () => (stopped ??= server.stop().finally(unlock)) };
  } catch (cause) {
    unlock?.();
    if (cause instanceof DatabaseSetupError) throw cause;
    throw new DatabaseSetupError(
      `Cannot use the data folder ${folder} (RUNGS_DATA_DIR): ${reasonOf(cause)}`,
      {
        cause,
      },
    );
  }
}

/** The URL of the database that a live Rungs runs on this folder, if there is one. */
export function findEmbedded(dataDir: string): string | null {
  const holder = folderHolder(dataDir);
  const cluster = new Cluster(dataDir);
  return holder && cluster.exists() ? cluster.url(holder.port) : null;
}

export function hasEmbedded(dataDir: string): boolean {
  return new Cluster(dataDir).exists();
}
