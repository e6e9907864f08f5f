import { z } from 'zod';
import { id, listOf, text, time, units, wholeAmount } from '../../shops/replies.ts';
import type { ShopOrder, ShopOrderLine, ShopTerms } from '../../shops/shop.ts';
import type { Ask } from './client.ts';

const PAGE_SIZE = 100;
/** `updatedAt` may have lost its milliseconds, and the filter leaves out the instant that it names. */
const TIME_SLACK = 1000;
/** An order that changes moves to the end of the list, which shifts the others under a `skip`. */
const SKIP_SLACK = 20;

function ordersQuery(taxIncluded: boolean): string {
  const tax = taxIncluded ? 'WithTax' : '';
  // Only one key is sorted by: Vendure applies several in the schema's order, not in that of the request.
  return `query Orders($after: DateTime, $skip: Int) {
    activeChannel { code }
    orders(options: {
      skip: $skip, take: ${PAGE_SIZE}, sort: { updatedAt: ASC }
      filter: { active: { eq: false }, updatedAt: { after: $after } }
    }) { items {
      id code type state updatedAt orderPlacedAt currencyCode
      lines { id quantity orderPlacedQuantity asked: unitPrice${tax} paid: proratedUnitPrice${tax} productVariant { id } }
      payments { state amount refunds { state total lines { orderLineId quantity } } }
    } }
  }`;
}

const line = z.object({
  id,
  quantity: units,
  orderPlacedQuantity: units,
  asked: wholeAmount,
  paid: wholeAmount,
  productVariant: z.object({ id }),
});
const refund = z.object({
  state: text,
  total: wholeAmount,
  lines: listOf(z.object({ orderLineId: id, quantity: units })),
});
const order = z.object({
  id,
  code: text,
  type: text,
  state: text,
  updatedAt: time,
  orderPlacedAt: time.nullable(),
  currencyCode: text,
  lines: listOf(line, 10_000),
  payments: listOf(z.object({ state: text, amount: wholeAmount, refunds: listOf(refund) })).nullable(),
});
const answer = z.object({
  activeChannel: z.object({ code: text }),
  orders: z.object({ items: listOf(order) }),
});

function linesOf(
  { lines, payments, state, currencyCode }: z.output<typeof order>,
  currency: string,
): ShopOrderLine[] {
  const settled = (payments ?? []).filter((payment) => payment.state === 'Settled');
  const refunds = (payments ?? []).flatMap((payment) =>
    payment.refunds.filter((each) => each.state !== 'Failed'),
  );
  const refunded = refunds.flatMap((each) => each.lines);
  // A refund may name an amount and no lines. Only when it is everything can its units be told.
  const paidIn = settled.reduce((sum, { amount }) => sum + amount, 0);
  const allPaidBack = paidIn > 0 && refunds.reduce((sum, { total }) => sum + total, 0) >= paidIn;
  return lines.map(({ id: lineId, quantity, orderPlacedQuantity, asked, paid, productVariant }) => {
    const open = state === 'Cancelled' ? 0 : quantity;
    // Only a cancellation restocks. Units that are both cancelled and refunded are taken to be the same ones.
    const cancelled = Math.max(0, orderPlacedQuantity - open);
    const paidBack = refunded.reduce(
      (sum, each) => sum + (each.orderLineId === lineId ? each.quantity : 0),
      0,
    );
    const notRestocked = allPaidBack ? open : Math.min(open, Math.max(0, paidBack - cancelled));
    const prices = currencyCode === currency ? { asked, paid } : null;
    return { variantId: productVariant.id, kept: open - notRestocked, notRestocked, prices };
  });
}

/** Pages by time, and by `skip` only through a page of orders that all changed at once. */
export async function* vendureOrders(ask: Ask, terms: ShopTerms, since: number): AsyncGenerator<ShopOrder[]> {
  const query = ordersQuery(terms.taxIncluded);
  for (let from = since, skip = 0; ;) {
    const after = new Date(from - TIME_SLACK).toISOString();
    const { activeChannel, orders } = await ask(query, { after, skip }, answer);
    // A marketplace lists each order once whole, and again in parts for its sellers.
    const isCopy = ({ type }: { type: string }): boolean =>
      type === 'Seller' && activeChannel.code === '__default_channel__';
    yield orders.items.map((item) => ({
      id: item.id,
      number: item.code,
      placedAt: item.orderPlacedAt ?? item.updatedAt,
      updatedAt: item.updatedAt,
      lines: item.orderPlacedAt === null || isCopy(item) ? [] : linesOf(item, terms.currency),
    }));
    const last = orders.items[PAGE_SIZE - 1];
    if (!last) return;
    [from, skip] = last.updatedAt > from ? [last.updatedAt, 0] : [from, skip + PAGE_SIZE - SKIP_SLACK];
  }
}
