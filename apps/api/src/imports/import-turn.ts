import { inTransaction } from '../server/database/transaction.ts';
import { type Context, perProcess, type Transaction } from '../server/runtime/context.ts';

const TIMEOUT_MS = 30 * 60_000;

const queueOf = perProcess((): { last: Promise<unknown> } => ({ last: Promise.resolve() }));

/**
 * Runs one import's transaction at a time across all processes, so that two cannot deadlock or both count a row as new.
 * Imports first wait inside their process, where waiting holds no connection that a price read could use.
 */
export function inImportTurn<Result>(
  context: Context,
  run: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const queue = queueOf(context);
  const result = queue.last.then(() =>
    inTransaction(
      context,
      async (tx) => {
        await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('rungs import'))`;
        return run(tx);
      },
      TIMEOUT_MS,
    ),
  );
  queue.last = result.catch(() => undefined);
  return result;
}
