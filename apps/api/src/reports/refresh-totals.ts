import { setTimeout as sleep } from 'node:timers/promises';
import { Prisma } from '@rungs/db';
import { inTransaction } from '../server/database/transaction.ts';
import type { Services, Transaction } from '../server/runtime/context.ts';
import type { Queue } from '../server/runtime/queues.ts';
import { shopTimeZone } from '../shop/shop-settings.ts';
import { readSeasons } from './read-seasons.ts';
import { seasonTotals } from './season-totals.ts';

/** Seasons in one transaction: few enough that a request can wait for them. */
const BATCH = 100;
const PATIENCE_MS = 10_000;
const LOCK_RETRY_MS = 100;
/** However many read, a worker is asked once in this long. */
const NUDGE_SECONDS = 2;

async function takeChanged(tx: Transaction, now: Date): Promise<string[]> {
  const rows = await tx.$queryRaw<{ productId: string }[]>`
    WITH next AS (
      SELECT DISTINCT "productId" FROM (SELECT "productId" FROM "TradingChange" ORDER BY id LIMIT ${20 * BATCH}) oldest
      LIMIT ${BATCH}
    ), taken AS (
      DELETE FROM "TradingChange" WHERE "productId" IN (SELECT "productId" FROM next)
        AND id IN (SELECT id FROM "TradingChange" ORDER BY id LIMIT ${20 * BATCH}))
    SELECT "productId" FROM next
    UNION ALL (SELECT "productId" FROM "TradingSeason" WHERE "dueAt" <= ${now} ORDER BY "dueAt" LIMIT ${BATCH})
    LIMIT ${BATCH}`;
  return [...new Set(rows.map(({ productId }) => productId))];
}

function insert(tx: Transaction, table: Prisma.ModelName, rows: readonly object[]): Promise<number> {
  const name = Prisma.raw(`"${table}"`);
  return tx.$executeRaw`INSERT INTO ${name} SELECT * FROM json_populate_recordset(NULL::${name}, ${JSON.stringify(rows)}::json)`;
}

async function storeTotals(tx: Transaction, services: Services, ids: string[]): Promise<void> {
  const now = services.now();
  const seasons = await readSeasons(tx, await shopTimeZone(services, tx), ids);
  const totals = seasons
    .filter(({ closed, startsAt }) => !closed || startsAt <= now)
    .map((season) => seasonTotals(season, now.getTime()));
  const where = { productId: { in: ids } };
  await tx.tradingSeason.deleteMany({ where });
  await tx.tradingWeek.deleteMany({ where });
  await tx.$executeRaw`
    DELETE FROM "TradingProduct" WHERE "productId" = ANY(${ids} || ARRAY(SELECT id FROM "Product" WHERE "leadId" = ANY(${ids})))`;
  await insert(
    tx,
    'TradingSeason',
    totals.map(({ season }) => season),
  );
  await insert(
    tx,
    'TradingWeek',
    totals.flatMap(({ weeks }) => weeks),
  );
  await insert(
    tx,
    'TradingProduct',
    totals.flatMap(({ products }) => products),
  );
}

/** Brings one batch of totals up to date. False when there was nothing to do, or another process is at it. */
export function refreshBatch(services: Services): Promise<boolean> {
  return inTransaction(services, async (tx) => {
    const [lock] = await tx.$queryRaw<
      { held: boolean }[]
    >`SELECT pg_try_advisory_xact_lock(hashtext('trading')) AS held`;
    const ids = lock?.held ? await takeChanged(tx, services.now()) : [];
    if (ids.length > 0) await storeTotals(tx, services, ids);
    return ids.length > 0;
  });
}

export const totalsQueue: Queue = {
  name: 'trading-totals',
  cron: '* * * * *',
  async handle(services, _message, { signal }) {
    while (!signal.aborted && (await refreshBatch(services)));
  },
};

/** Before a read: does what a request can wait for, and leaves the rest to a worker. True if the totals are current. */
export async function catchUp(services: Services, { patient = false } = {}): Promise<boolean> {
  const isBehind = async (): Promise<boolean> => {
    const [row] = await services.prisma.$queryRaw<{ behind: boolean }[]>`
      SELECT EXISTS (SELECT FROM "TradingChange") OR EXISTS (SELECT FROM "TradingSeason" WHERE "dueAt" <= ${services.now()}) AS behind`;
    return row?.behind ?? false;
  };
  const deadline = performance.now() + (patient ? PATIENCE_MS : 0);
  for (let first = true; await isBehind(); first = false) {
    if (!first && performance.now() >= deadline) {
      await services.queues.boss.sendThrottled(totalsQueue.name, {}, null, NUDGE_SECONDS);
      return false;
    }
    if (!(await refreshBatch(services))) await sleep(LOCK_RETRY_MS);
  }
  return true;
}
