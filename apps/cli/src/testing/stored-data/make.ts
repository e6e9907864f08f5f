import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { backup, installRoot } from '@rungs/db';
import { startThrowaway, temporaryFolder } from '@rungs/db/testing';
import { buildSchema } from 'graphql';
import manifest from '../../../../../package.json' with { type: 'json' };
import { leaveWaiting, populate, SEASON_START } from './populate.ts';
import { questionsFor } from './questions.ts';
import { FIXTURES, startAt } from './server.ts';

const DAY_MS = 86_400_000;
// Backups leave uploads out, the first admin uses up the links, and only the sign-in library knows Verification.
const MAY_BE_EMPTY = ['Upload', 'UploadChunk', 'SetupLink', 'Verification'];

async function record(databaseUrl: string) {
  let now = new Date(SEASON_START.getTime() - DAY_MS);
  await using server = await startAt(databaseUrl, () => now, { work: true });
  const checkoutKey = await populate(server, (days) => (now = new Date(now.getTime() + days * DAY_MS)));
  return { now, checkoutKey };
}

async function recordWithoutWorker(databaseUrl: string, now: Date) {
  await using server = await startAt(databaseUrl, () => now, { work: false });
  await leaveWaiting(server);
}

async function answersAt(databaseUrl: string, now: Date) {
  await using server = await startAt(databaseUrl, () => now, { work: false });
  const schema = buildSchema(fs.readFileSync(path.join(installRoot(), 'apps/api/schema.graphql'), 'utf8'));
  const answers = [];
  for (const query of questionsFor(schema)) answers.push({ query, data: await server.query(query) });
  return answers;
}

const folder = path.join(FIXTURES, manifest.version);
assert(
  !fs.existsSync(folder) || process.argv.includes('--replace'),
  `${folder} exists. Raise the version, or add --replace if ${manifest.version} has not been released.`,
);

// The two files belong together, so a run that fails leaves the old pair.
using draft = temporaryFolder();
const database = await startThrowaway();
try {
  const { now, checkoutKey } = await record(database.url);
  await recordWithoutWorker(database.url, now);
  const { tables } = await backup(database.url, path.join(draft.path, 'backup.rungs.gz'));
  fs.chmodSync(path.join(draft.path, 'backup.rungs.gz'), 0o644);
  const empty = tables.filter(({ name, rows }) => rows === 0 && !MAY_BE_EMPTY.includes(name));
  assert.deepEqual(empty, [], 'Every table needs rows: add a step to populate.ts.');
  const expected = { now, checkoutKey, tables, answers: await answersAt(database.url, now) };
  fs.writeFileSync(path.join(draft.path, 'expected.json.gz'), gzipSync(JSON.stringify(expected)));
  fs.cpSync(draft.path, folder, { recursive: true });
  fs.chmodSync(folder, 0o755);
  console.log(`Wrote ${folder}.`);
} finally {
  await database.stop();
}
