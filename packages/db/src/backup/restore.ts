import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { APPLICATION_NAME, withConnection } from '../connection.ts';
import { DatabaseSetupError } from '../errors.ts';
import { applyMigration, lockMigrations } from '../migrate.ts';
import { assertKnown, readMigrations, type Migration } from '../migrations.ts';
import { BackupReader } from './backup-reader.ts';
import { dropEverything, listTables, quote, withColumns, withoutKeysAndTriggers } from './catalog.ts';
import type { BackupHeader, BackupSummary, Table } from './format.ts';
import { loadQueueTable, recreateQueueTables } from './queue-tables.ts';

export interface RestoreOptions {
  /** Replace a database that holds data. */
  force?: boolean;
  migrations?: Migration[];
}

export interface RestoreSummary extends BackupSummary {
  /** Tables in the backup that another program made. */
  skipped: string[];
}

// A Rungs that nobody has used yet has already written to these.
const WRITTEN_AT_START = ['SetupLink', 'Secret', 'SignInCounter', 'ShopSettings'];

/** A running process would go on serving what it has cached of the old data. */
async function assertUnused(client: pg.Client): Promise<void> {
  const { rowCount } = await client.query(
    `SELECT FROM pg_stat_activity
     WHERE datname = current_database() AND pid <> pg_backend_pid() AND application_name = $1`,
    [APPLICATION_NAME],
  );
  if (rowCount)
    throw new DatabaseSetupError('Rungs is running on this database. Stop every serve and worker first.');
}

async function assertEmpty(client: pg.Client, tables: Table[]): Promise<void> {
  for (const { name } of tables.filter((table) => !WRITTEN_AT_START.includes(table.name))) {
    const { rowCount } = await client.query(`SELECT FROM ${quote(name)} LIMIT 1`);
    if (rowCount)
      throw new DatabaseSetupError(
        `The database already holds data (in ${name}). Add --force to replace it.`,
      );
  }
}

async function hasShop(client: pg.Client): Promise<boolean> {
  return (await listTables(client)).some(({ name }) => name === 'ShopSettings');
}

/** The highest sequence that a price's webhook can have had. */
async function highestSequenceSent(client: pg.Client): Promise<number> {
  if (!(await hasShop(client))) return 0;
  const { rows } = await client.query<{ highest: number | null }>(
    'SELECT "sequenceOffset" + (SELECT max("recordedCount") FROM "Product") AS highest FROM "ShopSettings"',
  );
  return rows[0]?.highest ?? 0;
}

async function load(client: pg.Client, reader: BackupReader, header: BackupHeader): Promise<RestoreSummary> {
  const summary: RestoreSummary = { createdAt: header.createdAt, tables: [], skipped: [] };
  const copyInto = async (target: string): Promise<number> => {
    const copy = client.query(copyFrom(`COPY ${target} FROM STDIN`));
    await pipeline(reader.rows(), copy);
    return copy.rowCount;
  };

  const ours = (await listTables(client)).map((table) => table.name);
  await withoutKeysAndTriggers(client, async () => {
    for (const table of header.tables) {
      if (ours.includes(table.name)) {
        await client.query(`TRUNCATE ${quote(table.name)}`);
        summary.tables.push({ name: table.name, rows: await copyInto(withColumns(table)) });
      } else {
        await Readable.from(reader.rows()).forEach(() => undefined);
        summary.skipped.push(table.name);
      }
    }
  });
  for (const { name, value } of header.sequences) {
    await client.query('SELECT setval(to_regclass($1), $2)', [quote(name), value]);
  }
  await recreateQueueTables(client);
  for (const name of header.queueTables) await loadQueueTable(client, name, copyInto);
  await reader.expectEnd();
  return summary;
}

/**
 * Rebuilds the tables as they were at the backup, loads them, and migrates on to this release.
 * It is one transaction, so a failure leaves the database as it was.
 */
export async function restore(
  url: string,
  file: string,
  options: RestoreOptions = {},
): Promise<RestoreSummary> {
  const { force = false, migrations = readMigrations() } = options;
  const reader = new BackupReader(file);
  try {
    const header = await reader.header();
    assertKnown(header.migrations, migrations, file);
    const inBackup = (migration: Migration): boolean =>
      header.migrations.some(({ name }) => name === migration.name);

    return await withConnection(url, async (client) => {
      await lockMigrations(client);
      await assertUnused(client);
      await client.query('BEGIN; SET LOCAL statement_timeout = 0');
      const replaced = await listTables(client);
      if (!force) await assertEmpty(client, replaced);
      const foreign = replaced.find(({ name }) => !migrations.some(({ sql }) => sql.includes(quote(name))));
      if (foreign) {
        throw new DatabaseSetupError(
          `The table ${foreign.name} does not belong to Rungs. Restore into a database of its own.`,
        );
      }

      const highestSent = await highestSequenceSent(client);
      await dropEverything(client);
      for (const migration of migrations.filter(inBackup)) await applyMigration(client, migration);
      const summary = await load(client, reader, header);
      for (const migration of migrations.filter((each) => !inBackup(each)))
        await applyMigration(client, migration);
      if (await hasShop(client)) await client.query('SELECT note_restore($1)', [highestSent]);
      await client.query('COMMIT; ANALYZE');
      return summary;
    });
  } catch (cause) {
    if (!(cause instanceof pg.DatabaseError)) throw cause;
    throw new DatabaseSetupError(`${file} could not be restored, and nothing was changed: ${cause.message}`, {
      cause,
    });
  } finally {
    await reader.close();
  }
}
