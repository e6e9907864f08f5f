export * from './generated/client.ts';
export { DatabaseSetupError } from './errors.ts';
export { installRoot } from './install-root.ts';
export { migrate } from './migrate.ts';
export { openDatabase, type Database } from './open-database.ts';
export { findEmbedded, startEmbedded, type EmbeddedDatabase } from './embedded/start-embedded.ts';
export { defaultDataDir } from './embedded/default-data-dir.ts';
