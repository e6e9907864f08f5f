import { registerEnumType } from 'type-graphql';

/** The values are what a delivery's `type` says. */
export const WebhookEventType = {
  PRICE_CHANGED: 'price.changed',
  PRODUCT_SOLD_OUT: 'product.sold_out',
  JOB_FINISHED: 'job.finished',
  PING: 'ping',
} as const;
export type WebhookEventType = (typeof WebhookEventType)[keyof typeof WebhookEventType];

registerEnumType(WebhookEventType, {
  name: 'WebhookEventType',
  description: 'What a webhook reports.',
  valuesConfig: {
    PRICE_CHANGED: { description: '`price.changed`: a posted price moved.' },
    PRODUCT_SOLD_OUT: { description: '`product.sold_out`: the last unit went.' },
    JOB_FINISHED: { description: '`job.finished`: a job succeeded, failed or was cancelled.' },
    PING: { description: '`ping`: the test that `webhookEndpointPing` sends to any endpoint.' },
  },
});

export interface WebhookEvent {
  readonly type: WebhookEventType;
  /** Plain JSON, with amounts as Decimal text. */
  readonly data: object;
}

export function bodyOf({ type, data }: WebhookEvent, at: Date): string {
  return JSON.stringify({ type, timestamp: at.toISOString(), data });
}
