import { randomUUID } from 'node:crypto';
import { withConnection } from '../connection.ts';

export const TEMPLATE = 'migrated';

export function databaseUrl(clusterUrl: string, name: string): string {
  return Object.assign(new URL(clusterUrl), { pathname: name }).href;
}

/** A database of its own in the run's cluster: migrated, or with `empty` without any table. */
export async function createTestDatabase({ empty = false } = {}) {
  const clusterUrl = process.env.RUNGS_TEST_CLUSTER_URL;
  if (!clusterUrl) throw new Error("Add globalSetup: '@rungs/db/testing/global-setup' to the vitest config.");
  const run = async (sql: string) => void (await withConnection(clusterUrl, (client) => client.query(sql)));
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await run(`CREATE DATABASE ${name} TEMPLATE ${empty ? 'template0' : TEMPLATE}`);
  return { url: databaseUrl(clusterUrl, name), drop: () => run(`DROP DATABASE IF EXISTS ${name} (FORCE)`) };
}
