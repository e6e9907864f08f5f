import fs from 'node:fs';
import path from 'node:path';
import { ADMIN_KEY, clientFor } from '@rungs/api/testing/client';
import { createTestDatabase, freePort, temporaryFolder } from '@rungs/db/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { run, RUNGS, startService } from '../testing/run.ts';
import { plan, salesCsv } from '../testing/season.ts';

const folder = temporaryFolder();
const database = await createTestDatabase();
let server: Awaited<ReturnType<typeof startService>>;
beforeAll(
  async () =>
    void (server = await startService([...RUNGS, 'serve'], { env: { DATABASE_URL: database.url } })),
);
afterAll(async () => {
  await server.stop();
  await database.drop();
  folder.remove();
});

function rungs(line: string, input?: string) {
  const env = { RUNGS_URL: server.url, RUNGS_API_KEY: ADMIN_KEY, DATABASE_URL: database.url };
  return run([...RUNGS, ...line.split(' ')], { cwd: folder.path, env, input });
}

async function json(line: string, input?: string) {
  const { code, stdout } = await rungs(`${line} --json`, input);
  return { code, ...JSON.parse(stdout) };
}

const product = async (sku: string) =>
  (await server.query('query($sku: String!) { product(sku: $sku) { stock listPrice } }', { sku })).product;

it('takes a catalogue from files to posted prices', async () => {
  fs.writeFileSync(path.join(folder.path, 'products.csv'), 'Nr,title,stock,price\nCOAT,Coat,300,45.00\n');
  const dry = await rungs('import catalog products.csv --column sku=Nr --dry-run');
  expect(dry).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/sku +Nr[^]*Nothing was stored.*1 created/),
  });
  expect(await product('COAT')).toBeNull();
  expect(await json('import catalog products.csv --column sku=Nr')).toMatchObject({
    code: 0,
    report: { created: 1 },
  });
  expect(await json('import sales -', salesCsv('COAT'))).toMatchObject({ code: 0, report: { created: 112 } });

  expect((await rungs('fit COAT')).stdout).toMatch(/Elasticity +1\.\d\d \(95% interval/);
  const { fit, scenario } = await json('fit COAT --family exponential --starts-at now --days 30');
  expect(fit.demand.curve.exponential.mean).toBeCloseTo(40, -1);

  const { code, job, items } = await json(`recompute ${scenario.id} --wait --items`);
  expect({ code, job }).toMatchObject({ code: 0, job: { state: 'SUCCEEDED', done: 1 } });
  expect((await rungs(`publish ${items[0].resultId}`)).stdout).toMatch(/^Version 2 .* for COAT is published/);

  const { prices } = await server.query('{ prices(skus: ["COAT"]) { amount } }');
  expect(prices[0].amount).not.toBe('45.00');
  expect((await rungs('export prices')).stdout).toMatch(new RegExp(`COAT,.*${prices[0].amount}`));
  expect((await rungs(`export ladder ${items[0].resultId} -o ladder.xlsx`)).code).toBe(0);
  expect(fs.readFileSync(path.join(folder.path, 'ladder.xlsx'), 'latin1')).toMatch(/^PK/);
});

it('prints the warnings of a plan when it is made and when it is published', async () => {
  await server.mutate('productUpsert', { sku: 'SCARCE', title: 'Scarce', stock: 2 });
  await rungs('import sales -', salesCsv('SCARCE'));
  const warning = /capped 25% above the highest/;
  expect((await rungs('fit SCARCE --starts-at now --days 30')).stdout).toMatch(warning);
  expect((await rungs('publish --sku SCARCE')).stdout).toMatch(warning);
  const { scenario } = await json('fit SCARCE --starts-at now --days 30');
  expect((await rungs(`publish --scenario ${scenario.id}`)).stdout).toMatch(warning);
});

it('reviews a collection as a dry run, publishes part of it, and rolls that back', async () => {
  for (const sku of ['FEZ', 'CAP']) {
    await server.mutate('productUpsert', { sku, stock: 300, listPrice: '45', collections: ['Hats'] });
  }
  await rungs('import sales -', salesCsv('FEZ'));
  const posted = async () =>
    (await server.query('{ prices(skus: ["CAP", "FEZ"]) { amount } }')).prices.map(({ amount }) => amount);

  const { code, review, rows } = await json('review create --collection Hats --starts-at now --days 30');
  expect([code, await posted()]).toEqual([0, ['45.00', '45.00']]);
  expect((await rungs(`review publish ${review.id} --except CAP`)).stdout).toMatch(
    /CAP .* left out\nFEZ .* published/,
  );
  expect(await posted()).toEqual(['45.00', rows[1].openingPrice]);

  expect(await rungs(`review roll-back ${review.id}`)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/ends its promise/),
  });
  expect((await rungs(`review roll-back ${review.id} --override-reason Mistake`)).code).toBe(0);
  expect(await posted()).toEqual(['45.00', '45.00']);
});

describe('import', () => {
  it('names the row of an error and stores nothing, unless told to skip it', async () => {
    const file = 'sku,stock\nGOOD,1\nBAD,many\n';
    expect(await rungs('import catalog -', file)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/3 +stock +error/),
    });
    expect(await product('GOOD')).toBeNull();
    expect((await rungs('import catalog - --skip-invalid-rows', file)).code).toBe(0);
    expect(await product('GOOD')).toMatchObject({ stock: 1 });
  });

  it('names the flag that settles an ambiguous file', async () => {
    const file = 'date,sku,price,quantity\n01/02/2026,VAGUE,5,1\n03/04/2026,VAGUE,5,1\n';
    const command = 'import sales - --create-missing-products';
    expect(await rungs(command, file)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('--date-order day-first'),
    });
    expect((await rungs(`${command} --date-order day-first`, file)).code).toBe(0);
  });

  it('follows the job of a large file to its report', async () => {
    const rows = Array.from({ length: 20_001 }, (_, i) => `BULK-${i},1`);
    const result = await json('import catalog - --dry-run', ['sku,stock', ...rows].join('\n'));
    expect(result).toMatchObject({ code: 0, report: { created: 20_001, stored: false } });
  });
});

describe('recompute and publish', () => {
  it('exits with 1 when one scenario fails, and a retry joins the same job', async () => {
    const command = `recompute ${await plan(server, 'HAT')} no-such-scenario --idempotency-key night-1`;
    const started = await json(command);
    expect(await json(`${command} --wait`)).toMatchObject({
      code: 1,
      job: { id: started.job.id, done: 1, failed: 1 },
      items: [{ subjectId: 'no-such-scenario' }],
    });
    expect(await rungs(`job ${started.job.id}`)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('1 of 2 done'),
    });
    expect(await json('publish --sku HAT')).toMatchObject({ code: 0, job: { done: 1 } });
  });

  it('refuses a markdown plan without a reason', async () => {
    const calendar = [
      { fromDay: 0, price: '60' },
      { fromDay: 10, price: '40' },
    ];
    const id = await plan(server, 'SCARF', { policy: { kind: 'CALENDAR', calendar } });
    await rungs('recompute --sku SCARF --wait');
    expect(await json(`publish --scenario ${id}`)).toMatchObject({
      code: 1,
      errors: [{ code: 'NOT_ROBUST' }],
    });
    expect(await json(`publish --scenario ${id} --override-reason Clearance`)).toMatchObject({
      code: 0,
      ladder: { version: 1 },
    });
  });
});

it('creates, lists and revokes a key', async () => {
  const secret = (await rungs('keys create Shop --role storefront')).stdout.trim();
  const read = () => clientFor(server.url, secret).query('{ prices(skus: ["NONE"]) { sku } }');
  expect(await read()).toEqual({ prices: [null] });
  expect(await json(`keys list --key ${secret}`)).toMatchObject({ code: 1, errors: [{ code: 'FORBIDDEN' }] });
  const [, id] = /^(\S+) +Shop +storefront/m.exec((await rungs('keys')).stdout)!;
  expect((await rungs(`keys revoke ${id}`)).code).toBe(0);
  await expect(read()).rejects.toThrow('UNAUTHENTICATED');
});

it('resets the password of the admin made with the printed link', async () => {
  const post = (route: string, body: object) =>
    fetch(`${server.url}/auth/${route}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', origin: server.url },
      body: JSON.stringify({ email: 'owner@example.com', ...body }),
    }).then((response) => response.status);
  const token = /token=(\S+)/.exec(server.output.stdout)![1];
  expect(await post('setup', { token, name: 'Owner', password: 'forgotten-soon' })).toBe(200);
  const { password } = await json('reset-password owner@example.com');
  expect(await post('sign-in', { password: 'forgotten-soon' })).toBe(401);
  expect(await post('sign-in', { password })).toBe(200);
});

it('says in one line what is wrong with the address, the key or the request', async () => {
  const cases = [
    [`keys list --url http://127.0.0.1:${await freePort()}`, 1, 'Cannot reach Rungs'],
    ['keys list --url localhost', 2, '--url'],
    ['export prices --key wrong-key -o never.csv', 1, 'key'],
    ['import catalog missing.csv', 1, 'missing.csv'],
    ['publish', 2, 'exactly one'],
  ] as const;
  for (const [line, code, named] of cases) {
    const result = await rungs(line);
    expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(/^error: .*\n$/) });
    expect(result.stderr).toContain(named);
  }
  expect(fs.existsSync(path.join(folder.path, 'never.csv'))).toBe(false);
});
