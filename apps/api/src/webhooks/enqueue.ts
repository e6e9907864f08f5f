import { randomUUIDv7 } from 'node:crypto';
import type pg from 'pg';
import { type Db, fromPrisma } from 'pg-boss';
import type { Services, Transaction } from '../server/runtime/context.ts';

export const DELIVERY_QUEUE = 'webhook-delivery';

export interface AttemptMessage {
  readonly deliveryId: string;
  /** Counts from 1. A message for an attempt that is already logged is dropped. */
  readonly number: number;
}

export interface NewDelivery {
  readonly endpointId: string;
  readonly eventId: string;
  readonly eventType: string;
  readonly body: string;
}

/** A Prisma transaction, or a plain connection that is inside one. */
export type AnyTransaction = Transaction | pg.ClientBase;

export function sqlOn(tx: AnyTransaction): Db {
  return 'query' in tx ? { executeSql: (text, values) => tx.query(text, values) } : fromPrisma(tx);
}

/** Logs and queues the deliveries in two statements, however many they are, and returns their ids. */
export async function enqueueDeliveries(
  tx: AnyTransaction,
  services: Services,
  deliveries: readonly NewDelivery[],
): Promise<string[]> {
  const db = sqlOn(tx);
  const rows = deliveries.map((delivery) => ({ ...delivery, id: randomUUIDv7() }));
  await db.executeSql(
    `INSERT INTO "WebhookDelivery" (id, "endpointId", "eventId", "eventType", body, "nextAttemptAt", "createdAt")
     SELECT given.*, $2::timestamptz, $2::timestamptz
     FROM json_to_recordset($1::json) AS given(id text, "endpointId" text, "eventId" text, "eventType" text, body text)`,
    [JSON.stringify(rows), services.now().toISOString()],
  );
  const messages = rows.map(({ id }) => ({ data: { deliveryId: id, number: 1 } satisfies AttemptMessage }));
  await services.queues.boss.insert(DELIVERY_QUEUE, messages, { db });
  return rows.map(({ id }) => id);
}
