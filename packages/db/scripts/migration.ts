import fs from 'node:fs';
import path from 'node:path';
import { startThrowaway } from '../src/embedded/throwaway.ts';
import { installRoot } from '../src/install-root.ts';
import { migrate } from '../src/migrate.ts';
import { schemaDiff } from './schema-diff.ts';

const prismaDir = path.join(installRoot(), 'prisma');

async function missingSql(): Promise<string | null> {
  const scratch = await startThrowaway();
  try {
    await migrate(scratch.url);
    return await schemaDiff(scratch.url, path.join(prismaDir, 'schema'));
  } finally {
    await scratch.stop();
  }
}

async function check(): Promise<void> {
  const sql = await missingSql();
  if (sql !== null) throw new Error(`The migrations are behind prisma/schema. They lack:\n\n${sql}`);
  console.log('The migrations match prisma/schema.');
}

async function write(name: string): Promise<void> {
  const sql = await missingSql();
  const timestamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
  const file = path.join(prismaDir, 'migrations', `${timestamp}_${name}`, 'migration.sql');
  fs.mkdirSync(path.dirname(file));
  fs.writeFileSync(file, sql ?? '');
  console.log(`Wrote ${file}${sql === null ? ' (empty: the schema has not changed)' : ''}`);
}

const argument = process.argv.slice(2).find((word) => word !== '--') ?? '';
try {
  if (argument === '--check') await check();
  else if (/^[a-z][\w-]*$/i.test(argument)) await write(argument);
  else throw new Error('Usage: migration NAME | migration --check');
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
