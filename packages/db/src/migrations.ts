import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { DatabaseSetupError } from './errors.ts';
import { installRoot } from './install-root.ts';

export interface AppliedMigration {
  name: string;
  checksum: string;
}

export interface Migration extends AppliedMigration {
  sql: string;
}

/** This release's migrations, oldest first. */
export function readMigrations(folder = path.join(installRoot(), 'prisma/migrations')): Migration[] {
  const file = (name: string): string => path.join(folder, name, 'migration.sql');
  return fs
    .readdirSync(folder)
    .filter((name) => fs.existsSync(file(name)))
    .sort()
    .map((name) => {
      // A checkout may have converted the line ends, which must not change the checksum.
      const sql = fs.readFileSync(file(name), 'utf8').replaceAll('\r\n', '\n');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    });
}

/** Refuses data that was shaped by migrations other than `known`. */
export function assertKnown(applied: AppliedMigration[], known: Migration[], subject: string): void {
  for (const { name, checksum } of applied) {
    const ours = known.find((migration) => migration.name === name);
    if (!ours) {
      throw new DatabaseSetupError(
        `${subject} comes from a newer release of Rungs (it has migration ${name}). Upgrade Rungs to open it.`,
      );
    }
    if (ours.checksum !== checksum) {
      throw new DatabaseSetupError(
        `${subject} has a different migration ${name} than this release of Rungs.`,
      );
    }
  }
}
