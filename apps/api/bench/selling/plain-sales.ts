import 'reflect-metadata';
import { randomUUID } from 'node:crypto';
import pLimit from 'p-limit';
import type pg from 'pg';
import { recordSale } from '../../src/selling/checkout/sales.ts';
import { contextFor, type Services, SYSTEM_ACTOR } from '../../src/server/runtime/context.ts';

/** The statements of one transaction, from BEGIN to COMMIT. */
type Script = (string | pg.QueryConfig)[];

export interface PlainSales {
  /** One sale for each entry. */
  readonly skus: readonly string[];
  /** How many sales share a transaction. */
  readonly together: number;
  readonly connections: number;
}

/** Makes the sales and rolls them back, to learn the very statements and values that they send. */
async function recordSql(services: Services, batches: readonly string[][]): Promise<Script[]> {
  const client = await services.pool.connect();
  const scripts: Script[] = [];
  const recorder = {
    release: () => undefined,
    query: (query: Script[number], values?: unknown[]) => {
      // The list of webhook endpoints, which a process reads once.
      if (values) return client.query(query, values);
      scripts.at(-1)?.push(query);
      return typeof query === 'string' ? Promise.resolve() : client.query(query);
    },
  };
  const pool = { connect: () => Promise.resolve(recorder) } as unknown as pg.Pool;
  const context = contextFor({ ...services, pool }, SYSTEM_ACTOR);
  await client.query('BEGIN');
  for (const skus of batches) {
    scripts.push([]);
    await Promise.all(
      skus.map((sku) => recordSale(context, { sku, quantity: 1, idempotencyKey: randomUUID() })),
    );
  }
  await client.query('ROLLBACK');
  await client.query('VACUUM "Product", "StockMovement"');
  client.release();
  return scripts;
}

/** Sales a second when their SQL, worked out beforehand, goes through plain pg. */
export async function plainSales(
  services: Services,
  { skus, together, connections }: PlainSales,
): Promise<number> {
  const products = await services.prisma.product.findMany({ where: { sku: { in: [...new Set(skus)] } } });
  const lockOf = new Map(products.map(({ sku, styleCode }) => [sku, styleCode ?? sku]));
  const batches = Object.values(
    Object.groupBy(skus, (_, index) => Math.floor(index / together)),
  ) as string[][];
  const scripts = await recordSql(services, batches);

  // A script holds the stock that the one before left, so those that share a product keep their order.
  const lastOn = new Map<string | undefined, Promise<unknown>>();
  const limit = pLimit(connections);
  const send = async (script: Script): Promise<void> => {
    const client = await services.pool.connect();
    for (const query of script) await client.query(query);
    client.release();
  };
  const started = performance.now();
  const sent = scripts.map((script, index) => {
    const locks = batches[index]?.map((sku) => lockOf.get(sku)) ?? [];
    const done = Promise.all(locks.flatMap((lock) => lastOn.get(lock) ?? [])).then(() => limit(send, script));
    for (const lock of locks) lastOn.set(lock, done);
    return done;
  });
  await Promise.all(sent);
  return (1000 * skus.length) / (performance.now() - started);
}
