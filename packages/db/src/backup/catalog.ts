import pg from 'pg';
import type { BackupHeader, Table } from './format.ts';

export const quote = pg.escapeIdentifier;

export const withColumns = ({ name, columns }: Table): string =>
  `${quote(name)} (${columns.map(quote).join(', ')})`;

/** Every table there is, so that none can be forgotten when a feature adds one. Computed columns are left out. */
export async function listTables(client: pg.Client, schema: string | null = null): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
     WHERE relnamespace = to_regnamespace(coalesce($1, quote_ident(current_schema())))
       AND relkind IN ('r', 'p') AND NOT relispartition AND relname <> '_prisma_migrations'
       AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     GROUP BY relname ORDER BY relname`,
    [schema],
  );
  return rows;
}

export async function listSequences(client: pg.Client): Promise<BackupHeader['sequences']> {
  const { rows } = await client.query<{ name: string; value: string }>(
    `SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
     WHERE schemaname = current_schema() AND last_value IS NOT NULL ORDER BY 1`,
  );
  return rows;
}

async function statements(client: pg.Client, query: string): Promise<string> {
  const { rows } = await client.query<{ sql: string }>(query);
  return rows.map((row) => row.sql).join(';\n');
}

const OUR_SCHEMA = 'to_regnamespace(quote_ident(current_schema()))';
const notFromExtension = `oid NOT IN (SELECT objid FROM pg_depend WHERE deptype = 'e')`;

/** Empties the schema without dropping it, which would take rights that a hosted database may not grant. */
export async function dropEverything(client: pg.Client): Promise<void> {
  for (const { name } of await listTables(client)) await client.query(`DROP TABLE ${quote(name)} CASCADE`);
  const drops = `
    SELECT format('DROP SEQUENCE IF EXISTS %s', oid::regclass) AS sql
    FROM pg_class WHERE relnamespace = ${OUR_SCHEMA} AND relkind = 'S' AND ${notFromExtension}
    UNION ALL SELECT format('DROP ROUTINE IF EXISTS %s CASCADE', oid::regprocedure)
    FROM pg_proc WHERE pronamespace = ${OUR_SCHEMA} AND ${notFromExtension}
    UNION ALL SELECT format('DROP TYPE IF EXISTS %s CASCADE', oid::regtype)
    FROM pg_type WHERE typnamespace = ${OUR_SCHEMA} AND typtype IN ('e', 'd') AND ${notFromExtension}`;
  await client.query(await statements(client, drops));
  await client.query('DELETE FROM _prisma_migrations');
}

/**
 * Loads rows in any order and without side effects, as the tables' owner rather than a superuser.
 * Adding the foreign keys back checks every row.
 */
export async function withoutKeysAndTriggers(client: pg.Client, load: () => Promise<void>): Promise<void> {
  const keys = `FROM pg_constraint WHERE contype = 'f' AND conparentid = 0 AND connamespace = ${OUR_SCHEMA}`;
  const triggers = `FROM pg_trigger JOIN pg_class ON pg_class.oid = tgrelid
    WHERE NOT tgisinternal AND tgenabled = 'O' AND relkind IN ('r', 'p') AND relnamespace = ${OUR_SCHEMA}`;
  const switchOff = await statements(
    client,
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS sql ${keys} UNION ALL
     SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', tgrelid::regclass, tgname) ${triggers}`,
  );
  const switchOn = await statements(
    client,
    `SELECT format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS sql ${keys}
     UNION ALL SELECT format('ALTER TABLE %s ENABLE TRIGGER %I', tgrelid::regclass, tgname) ${triggers}`,
  );
  await client.query(switchOff);
  await load();
  await client.query('SET CONSTRAINTS ALL IMMEDIATE');
  await client.query(switchOn);
}
