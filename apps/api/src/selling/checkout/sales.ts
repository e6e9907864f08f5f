import { randomUUIDv7 } from 'node:crypto';
import { attemptOf } from '../../server/database/idempotency.ts';
import type { Context } from '../../server/runtime/context.ts';
import { type BookedSale, bookSales } from '../books/book-sales.ts';
import { claimKey, firstOrRepeat } from '../store/idempotent.ts';
import type { CartCheckoutInput, SaleRecordInput } from './checkout-inputs.ts';
import type { Cart, Sale } from './checkout-types.ts';
import { earlierCart, findSale, resultRemoved } from './load-checkout.ts';
import { checkedLine, checkedLines, allowLines } from './allow-lines.ts';
import { atTill } from './till.ts';
import { cartView, saleView } from './views.ts';

export function recordSale(context: Context, input: SaleRecordInput): Promise<Sale> {
  const attempt = attemptOf('saleRecord', input);
  const first = async (): Promise<Sale> => {
    const line = checkedLine(input, []);
    return atTill(context, [line.sku], ({ drafts, statement }) => {
      const [sale] = bookSales(statement, allowLines([line], drafts), { cartId: null }) as [BookedSale];
      claimKey(statement, attempt, sale.id);
      return saleView(sale);
    });
  };
  return firstOrRepeat(context, attempt, first, async (id) => {
    const sale = await findSale(context, id);
    if (!sale) throw resultRemoved();
    return sale;
  });
}

export function checkOutCart(context: Context, input: CartCheckoutInput): Promise<Cart> {
  const lines = checkedLines(input.lines);
  const attempt = attemptOf('cartCheckout', input);
  const skus = lines.map(({ sku }) => sku);
  const first = (): Promise<Cart> =>
    atTill(context, skus, ({ drafts, statement }) => {
      const cartId = randomUUIDv7();
      claimKey(statement, attempt, cartId);
      return cartView(cartId, bookSales(statement, allowLines(lines, drafts), { cartId }));
    });
  return firstOrRepeat(context, attempt, first, (cartId) => earlierCart(context, cartId));
}
