import fs from 'node:fs';
import path from 'node:path';
import { ADMIN_KEY } from '@rungs/api/testing/client';
import { installRoot } from '@rungs/db';
import { createTestDatabase, temporaryFolder } from '@rungs/db/testing';
import { expect, it, onTestFinished } from 'vitest';
import { RUNGS, startService, succeed } from './testing/run.ts';
import { salesCsv } from './testing/season.ts';

it('runs the examples of docs/cli.md in order', async () => {
  const page = fs.readFileSync(path.join(installRoot(), 'docs/cli.md'), 'utf8');
  const examples = [...page.matchAll(/```sh\n(.*?)```/gs)].map((match) => match[1]!);
  const folder = temporaryFolder();
  const database = await createTestDatabase();
  onTestFinished(async () => (folder.remove(), database.drop()));
  fs.writeFileSync(path.join(folder.path, 'products.csv'), 'sku,title,stock,price\nCOAT,Coat,300,45.00\n');
  fs.writeFileSync(path.join(folder.path, 'orders.csv'), salesCsv('COAT'));
  await using server = await startService([...RUNGS, 'serve'], { env: { DATABASE_URL: database.url } });

  const script = [`rungs() { "${RUNGS.join('" "')}" "$@"; }`, ...examples].join('\n');
  await succeed(['bash', '-ec', script], {
    cwd: folder.path,
    env: { RUNGS_URL: server.url, RUNGS_ADMIN_KEY: ADMIN_KEY },
  });

  const { prices } = await server.query('{ prices(skus: ["COAT"]) { amount } }');
  expect(Number(prices[0].amount)).toBeGreaterThan(0);
  expect(prices[0].amount).not.toBe('45.00');
  expect(fs.statSync(path.join(folder.path, 'prices.xlsx')).size).toBeGreaterThan(0);
});
