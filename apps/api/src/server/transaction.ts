import type { Services, Transaction } from './context.ts';

// Prisma's defaults (2 s to get a connection, 5 s to finish) fail honest requests that queue on one row lock.
const LIMITS = { maxWait: 30_000, timeout: 60_000 };

export function inTransaction<Result>(
  services: Services,
  run: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  return services.prisma.$transaction(run, LIMITS);
}
