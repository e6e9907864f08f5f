import 'reflect-metadata';
import { randomUUID } from 'node:crypto';
import type pg from 'pg';
import { recordSale } from '../../src/selling/checkout/sales.ts';
import { contextFor, type Services, SYSTEM_ACTOR } from '../../src/server/runtime/context.ts';

interface Script {
  lock: pg.QueryConfig;
  writes: pg.QueryConfig[];
}

/** Makes the sales and rolls them back, to learn the very statements and values that they send. */
async function recordSql(services: Services, skus: readonly string[]): Promise<Map<string, Script>> {
  const client = await services.pool.connect();
  let sent: pg.QueryConfig[] = [];
  const recorder = {
    release: () => undefined,
    query: (query: string | pg.QueryConfig, values?: unknown[]) => {
      if (typeof query === 'string' && /^(BEGIN|COMMIT)/.test(query)) return Promise.resolve();
      if (typeof query !== 'string') sent.push(query);
      return client.query(query, values);
    },
  };
  const pool = { connect: () => Promise.resolve(recorder) } as unknown as pg.Pool;
  const context = contextFor({ ...services, pool }, SYSTEM_ACTOR);
  const scripts = new Map<string, Script>();
  await client.query('BEGIN');
  for (const sku of skus) {
    sent = [];
    await recordSale(context, { sku, quantity: 1, idempotencyKey: randomUUID() });
    const script = scripts.get(sku) ?? { lock: sent[0] as pg.QueryConfig, writes: [] };
    script.writes.push(sent.at(-1) as pg.QueryConfig);
    scripts.set(sku, script);
  }
  await client.query('ROLLBACK');
  await client.query('VACUUM "Product"');
  client.release();
  return scripts;
}

/** Sales a second of the same SQL through plain pg, one sale for each entry of `skus`. */
export async function plainSales(
  services: Services,
  skus: readonly string[],
  connections: number,
): Promise<number> {
  const scripts = await recordSql(services, skus);
  const todo = skus.map((sku) => scripts.get(sku) as Script).values();
  const lane = async (): Promise<void> => {
    const client = await services.pool.connect();
    for (const { lock, writes } of todo) {
      await client.query('BEGIN');
      await client.query(lock);
      await client.query(writes.shift() as pg.QueryConfig);
      await client.query('COMMIT');
    }
    client.release();
  };
  const started = performance.now();
  await Promise.all(Array.from({ length: connections }, lane));
  return (1000 * skus.length) / (performance.now() - started);
}
