import { createHash } from 'node:crypto';
import { onTestFinished } from 'vitest';
import { withConnection } from '../connection.ts';
import { createTestDatabase } from './test-database.ts';

export const sql = (url: string, text: string, values?: unknown[]) =>
  withConnection(url, async (client) => (await client.query(text, values)).rows);

export const migration = (name: string, text: string) => ({
  name,
  sql: text,
  checksum: createHash('sha256').update(text).digest('hex'),
});

/** The URL of a database without tables, which lasts for the current test. */
export async function emptyDatabase() {
  const { url, drop } = await createTestDatabase({ empty: true });
  onTestFinished(drop);
  return url;
}
