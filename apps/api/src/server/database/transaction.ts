import pLimit from 'p-limit';
import { asRefusal, type Refusal } from '../errors/refusal.ts';
import { perProcess, type Services, type Transaction } from '../runtime/context.ts';

// Prisma's defaults (2 s to get a connection, 5 s to finish) fail honest requests that queue on one row lock.
const LIMITS = { maxWait: 30_000, timeout: 60_000 };

const LOCK_MILLISECONDS = 5000;
const POOL_SHARE = 0.6;

const followUps = new WeakMap<object, (() => void)[]>();
let savepoints = 0;

/** Runs `followUp` once `inTransaction` has committed or rolled back `tx`, before its caller goes on. */
export function afterTransaction(tx: object, followUp: () => void): void {
  followUps.get(tx)?.push(followUp);
}

/** Those that wait for an import's locks must leave connections for sales and price reads. */
const limitOf = perProcess(({ settings }) =>
  pLimit(Math.max(2, Math.floor(settings.RUNGS_DATABASE_POOL_SIZE * POOL_SHARE))),
);

/** Gives up on a lock after a few seconds, unless it is long work with a `timeout` of its own. */
export async function inTransaction<Result>(
  services: Services,
  run: (tx: Transaction) => Promise<Result>,
  timeout?: number,
): Promise<Result> {
  const pending: (() => void)[] = [];
  const begin = async (tx: Transaction): Promise<Result> => {
    followUps.set(tx, pending);
    if (timeout === undefined) await tx.$executeRawUnsafe(`SET LOCAL lock_timeout = ${LOCK_MILLISECONDS}`);
    return run(tx);
  };
  try {
    const limits = { ...LIMITS, timeout: timeout ?? LIMITS.timeout };
    return await limitOf(services)(() => services.prisma.$transaction(begin, limits));
  } finally {
    for (const followUp of pending) followUp();
  }
}

/** If `run` is refused, undoes what it wrote and answers with `instead`. The rest of the transaction stands. */
export async function undoIfRefused<Result>(
  tx: Transaction,
  run: () => Promise<Result>,
  instead: (refused: Refusal) => Result | Promise<Result>,
): Promise<Result> {
  // A name of its own: an inner savepoint of the same name would be the one rolled back to.
  const savepoint = `attempt_${++savepoints}`;
  await tx.$executeRawUnsafe(`SAVEPOINT ${savepoint}`);
  try {
    return await run();
  } catch (error) {
    const refused = asRefusal(error);
    if (!refused) throw error;
    await tx.$executeRawUnsafe(`ROLLBACK TO SAVEPOINT ${savepoint}`);
    return instead(refused);
  }
}
