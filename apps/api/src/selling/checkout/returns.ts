import { attemptOf } from '../../server/database/idempotency.ts';
import { notFound, refusal } from '../../server/errors/refusal.ts';
import type { Context } from '../../server/runtime/context.ts';
import { bookReturn } from '../books/book-return.ts';
import { optionalReason } from '../reasons.ts';
import { checkRoomFor } from '../stock-limit.ts';
import { claimKey, firstOrRepeat } from '../store/idempotent.ts';
import type { ReturnRecordInput } from './checkout-inputs.ts';
import type { Return } from './checkout-types.ts';
import { findSaleRow, resultRemoved } from './load-checkout.ts';
import { checkQuantity } from './allow-lines.ts';
import { atTill } from './till.ts';
import { saleView, totalOf } from './views.ts';

const SALE_ID = ['input', 'saleId'];
const QUANTITY = ['input', 'quantity'];

async function addReturn(context: Context, input: ReturnRecordInput): Promise<string> {
  const { saleId, quantity, restock } = input;
  checkQuantity(quantity, QUANTITY);
  const reason = optionalReason(input.reason, 'reason');
  const attempt = attemptOf('returnRecord', input);
  const sale = await findSaleRow(context, saleId);
  if (!sale) throw notFound(SALE_ID, 'sale', saleId);

  const first = (): Promise<string> =>
    atTill(context, [sale.sku], async ({ db, drafts: [draft], statement }) => {
      const [locked] = await db.query<{ id: string; returnedQuantity: number; ofOrder: boolean }>(
        `SELECT id, "returnedQuantity", EXISTS (SELECT FROM "OrderLine" WHERE id = $1) AS "ofOrder"
        FROM "Sale" WHERE id = $1`,
        [saleId],
      );
      if (!draft || !locked) throw notFound(SALE_ID, 'sale', saleId);
      if (locked.ofOrder) {
        const message =
          "This sale is part of an order taken elsewhere. Record the order's new state instead.";
        throw refusal('CONFLICT', SALE_ID, message);
      }
      const left = sale.quantity - locked.returnedQuantity;
      if (quantity > left) {
        throw refusal(
          'INVALID',
          QUANTITY,
          `quantity must be at most ${left}: the sale has no more to return.`,
        );
      }
      if (restock) checkRoomFor(draft, quantity, QUANTITY);
      const id = bookReturn(statement, { draft, sale: locked, quantity, restock, reason });
      claimKey(statement, attempt, id);
      return id;
    });
  return firstOrRepeat(context, attempt, first, (id) => Promise.resolve(id));
}

export async function recordReturn(context: Context, input: ReturnRecordInput): Promise<Return> {
  const id = await addReturn(context, input);
  const sale = await findSaleRow(context, input.saleId);
  if (!sale) throw resultRemoved();
  const { quantity, restock: restocked } = input;
  return { id, sale: saleView(sale), quantity, restocked, refund: totalOf([{ ...sale, quantity }]).total };
}
