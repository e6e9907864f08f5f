import { expect, it } from 'vitest';
import { migrate } from './migrate.ts';
import { freePort } from './testing/index.ts';
import { emptyDatabase, migration, sql } from './testing/sql.ts';

const first = migration('1_first', 'CREATE TABLE a (n int); INSERT INTO a VALUES (1)');
const second = migration('2_second', 'INSERT INTO a VALUES (2)');

it('applies each migration once when several processes start together', async () => {
  const url = await emptyDatabase();
  const applied = await Promise.all([1, 2, 3, 4].map(() => migrate(url, [first, second])));
  expect(applied.flat()).toEqual(['1_first', '2_second']);
  expect(await sql(url, 'SELECT n FROM a')).toEqual([{ n: 1 }, { n: 2 }]);
});

it('undoes a migration that fails halfway, and can go on afterwards', async () => {
  const url = await emptyDatabase();
  const broken = migration('2_second', 'INSERT INTO a VALUES (9); SELECT 1 / 0');
  await expect(migrate(url, [first, broken])).rejects.toThrow('2_second failed and was undone');
  expect(await migrate(url, [first, second])).toEqual(['2_second']);
  expect(await sql(url, 'SELECT n FROM a')).toEqual([{ n: 1 }, { n: 2 }]);
});

it('refuses a database from a newer release, or with an edited migration', async () => {
  const url = await emptyDatabase();
  await migrate(url, [first, second]);
  await expect(migrate(url, [first])).rejects.toThrow('newer release');
  await expect(migrate(url, [first, migration('2_second', '')])).rejects.toThrow(
    'different migration 2_second',
  );
});

it('names an unreachable server without its password', async () => {
  const port = await freePort();
  const error = await migrate(`postgresql://rungs:hunter2@127.0.0.1:${port}/x`).catch((thrown) => thrown);
  expect(error.message).toContain(`Cannot connect to the database at 127.0.0.1:${port}`);
  expect(error.message).not.toContain('hunter2');
});
