import fs from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { resetPassword } from '@rungs/api';
import { backup, migrate, restore, type BackupSummary } from '@rungs/db';
import type { JsonOption } from '../options.ts';
import { withFile } from '../output/failure.ts';
import { count, print } from '../output/print.ts';
import { withDatabase } from './with-database.ts';

function size({ tables }: BackupSummary): string {
  const rows = tables.reduce((sum, table) => sum + table.rows, 0);
  return `${count(rows, 'row')} in ${count(tables.length, 'table')}`;
}

export async function runMigrate(options: JsonOption): Promise<void> {
  const applied = await withDatabase({ create: true }, migrate);
  print(options, { applied }, () => [
    applied.map((name) => `Applied ${name}`).join('\n'),
    'The database is up to date.',
  ]);
}

export async function runBackup(file: string, options: JsonOption): Promise<void> {
  const summary = await withDatabase({ create: false }, (url) => withFile(file, () => backup(url, file)));
  print(options, { file, ...summary }, () => [`Saved ${size(summary)} to ${file}.`]);
}

export async function runRestore(file: string, options: JsonOption & { force?: boolean }): Promise<void> {
  await withFile(file, () => fs.access(file));
  const summary = await withDatabase({ create: true }, (url) =>
    withFile(file, () => restore(url, file, options)),
  );
  print(options, { file, ...summary }, ({ createdAt, skipped }) => [
    `Restored ${size(summary)}, as of ${createdAt}.`,
    skipped.length > 0 && `Left out the tables of other programs: ${skipped.join(', ')}.`,
  ]);
}

export async function runResetPassword(
  email: string,
  options: JsonOption & { passwordStdin?: boolean },
): Promise<void> {
  const chosen = options.passwordStdin ? (await text(process.stdin)).replace(/\r?\n$/, '') : undefined;
  const password = await withDatabase({ create: false }, (url) => resetPassword(url, email, chosen));
  print(options, { email, password: chosen === undefined ? password : null }, (shown) => [
    shown.password === null
      ? `The password of ${email} is changed.`
      : `The new password of ${email} is ${password}`,
  ]);
}
