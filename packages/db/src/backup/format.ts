import type { AppliedMigration } from '../migrations.ts';

/*
 * A backup is gzipped text: one line of JSON (the header), then the rows of each table in the
 * header's order, in PostgreSQL's COPY format and ended by END_OF_TABLE, then the queue tables likewise.
 */
export const BACKUP_FORMAT = 1;
export const END_OF_TABLE = '\\.';

export interface Table {
  name: string;
  columns: string[];
}

export interface BackupHeader {
  rungs: 'backup';
  format: number;
  createdAt: string;
  migrations: AppliedMigration[];
  tables: Table[];
  sequences: { name: string; value: string }[];
  queueTables: string[];
}

export interface BackupSummary {
  createdAt: string;
  tables: { name: string; rows: number }[];
}
