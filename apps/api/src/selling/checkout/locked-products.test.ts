import { withConnection } from '@rungs/db';
import { expect, it } from 'vitest';
import { addLadder, addProduct, finishedJob } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';
import { amountOf, keyed, productOf, sell } from '../testing/shop.ts';

const server = useTestServer();

/** Holds the products as a long import does, while `run` runs. */
const whileLocked = <Result>(skus: string[], run: () => Promise<Result>) =>
  withConnection(server.databaseUrl, async (client) => {
    await client.query('BEGIN');
    await client.query('SELECT FROM "Product" WHERE sku = ANY($1) FOR NO KEY UPDATE', [skus]);
    return run();
  });

async function codeOf(name: string, input: object) {
  const type = `${name[0]!.toUpperCase()}${name.slice(1)}Input`;
  const { errors } = await server.request(
    `mutation($input: ${type}!) { ${name}(input: $input) { __typename } }`,
    { input },
  );
  return errors?.[0].extensions.code;
}

it('reads prices and sells other products while some are locked, refuses those with a code, and lets a job wait', async () => {
  const locked = await Promise.all(Array.from({ length: 12 }, () => addProduct(server)));
  const free = await addProduct(server);
  const { scenarioId } = await addLadder(server, { sku: locked[0], policy: { kind: 'FIXED' } });
  const sales = [...locked, ...Array(20).fill(locked[1])].map((sku) => keyed({ sku }));

  const { job } = await whileLocked(locked, async () => {
    const started = await server.mutate('ladderBulkPublish', { scenarioIds: [scenarioId] }, 'job { id }');
    const edit = codeOf('stockAdjust', keyed({ sku: locked[2], delta: 1, reason: 'Delivery' }));
    const refusals = Promise.all(sales.map((input) => codeOf('saleRecord', input)));
    expect(await amountOf(server, locked[4]!)).toBe('150.00');
    expect(await sell(server, free)).toMatchObject({ quantity: 1 });
    expect(new Set([...(await refusals), await edit])).toEqual(new Set(['BUSY']));
    // By now the job has given up on its lock too, or is about to.
    await expect
      .poll(
        () => server.prisma.$queryRaw`SELECT FROM pg_locks JOIN pg_stat_activity USING (pid)
      WHERE NOT granted AND datname = current_database()`,
        { timeout: 30_000 },
      )
      .toEqual([]);
    return started;
  });

  expect(await finishedJob(server, job.id)).toMatchObject({ state: 'SUCCEEDED', done: 1, failed: 0 });
  expect(await codeOf('saleRecord', sales[3]!)).toBeUndefined();
  expect(await productOf(server, locked[3]!, 'stock')).toEqual({ stock: 19 });
});
