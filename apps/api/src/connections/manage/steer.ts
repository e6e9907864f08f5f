import type { Connection, Job } from '@rungs/db';
import { recordAudit } from '../../access/record-audit.ts';
import { inTransaction } from '../../server/database/transaction.ts';
import { refusal } from '../../server/errors/refusal.ts';
import type { Context } from '../../server/runtime/context.ts';
import { markDisconnected } from '../store/disconnect.ts';
import { noticePrices } from '../store/notices.ts';
import { syncJob } from '../sync/queues.ts';
import type { ConnectionDisconnectInput, ConnectionEditSettleInput } from './connection-inputs.ts';
import { changeConnection, describeConnection, requireConnection } from './find-connection.ts';

export function startSync(context: Context, connectionId: string): Promise<Job> {
  return inTransaction(context, async (tx) => {
    await requireConnection(tx, connectionId);
    return syncJob.start(tx, context, { connectionId }, 1);
  });
}

export function stopWriting(context: Context): Promise<Connection[]> {
  return inTransaction(context, async (tx) => {
    const stopped = await tx.connection.updateManyAndReturn({
      where: { writePrices: true },
      data: { writePrices: false },
    });
    for (const connection of stopped) {
      const summary = `Stopped writing prices to ${describeConnection(connection)}.`;
      await recordAudit(tx, context, { action: 'connectionsStopWriting', subjectId: connection.id, summary });
    }
    return stopped;
  });
}

export function disconnect(
  context: Context,
  { connectionId: id, restorePrices }: ConnectionDisconnectInput,
): Promise<Connection> {
  const verb = restorePrices ? 'Disconnected' : 'Left the prices as they were, and disconnected';
  return changeConnection(context, id, { action: 'connectionDisconnect', verb }, async (tx) => {
    const [written] = await tx.$queryRaw<unknown[]>`
      SELECT 1 FROM "ProductLink" WHERE "connectionId" = ${id} AND NOT gone
        AND (pause IS NULL AND "shopPrice" <> "ownPrice" OR cardinality(unanswered) > 0) LIMIT 1`;
    if (!restorePrices || !written) return markDisconnected(tx, id);
    await noticePrices(tx, id);
    return tx.connection.update({
      where: { id },
      data: { state: 'DISCONNECTING', writePrices: false, nextPollAt: context.now() },
    });
  });
}

export function settleEdit(
  context: Context,
  { connectionId, sku, decision }: ConnectionEditSettleInput,
): Promise<Connection> {
  const subject = sku ?? 'the paused products';
  const verb =
    decision === 'KEEP' ? `Kept the edited price of ${subject} in` : `Resumed pricing ${subject} in`;
  return changeConnection(context, connectionId, { action: 'connectionEditSettle', verb }, async (tx) => {
    const product = sku == null ? null : await tx.product.findUnique({ where: { sku } });
    const sizes = product?.styleCode == null ? { sku: sku ?? '' } : { styleCode: product.styleCode };
    const which = sku == null ? { pause: 'ASKING' as const } : { pause: { not: null }, product: sizes };
    const { count } = await tx.productLink.updateMany({
      where: { connectionId, gone: false, ...which },
      data: { pause: decision === 'KEEP' ? 'KEPT' : null },
    });
    if (count === 0 && sku != null)
      throw refusal('NOT_FOUND', ['input', 'sku'], 'No paused product has this SKU.');
    await noticePrices(tx, connectionId);
    return tx.connection.update({ where: { id: connectionId }, data: { nextPollAt: context.now() } });
  });
}
