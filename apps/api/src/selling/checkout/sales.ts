import { randomUUIDv7 } from 'node:crypto';
import { attemptOf } from '../../server/database/idempotency.ts';
import type { Context } from '../../server/runtime/context.ts';
import { type BookedSale, bookSales } from '../books/book-sales.ts';
import { claimKey, firstOrRepeat } from '../store/idempotent.ts';
import type { CartCheckoutInput, SaleRecordInput } from './checkout-inputs.ts';
import type { Cart, Sale } from './checkout-types.ts';
import { earlierCart, findSale, resultRemoved } from './load-checkout.ts';
import { checkedLine, checkedLines } from './allow-lines.ts';
import { buy } from './shared-till.ts';
import { cartView, saleView } from './views.ts';

export function recordSale(context: Context, input: SaleRecordInput): Promise<Sale> {
  const attempt = attemptOf('saleRecord', input);
  const occasion = { cartId: null, recordedBy: context.actor.name };
  const first = async (): Promise<Sale> =>
    buy(context, [checkedLine(input, [])], (allowed, statement) => {
      const [sale] = bookSales(statement, allowed, occasion) as [BookedSale];
      claimKey(statement, attempt, sale.id);
      return saleView(sale);
    });
  return firstOrRepeat(context, attempt, first, async (id) => {
    const sale = await findSale(context, id);
    if (!sale) throw resultRemoved();
    return sale;
  });
}

export function checkOutCart(context: Context, input: CartCheckoutInput): Promise<Cart> {
  const lines = checkedLines(input.lines);
  const attempt = attemptOf('cartCheckout', input);
  const first = (): Promise<Cart> =>
    buy(context, lines, (allowed, statement) => {
      const cartId = randomUUIDv7();
      claimKey(statement, attempt, cartId);
      return cartView(cartId, bookSales(statement, allowed, { cartId, recordedBy: context.actor.name }));
    });
  return firstOrRepeat(context, attempt, first, (cartId) => earlierCart(context, cartId));
}
