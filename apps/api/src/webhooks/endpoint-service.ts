import type { Prisma, WebhookEndpoint } from '@rungs/db';
import { recordAudit } from '../access/record-audit.ts';
import { notifyChange } from '../server/database/cached-until-changed.ts';
import { batched } from '../server/database/loaders.ts';
import { inTransaction } from '../server/database/transaction.ts';
import { notFound, refusal } from '../server/errors/refusal.ts';
import { type Page, type PageArgs, readNewestFirst } from '../server/graphql/pages.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import { ENDPOINTS_TOPIC, knownListeners } from './emit.ts';
import { checkedDescription, checkedEventTypes, checkedUrl } from './endpoint-fields.ts';
import type { WebhookEndpointCreateInput, WebhookEndpointUpdateInput } from './endpoint-types.ts';
import { newSigningSecret } from './signing.ts';

// Every sale writes a row for each endpoint.
const MAX_ENDPOINTS = 20;
const SECRET_OVERLAP_MILLISECONDS = 24 * 3600 * 1000;

export const NOT_DELETED = { deletedAt: null };

export interface EndpointWithSecret {
  readonly endpoint: WebhookEndpoint;
  readonly secret: string;
}

export const loadEndpoint = batched(
  ({ prisma }, ids) => prisma.webhookEndpoint.findMany({ where: { id: { in: ids } } }),
  (endpoint) => endpoint.id,
);

export function listEndpoints({ prisma }: Context, page: PageArgs): Promise<Page<WebhookEndpoint>> {
  return readNewestFirst(
    page,
    (query) => prisma.webhookEndpoint.findMany({ ...query, where: { ...NOT_DELETED, ...query.where } }),
    () => prisma.webhookEndpoint.count({ where: NOT_DELETED }),
  );
}

export async function requireEndpoint(db: Transaction, id: string): Promise<WebhookEndpoint> {
  const endpoint = await db.webhookEndpoint.findUnique({ where: { id, ...NOT_DELETED } });
  if (!endpoint) throw notFound(['input', 'endpointId'], 'webhook endpoint', id);
  return endpoint;
}

/** The host alone: a path or a query may hold a token. */
export const describeEndpoint = ({ url }: WebhookEndpoint): string =>
  `the webhook endpoint at ${new URL(url).host}`;

async function change(
  context: Context,
  { action, verb }: { action: string; verb: string },
  write: (tx: Transaction) => Promise<WebhookEndpoint>,
): Promise<WebhookEndpoint> {
  const changed = await inTransaction(context, async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('rungs.webhooks'))`;
    const endpoint = await write(tx);
    await recordAudit(tx, context, {
      action,
      subjectId: endpoint.id,
      summary: `${verb} ${describeEndpoint(endpoint)}.`,
    });
    await notifyChange(tx, ENDPOINTS_TOPIC);
    return endpoint;
  });
  knownListeners(context).clear();
  return changed;
}

const edit =
  (id: string, dataFor: (before: WebhookEndpoint) => Prisma.WebhookEndpointUpdateInput) =>
  async (tx: Transaction): Promise<WebhookEndpoint> =>
    tx.webhookEndpoint.update({ where: { id }, data: dataFor(await requireEndpoint(tx, id)) });

export async function createEndpoint(
  context: Context,
  input: WebhookEndpointCreateInput,
): Promise<EndpointWithSecret> {
  const data = {
    description: checkedDescription(input.description ?? ''),
    eventTypes: checkedEventTypes(input.eventTypes),
    url: await checkedUrl(context, input.url),
    secret: newSigningSecret(),
    createdAt: context.now(),
  };
  const endpoint = await change(context, { action: 'webhookEndpointCreate', verb: 'Added' }, async (tx) => {
    if ((await tx.webhookEndpoint.count({ where: NOT_DELETED })) >= MAX_ENDPOINTS) {
      throw refusal('TOO_LARGE', null, `There can be ${MAX_ENDPOINTS} webhook endpoints at most.`);
    }
    return tx.webhookEndpoint.create({ data });
  });
  return { endpoint, secret: data.secret };
}

export async function updateEndpoint(
  context: Context,
  input: WebhookEndpointUpdateInput,
): Promise<WebhookEndpoint> {
  const data = {
    description: input.description == null ? undefined : checkedDescription(input.description),
    eventTypes: input.eventTypes == null ? undefined : checkedEventTypes(input.eventTypes),
    url: input.url == null ? undefined : await checkedUrl(context, input.url),
    enabled: input.enabled ?? undefined,
  };
  const verb = data.enabled === false ? 'Switched off' : 'Changed';
  return change(
    context,
    { action: 'webhookEndpointUpdate', verb },
    edit(input.endpointId, () => data),
  );
}

export async function rotateSecret(context: Context, id: string): Promise<EndpointWithSecret> {
  const secret = newSigningSecret();
  const previousSecretUntil = new Date(context.now().getTime() + SECRET_OVERLAP_MILLISECONDS);
  const write = edit(id, (before) => ({ secret, previousSecret: before.secret, previousSecretUntil }));
  const endpoint = await change(
    context,
    { action: 'webhookEndpointSecretRotate', verb: 'Rotated the secret of' },
    write,
  );
  return { endpoint, secret };
}

export function deleteEndpoint(context: Context, id: string): Promise<WebhookEndpoint> {
  const write = edit(id, () => ({ enabled: false, deletedAt: context.now() }));
  return change(context, { action: 'webhookEndpointDelete', verb: 'Deleted' }, write);
}
