import { notifyChange } from '../server/database/cached-until-changed.ts';
import type { Transaction } from '../server/runtime/context.ts';
import { ACCESS_TOPIC } from '../server/runtime/feature.ts';

/**
 * Makes changes to people take turns, so that two admins cannot remove each other, and has every
 * process check its open subscriptions again once `tx` commits.
 */
export async function beginAccessChange(tx: Transaction): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('rungs.access'))`;
  await notifyChange(tx, ACCESS_TOPIC);
}
