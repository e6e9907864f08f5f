import { randomUUIDv7 } from 'node:crypto';
import type { Prisma, WebhookDelivery, WebhookEndpoint } from '@rungs/db';
import { recordAudit } from '../access/record-audit.ts';
import { batchedList } from '../server/database/loaders.ts';
import { inTransaction } from '../server/database/transaction.ts';
import { notFound, refusal } from '../server/errors/refusal.ts';
import { type Page, readNewestFirst } from '../server/graphql/pages.ts';
import type { Context } from '../server/runtime/context.ts';
import type { WebhookDeliveriesArgs } from './delivery-types.ts';
import { describeEndpoint, NOT_DELETED, requireEndpoint } from './endpoint-service.ts';
import { enqueueDeliveries, type NewDelivery } from './enqueue.ts';
import { bodyOf } from './events.ts';

export const loadAttempts = batchedList(
  ({ prisma }, ids) =>
    prisma.webhookAttempt.findMany({ where: { deliveryId: { in: ids } }, orderBy: { number: 'asc' } }),
  (attempt) => attempt.deliveryId,
);

export function listDeliveries(
  { prisma }: Context,
  args: WebhookDeliveriesArgs,
): Promise<Page<WebhookDelivery>> {
  const where: Prisma.WebhookDeliveryWhereInput = {
    endpoint: NOT_DELETED,
    endpointId: args.endpointId ?? undefined,
    state: args.state ?? undefined,
  };
  return readNewestFirst(
    args,
    (query) => prisma.webhookDelivery.findMany({ ...query, where: { ...where, ...query.where } }),
    () => prisma.webhookDelivery.count({ where }),
  );
}

function sendByHand(
  context: Context,
  action: string,
  endpoint: WebhookEndpoint,
  { eventId, eventType, body }: Omit<NewDelivery, 'endpointId'>,
): Promise<WebhookDelivery> {
  if (!endpoint.enabled) throw refusal('CONFLICT', ['input'], 'The endpoint is switched off.');
  return inTransaction(context, async (tx) => {
    const ids = await enqueueDeliveries(tx, context, [{ endpointId: endpoint.id, eventId, eventType, body }]);
    const summary = `Sent a ${eventType} event to ${describeEndpoint(endpoint)}.`;
    await recordAudit(tx, context, { action, subjectId: endpoint.id, summary });
    return tx.webhookDelivery.findFirstOrThrow({ where: { id: { in: ids } } });
  });
}

export async function pingEndpoint(context: Context, endpointId: string): Promise<WebhookDelivery> {
  const endpoint = await requireEndpoint(context.prisma, endpointId);
  const body = bodyOf({ type: 'ping', data: { endpointId } }, context.now());
  return sendByHand(context, 'webhookEndpointPing', endpoint, {
    eventId: randomUUIDv7(),
    eventType: 'ping',
    body,
  });
}

export async function resendDelivery(context: Context, id: string): Promise<WebhookDelivery> {
  const earlier = await context.prisma.webhookDelivery.findUnique({
    where: { id, endpoint: NOT_DELETED },
    include: { endpoint: true },
  });
  if (!earlier) throw notFound(['input', 'deliveryId'], 'delivery', id);
  return sendByHand(context, 'webhookDeliveryResend', earlier.endpoint, earlier);
}
