import { it, vi } from 'vitest';
import { createTestDatabase, freezableLink } from './testing/index.ts';
import { watchfulPool } from './watchful-pool.ts';

async function open(onTestFinished) {
  const database = await createTestDatabase();
  const link = await freezableLink(database.url);
  const pool = watchfulPool({ connectionString: link.url, max: 2 });
  onTestFinished(() => pool.end().then(link.close).then(database.drop));
  await pool.query('SELECT');
  return { link, pool };
}

it.concurrent(
  'fails running and queued queries when the database goes silent, then recovers',
  async ({ expect, onTestFinished }) => {
    const { link, pool } = await open(onTestFinished);
    link.frozen = true;
    // At one connection time-out after another, these would outlast the test.
    const outcomes = await Promise.allSettled(Array.from({ length: 200 }, () => pool.query('SELECT')));
    expect(outcomes.map(({ status }) => status)).not.toContain('fulfilled');
    expect(outcomes.at(-1)).toMatchObject({ reason: { code: 'ETIMEDOUT' } });
    link.frozen = false;
    expect((await vi.waitFor(() => pool.query('SELECT 1 AS n'), { timeout: 60_000 })).rows).toEqual([
      { n: 1 },
    ]);
  },
);

it.concurrent('lets a long query run', async ({ expect, onTestFinished }) => {
  const { pool } = await open(onTestFinished);
  expect((await pool.query('SELECT pg_sleep(6)')).rowCount).toBe(1);
});
