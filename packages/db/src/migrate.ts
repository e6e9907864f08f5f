import type pg from 'pg';
import { withConnection } from './connection.ts';
import { DatabaseSetupError, reasonOf } from './errors.ts';
import { assertKnown, readMigrations, type AppliedMigration, type Migration } from './migrations.ts';

// The lock and the table are Prisma Migrate's own, so its tools can be used on the same database.
const MIGRATION_LOCK = 72707369;
const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

/** Keeps other processes from migrating until this connection closes. */
export async function lockMigrations(client: pg.Client): Promise<void> {
  await client.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
  await client.query(CREATE_HISTORY);
}

export async function appliedMigrations(client: pg.Client): Promise<AppliedMigration[]> {
  const { rows } = await client.query<AppliedMigration>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL ORDER BY migration_name`,
  );
  return rows;
}

/** Runs inside the caller's transaction. */
export async function applyMigration(client: pg.Client, { name, sql, checksum }: Migration): Promise<void> {
  try {
    await client.query(sql);
  } catch (cause) {
    throw new DatabaseSetupError(`Migration ${name} failed and was undone: ${reasonOf(cause)}`, { cause });
  }
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES (gen_random_uuid(), $1, $2, clock_timestamp(), 1)`,
    [checksum, name],
  );
}

/** Brings the database up to date and names the migrations it applied. Any number of processes may call it at once. */
export function migrate(url: string, migrations = readMigrations()): Promise<string[]> {
  return withConnection(url, async (client) => {
    await lockMigrations(client);
    const applied = await appliedMigrations(client);
    assertKnown(applied, migrations, 'The database');
    const pending = migrations.filter(({ name }) => !applied.some((done) => done.name === name));
    for (const migration of pending) {
      await client.query('BEGIN');
      await applyMigration(client, migration);
      await client.query('COMMIT');
    }
    return pending.map(({ name }) => name);
  });
}
