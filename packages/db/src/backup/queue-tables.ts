import type pg from 'pg';
import { listTables, quote } from './catalog.ts';

/*
 * pg-boss makes and upgrades its own tables, so their rows travel as JSON and are fitted into
 * whichever version restores them. Its other tables hold only statistics about running processes.
 */
const SCHEMA = 'pgboss';
const KEPT = ['queue', 'schedule', 'job'];

export async function listQueueTables(client: pg.Client): Promise<string[]> {
  const tables = await listTables(client, SCHEMA);
  return KEPT.filter((name) => tables.some((table) => table.name === name));
}

export const selectQueueRows = (name: string): string =>
  `SELECT to_jsonb(each) FROM ${SCHEMA}.${quote(name)} each`;

export async function recreateQueueTables(client: pg.Client): Promise<void> {
  const { getConstructionPlans } = await import('pg-boss');
  await client.query(`DROP SCHEMA IF EXISTS ${SCHEMA} CASCADE`);
  // The plans come as a transaction of their own, and have to be part of ours.
  const plans = /^\s*BEGIN;(.*)COMMIT;\s*$/s.exec(getConstructionPlans(SCHEMA))?.[1];
  if (plans === undefined) throw new Error("pg-boss's construction plans have an unknown form.");
  await client.query(plans);
  await client.query('SET LOCAL lock_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0');
}

export async function loadQueueTable(
  client: pg.Client,
  name: string,
  copyInto: (target: string) => Promise<unknown>,
): Promise<void> {
  await client.query('CREATE TEMPORARY TABLE saved (fields jsonb)');
  await copyInto('saved');
  const { rows } = await client.query<{ key: string }>(
    'SELECT jsonb_object_keys(fields) AS key FROM (SELECT fields FROM saved LIMIT 1) first',
  );
  const current = (await listTables(client, SCHEMA)).find((table) => table.name === name)?.columns ?? [];
  const columns = current.filter((column) => rows.some((row) => row.key === column)).map(quote);
  if (columns.length > 0) {
    const target = `${SCHEMA}.${quote(name)}`;
    await client.query(
      `INSERT INTO ${target} (${columns.join(', ')})
       SELECT ${columns.join(', ')} FROM saved, jsonb_populate_record(NULL::${target}, fields)`,
    );
  }
  await client.query('DROP TABLE saved');
}
