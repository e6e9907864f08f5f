import { inTransaction } from '../server/database/transaction.ts';
import type { Services, Transaction } from '../server/runtime/context.ts';
import { DAY_MILLISECONDS } from '../server/runtime/time.ts';
import { shopSettings } from '../shop/shop-settings.ts';

/** Rows deleted in one transaction. Few enough that nothing waits long for its locks. */
const BATCH = 1000;

/** Deletes up to a batch of what is older than `before`, and returns the ids. */
type Pruner = (tx: Transaction, before: Date) => Promise<{ id: string }[]>;

const unusedLadders: Pruner = async (tx, before) => {
  const unused = `NOT EXISTS (SELECT FROM "Publication" WHERE "ladderId" = ladder.id)
    AND NOT EXISTS (SELECT FROM "Simulation" WHERE "ladderId" = ladder.id)
    AND NOT EXISTS (SELECT FROM "Scenario" WHERE "latestLadderId" = ladder.id)`;
  const locked = await tx.$queryRawUnsafe<{ id: string }[]>(
    `SELECT id FROM "Ladder" ladder WHERE "createdAt" < $1 AND ${unused} LIMIT ${BATCH} FOR UPDATE SKIP LOCKED`,
    before,
  );
  // Asked again under the locks: a publication that committed meanwhile would be deleted with its ladder.
  return tx.$queryRawUnsafe(
    `DELETE FROM "Ladder" ladder WHERE id = ANY($1) AND ${unused} RETURNING id`,
    locked.map(({ id }) => id),
  );
};

/** One at a time, as a job may have an item for every product. A simulation's job says why it has no result. */
const finishedJobs: Pruner = (tx, before) => tx.$queryRaw`
  DELETE FROM "Job" WHERE id IN (
    SELECT id FROM "Job" WHERE "finishedAt" < ${before}
      AND id NOT IN (SELECT "jobId" FROM "Simulation" WHERE "jobId" IS NOT NULL) LIMIT 1)
  RETURNING id`;

const unpaidHolds: Pruner = (tx, before) => tx.$queryRaw`
  DELETE FROM "HoldLine" WHERE "holdId" IN (
    SELECT "holdId" FROM "HoldLine" GROUP BY 1
    HAVING bool_and(state IN ('EXPIRED', 'RELEASED') AND "expiresAt" < ${before}) LIMIT ${BATCH})
  RETURNING "holdId" AS id`;

const expiredSessions: Pruner = (tx, before) => tx.$queryRaw`
  DELETE FROM "Session" WHERE id IN (SELECT id FROM "Session" WHERE "expiresAt" < ${before} LIMIT ${BATCH})
  RETURNING id`;

const auditEntries: Pruner = async (tx, before) => {
  await tx.$executeRaw`SET LOCAL rungs.pruning = 'on'`;
  return tx.$queryRaw`
    DELETE FROM "AuditEntry" WHERE id IN (SELECT id FROM "AuditEntry" WHERE at < ${before} LIMIT ${BATCH})
    RETURNING id`;
};

const PRUNERS = [
  ['keepLaddersDays', unusedLadders],
  ['keepLogsDays', finishedJobs],
  ['keepLogsDays', unpaidHolds],
  ['keepLogsDays', expiredSessions],
  ['keepAuditDays', auditEntries],
] as const;

function pruneBatch(services: Services, [setting, pruner]: (typeof PRUNERS)[number]): Promise<number> {
  return inTransaction(services, async (tx) => {
    // Read for each batch, so that turning it off stops a run.
    const days = (await shopSettings(services, tx))[setting];
    if (days === null) return 0;
    const deleted = await pruner(tx, new Date(services.now().getTime() - days * DAY_MILLISECONDS));
    const ids = deleted.map(({ id }) => id);
    // A key whose result is gone could not be answered.
    if (ids.length > 0) await tx.$executeRaw`DELETE FROM "IdempotencyKey" WHERE "resultId" = ANY(${ids})`;
    return ids.length;
  });
}

/** Deletes what the shop has chosen not to keep. Sales, the ledger, price history and publications are never touched. */
export async function prune(services: Services, signal: AbortSignal): Promise<void> {
  let rows = 0;
  for (const kind of PRUNERS) {
    for (let deleted = Infinity; deleted > 0 && !signal.aborted; rows += deleted) {
      deleted = await pruneBatch(services, kind);
    }
  }
  if (rows > 0) services.logger.info({ rows }, 'pruned');
}
