import type { Connection } from '@rungs/db';
import type { Services } from '../../server/runtime/context.ts';
import type { ConnectionHealth } from './connection-types.ts';

/** A connection is behind after this many polls' time, and a minute. */
const OVERDUE_POLLS = 3;
const REFUSALS_SHOWN = 10;

export function lagSeconds({ caughtUpAt }: Connection, now: Date): number | null {
  return caughtUpAt && Math.max(0, (now.getTime() - caughtUpAt.getTime()) / 1000);
}

export function healthOf(connection: Connection, now: Date): ConnectionHealth {
  if (connection.failures > 0) return 'FAILING';
  if (connection.state !== 'CONNECTED') return connection.state;
  const lag = lagSeconds(connection, now);
  if (lag === null) return 'STARTING';
  return lag > OVERDUE_POLLS * connection.pollSeconds + 60 ? 'BEHIND' : 'HEALTHY';
}

export async function warningsOf(
  { prisma }: Services,
  { id, warnings, unlinked }: Connection,
): Promise<string[]> {
  const present = { connectionId: id, gone: false };
  const refused = await prisma.productLink.findMany({
    where: { ...present, refusal: { not: null } },
    select: { refusal: true, product: { select: { sku: true } } },
    take: REFUSALS_SHOWN,
  });
  const compareAt = await prisma.productLink.count({
    where: { ...present, hasCompareAt: true, product: { liveLadderId: { not: null } } },
  });
  const compareAtWarning = `Live products with a compare-at price: ${compareAt}. Rungs never changes those, so check that the reductions they show are still true.`;
  return [
    ...refused.map(({ product, refusal }) => `The price of ${product.sku} was not taken. ${refusal ?? ''}`),
    ...(compareAt > 0 ? [compareAtWarning] : []),
    ...warnings,
    ...unlinked,
  ];
}
