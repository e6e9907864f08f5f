import { registerEnumType } from 'type-graphql';

/** The values are what a delivery's `type` says. */
export const WebhookEventType = {
  PRICE_CHANGED: 'price.changed',
  PRODUCT_SOLD_OUT: 'product.sold_out',
  PRODUCT_BACK_IN_STOCK: 'product.back_in_stock',
  PRODUCT_SKU_CHANGED: 'product.sku_changed',
  JOB_FINISHED: 'job.finished',
  PING: 'ping',
} as const;
export type WebhookEventType = (typeof WebhookEventType)[keyof typeof WebhookEventType];

registerEnumType(WebhookEventType, {
  name: 'WebhookEventType',
  description: 'What a webhook reports.',
  valuesConfig: {
    PRICE_CHANGED: { description: '`price.changed`: a posted price moved, or a product got its first.' },
    PRODUCT_SOLD_OUT: {
      description: '`product.sold_out`: the last unit went, or the product was taken off sale.',
    },
    PRODUCT_BACK_IN_STOCK: {
      description:
        '`product.back_in_stock`: a product that was sold out can be sold again. It also goes to endpoints that take PRODUCT_SOLD_OUT.',
    },
    PRODUCT_SKU_CHANGED: { description: '`product.sku_changed`: a product got a new SKU.' },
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

/** Whoever hears that a product is gone must hear that it is back, or would hide it for ever. */
export function takes(eventTypes: readonly string[], type: WebhookEventType): boolean {
  return (
    eventTypes.includes(type) || (type === 'product.back_in_stock' && eventTypes.includes('product.sold_out'))
  );
}
