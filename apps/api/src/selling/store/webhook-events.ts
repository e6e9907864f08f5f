import { optionalAmount } from '../../catalog/amounts.ts';
import type { WebhookEvent } from '../../webhooks/emit.ts';
import type { Draft } from '../promise/draft.ts';
import { isoTime } from './sql.ts';

export function webhookEventsOf({ state, stored, priceRecords, at }: Draft): WebhookEvent[] {
  const { sku } = state;
  // A product's first price is no change.
  const changes = priceRecords.filter(({ sequence, cause }) => sequence > 1 || cause !== 'LIST_PRICE');
  const events = changes.map((change): WebhookEvent => {
    const { sequence, currency, cause, previous } = change;
    const amount = optionalAmount(change.amount, currency);
    const previousAmount = previous.currency === currency ? optionalAmount(previous.amount, currency) : null;
    const data = { sku, currency, amount, previousAmount, cause, sequence, at: isoTime(change.at) };
    return { type: 'price.changed', data };
  });
  const soldOut = state.stock === 0 && (stored.state.stock ?? 0) > 0;
  return soldOut ? [...events, { type: 'product.sold_out', data: { sku, at: isoTime(at) } }] : events;
}
