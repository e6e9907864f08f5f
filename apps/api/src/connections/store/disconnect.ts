import type { Connection } from '@rungs/db';
import type { Transaction } from '../../server/runtime/context.ts';

/** Forgets the key and frees the products. The links stay, to tell Rungs' prices from the shop's if it comes back. */
export async function markDisconnected(tx: Transaction, id: string): Promise<Connection> {
  const connection = await tx.connection.update({
    where: { id },
    data: {
      state: 'DISCONNECTED',
      credentials: null,
      writePrices: false,
      failures: 0,
      notices: { deleteMany: {} },
    },
  });
  await tx.productLink.updateMany({ where: { connectionId: id }, data: { gone: true, shortfall: 0 } });
  return connection;
}
