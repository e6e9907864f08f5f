export * from './generated/client.ts';
export { DatabaseSetupError } from './errors.ts';
export { installRoot } from './install-root.ts';
export { migrate } from './migrate.ts';
export { openDatabase, type Database } from './open-database.ts';
export {
  findEmbedded,
  hasEmbedded,
  startEmbedded,
  type EmbeddedDatabase,
} from './embedded/start-embedded.ts';
export { defaultDataDir } from './embedded/default-data-dir.ts';
export { backup } from './backup/backup.ts';
export type { BackupSummary } from './backup/format.ts';
export { restore } from './backup/restore.ts';
export { APPLICATION_NAME, withConnection } from './connection.ts';
