import { parseAmount } from '@rungs/pricing-core';
import { orderReference } from '../../sales-history/order-reference.ts';
import { notFound, Refusal, refusal } from '../../server/errors/refusal.ts';
import { requiredText } from '../../server/errors/text.ts';
import type { Context } from '../../server/runtime/context.ts';
import { atTill } from '../checkout/till.ts';
import type { Draft } from '../promise/draft.ts';
import { prepared } from '../store/sql.ts';
import { bookOrders } from './book-orders.ts';
import type { LineState } from './order-difference.ts';
import {
  MAX_LINE_UNITS,
  MAX_ORDER_LINES,
  type OrderLineInput,
  type OrderRecordInput,
} from './order-types.ts';
import { orderChanges, readOrders } from './read-orders.ts';

const MAX_NAME_LENGTH = 255;

function checkLines(lines: readonly OrderLineInput[]): void {
  if (lines.length > MAX_ORDER_LINES) {
    throw refusal('TOO_LARGE', ['input', 'lines'], `lines must have at most ${MAX_ORDER_LINES} entries.`);
  }
  for (const [index, line] of lines.entries()) {
    for (const name of ['quantity', 'notRestocked'] as const) {
      if (line[name] >= 0 && line[name] <= MAX_LINE_UNITS) continue;
      const message = `${name} must be from 0 to ${MAX_LINE_UNITS}.`;
      throw refusal(line[name] < 0 ? 'INVALID' : 'TOO_LARGE', ['input', 'lines', index, name], message);
    }
  }
}

function statesOf(lines: readonly OrderLineInput[], drafts: readonly Draft[]): LineState[] {
  const products = new Map(drafts.map(({ state }) => [state.sku, state]));
  const unknown = lines.flatMap(({ sku }, index) =>
    products.has(sku) ? [] : notFound(['input', 'lines', index, 'sku'], 'product', sku).problems,
  );
  if (unknown.length > 0) throw new Refusal(unknown);
  return lines.map(({ sku, quantity: kept, notRestocked, ...line }, index) => {
    const { id: productId, currency } = products.get(sku) as Draft['state'];
    const unitPrice = parseAmount(line.unitPrice, currency, ['lines', index, 'unitPrice']);
    return { productId, kept, notRestocked, unitPrice, askedPrice: unitPrice };
  });
}

export async function recordOrder(context: Context, input: OrderRecordInput): Promise<void> {
  const source = requiredText(input.source, ['input', 'source'], MAX_NAME_LENGTH);
  const externalId = requiredText(input.externalId, ['input', 'externalId'], MAX_NAME_LENGTH);
  checkLines(input.lines);
  const [earlier] = await readOrders(prepared(context.pool), source, [externalId]);
  const skus = new Set([...input.lines, ...(earlier?.lines ?? [])].map(({ sku }) => sku));

  const booked = await atTill(context, [...skus], async ({ db, drafts }) => {
    // Two states of one order may have no product in common.
    await db.query('SELECT 1 AS done FROM pg_advisory_xact_lock(hashtext($1), hashtext($2))', [
      source,
      externalId,
    ]);
    const known = (await readOrders(db, source, [externalId]))[0]?.lines ?? [];
    if (known.some(({ sku }) => !skus.has(sku))) return false;
    const present = statesOf(input.lines, drafts);
    const order = {
      externalId,
      reference: orderReference(input.number?.trim() ?? externalId),
      placedAt: input.placedAt.getTime(),
      updatedAt: input.updatedAt.getTime(),
      // A product that the order no longer names has left it.
      lines: [...present, ...known.map((line) => ({ ...line, kept: 0, notRestocked: 0 }))],
      countedSince: new Set(input.history ? present.map(({ productId }) => productId) : []),
    };
    await bookOrders(db, source, await orderChanges(db, source, [order]), drafts);
    return true;
  });
  // Another state of the order came between the first read and the locks, and added a product.
  if (!booked) await recordOrder(context, input);
}
