import { randomBytes } from 'node:crypto';
import type { WebhookDelivery, WebhookEndpoint } from '@rungs/db';
import { Webhook } from 'standardwebhooks';
import type { Message } from './post.ts';

export function newSigningSecret(): string {
  return `whsec_${randomBytes(32).toString('base64')}`;
}

/** Signs to the Standard Webhooks specification; for a while after a rotation, with both secrets. */
export function signedMessage(
  endpoint: WebhookEndpoint,
  { eventId, body }: WebhookDelivery,
  now: Date,
): Message {
  const { secret, previousSecret, previousSecretUntil } = endpoint;
  const overlapping = previousSecret && previousSecretUntil && previousSecretUntil > now;
  const secrets = overlapping ? [secret, previousSecret] : [secret];
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'Rungs-Webhooks',
    'webhook-id': eventId,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': secrets.map((each) => new Webhook(each).sign(eventId, now, body)).join(' '),
  };
  return { headers, body };
}
