import type { Connection } from '@rungs/db';
import { recordAudit } from '../../access/record-audit.ts';
import { inTransaction } from '../../server/database/transaction.ts';
import { notFound } from '../../server/errors/refusal.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';

export const PRESENT = { state: { not: 'DISCONNECTED' } } as const;

export const describeConnection = ({ name, address }: Connection): string =>
  `the shop "${name}" at ${new URL(address).host}`;

export async function requireConnection(db: Transaction, id: string): Promise<Connection> {
  const connection = await db.connection.findUnique({ where: { id, ...PRESENT } });
  if (!connection) throw notFound(['input', 'connectionId'], 'connection', id);
  return connection;
}

/** Changes a connection between two steps of its round, and says so in the audit log. */
export function changeConnection(
  context: Context,
  id: string,
  { action, verb }: { action: string; verb: string },
  change: (tx: Transaction, before: Connection) => Promise<Connection>,
): Promise<Connection> {
  return inTransaction(context, async (tx) => {
    await tx.$executeRaw`SELECT FROM "Connection" WHERE id = ${id} FOR NO KEY UPDATE`;
    const connection = await change(tx, await requireConnection(tx, id));
    await recordAudit(tx, context, {
      action,
      subjectId: id,
      summary: `${verb} ${describeConnection(connection)}.`,
    });
    return connection;
  });
}
