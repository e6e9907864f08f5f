import type { WebhookDelivery, WebhookEndpoint } from '@rungs/db';
import { inTransaction } from '../server/database/transaction.ts';
import { contextFor, perProcess, type Services, SYSTEM_ACTOR } from '../server/runtime/context.ts';
import type { Queue } from '../server/runtime/queues.ts';
import { updateEndpoint } from './endpoint-service.ts';
import { type AttemptMessage, DELIVERY_QUEUE } from './enqueue.ts';
import { type Outcome, post } from './post.ts';
import { signedMessage } from './signing.ts';

const [MINUTE, HOUR] = [60, 3600];
/** The wait after the first failed attempt, the second, and so on. */
export const RETRY_SECONDS = [
  2,
  10,
  MINUTE,
  5 * MINUTE,
  30 * MINUTE,
  2 * HOUR,
  6 * HOUR,
  12 * HOUR,
  24 * HOUR,
];
const JITTER = 0.2;
const LANES = 4;
const STALLED_SECONDS = 30;
const GONE = 410;

/** Until when this process leaves alone each endpoint that timed out, so that it cannot occupy every lane. */
const stalledUntil = perProcess(() => new Map<string, number>());

function retryTime(number: number): Date | null {
  const seconds = RETRY_SECONDS[number - 1];
  return seconds === undefined ? null : new Date(Date.now() + 1000 * seconds * (1 + JITTER * Math.random()));
}

async function attempt(
  services: Services,
  endpoint: WebhookEndpoint,
  delivery: WebhookDelivery,
  signal: AbortSignal,
): Promise<Outcome> {
  if (!endpoint.enabled) return { status: null, error: 'The endpoint is switched off.' };
  // Receivers compare the timestamp with their own clock, so it is the real time.
  const outcome = await post(
    services,
    new URL(endpoint.url),
    signedMessage(endpoint, delivery, new Date()),
    signal,
  );
  if (outcome.timedOut) stalledUntil(services).set(endpoint.id, Date.now() + 1000 * STALLED_SECONDS);
  return outcome;
}

function logAttempt(
  services: Services,
  { deliveryId, number }: AttemptMessage,
  { status, error, milliseconds }: Outcome & { milliseconds: number },
  nextAttemptAt: Date | null,
): Promise<void> {
  const unfinished = nextAttemptAt ? 'PENDING' : 'FAILED';
  return inTransaction(services, async (tx) => {
    const { count } = await tx.webhookDelivery.updateMany({
      where: { id: deliveryId, attemptCount: number - 1 },
      data: { state: error ? unfinished : 'DELIVERED', attemptCount: number, nextAttemptAt },
    });
    if (count === 0) return;
    await tx.webhookAttempt.createMany({
      data: { deliveryId, number, at: services.now(), status, error, milliseconds },
    });
    if (!nextAttemptAt) return;
    // New events go ahead of retries.
    await services.queues.send(tx, deliveryQueue, [{ deliveryId, number: number + 1 }], {
      startAfter: nextAttemptAt,
      priority: -1,
    });
  });
}

export const deliveryQueue: Queue<AttemptMessage> = {
  name: DELIVERY_QUEUE,
  concurrency: () => LANES,
  async handle(services, message, { signal }) {
    const delivery = await services.prisma.webhookDelivery.findUnique({
      where: { id: message.deliveryId, state: 'PENDING', attemptCount: message.number - 1 },
      include: { endpoint: true },
    });
    if (!delivery) return;
    const { endpoint } = delivery;
    const startAfter = new Date(stalledUntil(services).get(endpoint.id) ?? 0);
    if (startAfter > new Date()) {
      return services.queues.send(services.prisma, deliveryQueue, [message], { startAfter, priority: -1 });
    }

    const started = performance.now();
    const outcome = await attempt(services, endpoint, delivery, signal);
    const milliseconds = Math.round(performance.now() - started);
    const gone = outcome.status === GONE;
    const retries = outcome.error !== null && endpoint.enabled && !gone;
    await logAttempt(
      services,
      message,
      { ...outcome, milliseconds },
      retries ? retryTime(message.number) : null,
    );
    if (gone)
      await updateEndpoint(contextFor(services, SYSTEM_ACTOR), { endpointId: endpoint.id, enabled: false });
  },
};
