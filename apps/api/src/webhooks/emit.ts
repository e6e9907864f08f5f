import { randomUUIDv7 } from 'node:crypto';
import { CachedUntilChanged } from '../server/database/cached-until-changed.ts';
import { perProcess, type Services } from '../server/runtime/context.ts';
import { type AnyTransaction, enqueueDeliveries, sqlOn } from './enqueue.ts';
import { bodyOf, takes, type WebhookEvent, type WebhookEventType } from './events.ts';

export type { WebhookEvent } from './events.ts';

export const ENDPOINTS_TOPIC = 'webhook-endpoints';

interface Listener {
  readonly id: string;
  readonly eventTypes: string[];
  /** The same for all. It changes only with a restore, when no process is running. */
  readonly sequenceOffset: number;
}

export const knownListeners = perProcess(
  ({ changes }) => new CachedUntilChanged<Listener[]>(changes, ENDPOINTS_TOPIC),
);

/** Inside a transaction this must use its connection: waiting for a second one could drain the pool. */
function listeners(db: AnyTransaction, services: Services): Promise<Listener[]> {
  return knownListeners(services).get('all', async () => {
    const sql = `SELECT id, "eventTypes", (SELECT "sequenceOffset" FROM "ShopSettings") FROM "WebhookEndpoint" WHERE enabled`;
    return (await sqlOn(db).executeSql(sql)).rows as Listener[];
  });
}

/** Whether any endpoint takes this type. Pass `tx` when inside a transaction. */
export async function isWanted(
  services: Services,
  type: WebhookEventType,
  tx: AnyTransaction = services.prisma,
): Promise<boolean> {
  return (await listeners(tx, services)).some(({ eventTypes }) => takes(eventTypes, type));
}

/** A restore winds sequences back, and receivers drop what is not above the last one that they saw. */
function pastRestores({ type, data }: WebhookEvent, offset: number): WebhookEvent {
  return { type, data: 'sequence' in data ? { ...data, sequence: Number(data.sequence) + offset } : data };
}

/** The events are sent if, and only if, `tx` commits. While no endpoint takes them, this runs no SQL. */
export async function emitEvents(
  tx: AnyTransaction,
  services: Services,
  events: readonly WebhookEvent[],
): Promise<void> {
  const endpoints = events.length === 0 ? [] : await listeners(tx, services);
  const deliveries = events.flatMap((event) => {
    const takers = endpoints.filter(({ eventTypes }) => takes(eventTypes, event.type));
    if (!takers[0]) return [];
    const body = bodyOf(pastRestores(event, takers[0].sequenceOffset), services.now());
    const message = { eventId: randomUUIDv7(), eventType: event.type, body };
    return takers.map(({ id }) => ({ ...message, endpointId: id }));
  });
  if (deliveries.length > 0) await enqueueDeliveries(tx, services, deliveries);
}
