import { randomUUIDv7 } from 'node:crypto';
import { attemptOf } from '../../server/database/idempotency.ts';
import type { Context } from '../../server/runtime/context.ts';
import { claimKey, firstOrRepeat } from '../store/idempotent.ts';
import type { Statement } from '../store/statement.ts';
import type { CartCheckoutInput, SaleRecordInput } from './checkout-inputs.ts';
import type { Cart, Sale } from './checkout-types.ts';
import { earlierCart, findSale, resultRemoved } from './load-checkout.ts';
import { checkedLine, checkedLines, type PricedLine, priceLines } from './price-lines.ts';
import { atTill } from './till.ts';
import { cartView, type SaleRow, saleView } from './views.ts';

export function sell(
  statement: Statement,
  lines: readonly PricedLine[],
  { cartId, fromHold = false }: { cartId: string | null; fromHold?: boolean },
): SaleRow[] {
  const sales = lines.map(({ draft, quantity, unitPrice }) => {
    const id = randomUUIDv7();
    const { id: productId, sku, stock, currency, ladder } = draft.state;
    const ladderId = ladder && ladder.startsAt <= draft.at ? ladder.id : null;
    draft.setStock((stock ?? 0) - quantity, { kind: 'SALE', saleId: id }, fromHold);
    const at = new Date(draft.at);
    return { sku, row: { id, productId, cartId, ladderId, quantity, unitPrice, currency, at } };
  });
  statement.insert(
    'Sale',
    sales.map(({ row }) => row),
  );
  return sales.map(({ sku, row }) => ({ ...row, sku, returnedQuantity: 0 }));
}

export function recordSale(context: Context, input: SaleRecordInput): Promise<Sale> {
  const attempt = attemptOf('saleRecord', input);
  const first = async (): Promise<Sale> => {
    const line = checkedLine(input, []);
    return atTill(context, [line.sku], ({ drafts, statement }) => {
      const [sale] = sell(statement, priceLines([line], drafts), { cartId: null }) as [SaleRow];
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
      return cartView(cartId, sell(statement, priceLines(lines, drafts), { cartId }));
    });
  return firstOrRepeat(context, attempt, first, (cartId) => earlierCart(context, cartId));
}
