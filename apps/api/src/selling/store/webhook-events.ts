import { optionalAmount } from '../../catalog/amounts.ts';
import type { WebhookEvent } from '../../webhooks/emit.ts';
import type { Draft } from '../promise/draft.ts';
import { isoTime } from './sql.ts';

export function webhookEventsOf({ state, stored, priceRecords, at }: Draft): WebhookEvent[] {
  const { sku, styleCode } = state;
  const style = styleCode === null ? {} : { style: styleCode };
  // productUpsert starts a product blank, and the price that it is created with is no change.
  const { anchorAt, stock, listPrice, ladder } = stored.state;
  const blank = [anchorAt, stock, listPrice, ladder].every((field) => field === null);
  const changes = priceRecords.filter(({ cause }) => !blank || cause !== 'LIST_PRICE');
  const events = changes.map((change): WebhookEvent => {
    const { sequence, currency, cause, previous } = change;
    const amount = optionalAmount(change.amount, currency);
    const previousAmount = previous.currency === currency ? optionalAmount(previous.amount, currency) : null;
    const data = { sku, ...style, currency, amount, previousAmount, cause, sequence, at: isoTime(change.at) };
    return { type: 'price.changed', data };
  });
  const soldOut = state.stock === 0 && (stock ?? 0) > 0;
  return soldOut ? [...events, { type: 'product.sold_out', data: { sku, at: isoTime(at) } }] : events;
}
