import fs from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { withConnection } from '../connection.ts';
import { DatabaseSetupError } from '../errors.ts';
import { appliedMigrations } from '../migrate.ts';
import { listSequences, listTables, quote } from './catalog.ts';
import { BACKUP_FORMAT, END_OF_TABLE, type BackupHeader, type BackupSummary } from './format.ts';
import { listQueueTables, selectQueueRows } from './queue-tables.ts';

// Uploads are people's raw files, which may name customers and are kept for an hour at most.
const TRANSIENT_TABLES = ['Upload', 'UploadChunk'];

/** Every table is read as of one instant. Sales go on meanwhile; only migrations wait. */
async function openSnapshot(client: pg.Client): Promise<BackupHeader> {
  await client.query(`
    BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
    SET LOCAL statement_timeout = 0; SET LOCAL DateStyle = ISO; SET LOCAL extra_float_digits = 3`);
  const createdAt = new Date().toISOString();
  const tables = await listTables(client);
  if (tables.length === 0)
    throw new DatabaseSetupError('The database has no tables, so there is nothing to back up.');
  await client.query(`LOCK ${tables.map((table) => quote(table.name)).join(', ')} IN ACCESS SHARE MODE`);
  return {
    rungs: 'backup',
    format: BACKUP_FORMAT,
    createdAt,
    migrations: await appliedMigrations(client),
    tables,
    sequences: await listSequences(client),
    queueTables: await listQueueTables(client),
  };
}

async function* copyOut(client: pg.Client, select: string): AsyncGenerator<Buffer | string, number> {
  const rows = client.query(copyTo(`COPY (${select}) TO STDOUT`));
  yield* rows as AsyncIterable<Buffer>;
  yield `${END_OF_TABLE}\n`;
  return rows.rowCount;
}

/** Writes every table to `file`, which appears, or is replaced, only once the backup is whole and on disk. */
export function backup(url: string, file: string): Promise<BackupSummary> {
  return withConnection(url, async (client) => {
    const header = await openSnapshot(client);
    const tables: BackupSummary['tables'] = [];

    async function* contents(): AsyncGenerator<Buffer | string> {
      yield `${JSON.stringify(header)}\n`;
      for (const { name, columns } of header.tables) {
        const select = `SELECT ${columns.map(quote).join(', ')} FROM ${quote(name)}`;
        const rows = yield* copyOut(client, TRANSIENT_TABLES.includes(name) ? `${select} LIMIT 0` : select);
        tables.push({ name, rows });
      }
      for (const name of header.queueTables) yield* copyOut(client, selectQueueRows(name));
    }

    const draft = `${file}.${process.pid}.partial`;
    try {
      await pipeline(contents, createGzip(), fs.createWriteStream(draft, { mode: 0o600, flush: true }));
      await fs.promises.rename(draft, file);
    } finally {
      await fs.promises.rm(draft, { force: true });
    }
    return { createdAt: header.createdAt, tables };
  });
}
