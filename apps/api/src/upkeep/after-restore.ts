import { optionalAmount } from '../catalog/amounts.ts';
import { inTransaction } from '../server/database/transaction.ts';
import type { Services } from '../server/runtime/context.ts';
import type { Queue } from '../server/runtime/queues.ts';
import { emitEvents, isWanted } from '../webhooks/emit.ts';

const BATCH = 500;

interface LastChange {
  id: string;
  sku: string;
  sequence: number;
  amount: bigint | null;
  currency: string;
  cause: string;
  at: Date;
}

/** Returns whether there may be more to announce. */
function announceBatch(services: Services): Promise<boolean> {
  return inTransaction(services, async (tx) => {
    const [pending] = await tx.$queryRaw<{ after: string }[]>`
      SELECT "pricesAnnouncedUpTo" AS after FROM "ShopSettings" WHERE "pricesAnnouncedUpTo" IS NOT NULL FOR UPDATE`;
    if (!pending) return false;
    const changes = (await isWanted(services, 'price.changed', tx))
      ? await tx.$queryRaw<LastChange[]>`
          SELECT id, sku, sequence, amount, change.currency, cause::text, at
          FROM "Product" JOIN "PriceChange" change ON "productId" = id AND sequence = "recordedCount"
          WHERE id > ${pending.after} ORDER BY id LIMIT ${BATCH}`
      : [];
    const events = changes.map(({ sku, currency, amount, cause, sequence, at }) => ({
      type: 'price.changed' as const,
      data: {
        sku,
        currency,
        amount: optionalAmount(amount, currency),
        previousAmount: null,
        cause,
        sequence,
        at,
      },
    }));
    await emitEvents(tx, services, events);
    await tx.shopSettings.updateMany({ data: { pricesAnnouncedUpTo: changes.at(-1)?.id ?? null } });
    return true;
  });
}

/** Receivers still hold the prices of the time that a restore undid, so each present price is sent again. */
export async function announceAfterRestore(services: Services): Promise<void> {
  for (let more = true; more;) more = await announceBatch(services);
}

export const afterRestoreQueue: Queue = {
  name: 'announce-after-restore',
  cron: '* * * * *',
  handle: announceAfterRestore,
};
