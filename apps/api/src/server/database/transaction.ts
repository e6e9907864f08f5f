import type { Services, Transaction } from '../runtime/context.ts';

// Prisma's defaults (2 s to get a connection, 5 s to finish) fail honest requests that queue on one row lock.
const LIMITS = { maxWait: 30_000, timeout: 60_000 };

const followUps = new WeakMap<object, (() => void)[]>();

/** Runs `followUp` once `inTransaction` has committed or rolled back `tx`, before its caller goes on. */
export function afterTransaction(tx: object, followUp: () => void): void {
  followUps.get(tx)?.push(followUp);
}

export async function inTransaction<Result>(
  services: Services,
  run: (tx: Transaction) => Promise<Result>,
  timeout = LIMITS.timeout,
): Promise<Result> {
  const pending: (() => void)[] = [];
  try {
    return await services.prisma.$transaction(
      (tx) => {
        followUps.set(tx, pending);
        return run(tx);
      },
      { ...LIMITS, timeout },
    );
  } finally {
    for (const followUp of pending) followUp();
  }
}
