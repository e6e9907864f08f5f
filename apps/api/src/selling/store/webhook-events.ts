import { optionalAmount } from '../../catalog/amounts.ts';
import type { WebhookEvent } from '../../webhooks/emit.ts';
import type { Draft } from '../promise/draft.ts';
import type { PriceRecord } from '../promise/price-draft.ts';
import type { SkuState } from '../promise/product-state.ts';
import { isoTime } from './sql.ts';

export function priceChanged(
  { sku, styleCode }: Pick<SkuState, 'sku' | 'styleCode'>,
  change: PriceRecord & { sequence: number },
): WebhookEvent {
  const { sequence, currency, cause, previous } = change;
  const style = styleCode === null ? {} : { style: styleCode };
  const amount = optionalAmount(change.amount, currency);
  const previousAmount = previous.currency === currency ? optionalAmount(previous.amount, currency) : null;
  const data = { sku, ...style, currency, amount, previousAmount, cause, sequence, at: isoTime(change.at) };
  return { type: 'price.changed', data };
}

/** Holds do not count: they come and go by the minute. */
const isGone = ({ stock, offSale }: SkuState): boolean => offSale || stock === 0;

function stockEvents({ state, stored, at }: Draft): WebhookEvent[] {
  const [was, is] = [isGone(stored.state), isGone(state)];
  const firstCountIsZero = stored.state.stock === null && state.stock === 0;
  if (was === is || firstCountIsZero) return [];
  const data = { sku: state.sku, at: isoTime(at) };
  return [{ type: is ? 'product.sold_out' : 'product.back_in_stock', data }];
}

export function webhookEventsOf(draft: Draft): WebhookEvent[] {
  return [...draft.priceRecords.map((change) => priceChanged(draft.state, change)), ...stockEvents(draft)];
}
