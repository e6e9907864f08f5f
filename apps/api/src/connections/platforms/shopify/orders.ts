import { z } from 'zod';
import { listOf, text, time, units } from '../../shops/replies.ts';
import type { ShopOrder, ShopTerms } from '../../shops/shop.ts';
import type { ShopifyClient } from './client.ts';
import { decimal, gid, nextCursor, nodesOf, numberInId, PAGE_INFO, pageOf, wholeOf } from './shapes.ts';

// A query may ask for 1,000 points and a line costs six, so a page holds few lines, and longer orders take another
// request. The first page is small, which keeps a poll that finds little cheap.
const LINES_AT_FIRST = 4;
const FIRST_PAGE_SIZE = 10;
const PAGE_SIZE = 35;
/** Orders are handed on in batches of about this many, each of which is booked in one transaction. */
const BATCH_SIZE = 200;
/** Shopify's cursors end after 25,000 objects, so the search starts anew before that. */
const ORDERS_PER_SEARCH = 10_000;

const LINE = `fragment Line on LineItem {
  id quantity currentQuantity variant { id }
  asked: originalUnitPriceSet { shopMoney { amount } }
  paid: discountedUnitPriceAfterAllDiscountsSet { shopMoney { amount } }
}`;
const money = z
  .object({ shopMoney: z.object({ amount: decimal }) })
  .transform(({ shopMoney }) => shopMoney.amount);
const line = z.object({
  id: numberInId,
  quantity: units,
  currentQuantity: units,
  variant: z.object({ id: numberInId }).nullable(),
  asked: money,
  paid: money,
});

const ordersQuery = (size: number): string => `query Orders($query: String, $after: String) {
  orders(first: ${size}, after: $after, sortKey: UPDATED_AT, query: $query) {
    nodes { id name test processedAt updatedAt cancelledAt lineItems(first: ${LINES_AT_FIRST}) { nodes { ...Line } ${PAGE_INFO} } }
    ${PAGE_INFO}
  }
} ${LINE}`;
const order = z.object({
  id: numberInId,
  name: text,
  test: z.boolean(),
  processedAt: time,
  updatedAt: time,
  cancelledAt: time.nullable(),
  lineItems: pageOf(line),
});
type Order = z.output<typeof order>;
const ordersAnswer = z.object({ orders: pageOf(order) });

const MORE_LINES = `query MoreLines($id: ID!, $after: String) {
  order(id: $id) { lineItems(first: 50, after: $after) { nodes { ...Line } ${PAGE_INFO} } }
} ${LINE}`;
const linesAnswer = z.object({ order: z.object({ lineItems: pageOf(line) }).nullable() });
const MAX_LINES = 5000;

// Past these counts a refund is taken for a restock, and the next reading of the stock puts that right.
const REFUNDS = `query Refunds($id: ID!) {
  order(id: $id) { refunds(first: 10) { refundLineItems(first: 20) { nodes { quantity restockType lineItem { id } } } } }
}`;
const refundLine = z.object({ quantity: units, restockType: text, lineItem: z.object({ id: numberInId }) });
const refundsAnswer = z.object({
  order: z.object({ refunds: listOf(z.object({ refundLineItems: nodesOf(refundLine) })) }).nullable(),
});

async function allLines(client: ShopifyClient, { id, lineItems }: Order): Promise<z.output<typeof line>[]> {
  const lines = [...lineItems.nodes];
  for (let after = nextCursor(lineItems, null); after !== null && lines.length < MAX_LINES;) {
    const more = (await client.ask(MORE_LINES, { id: gid('Order', id), after }, linesAnswer)).order
      ?.lineItems;
    lines.push(...(more?.nodes ?? []));
    after = more ? nextCursor(more, after) : null;
  }
  return lines;
}

async function refundsWithoutRestock(
  client: ShopifyClient,
  { id }: Order,
): Promise<z.output<typeof refundLine>[]> {
  const refunds = (await client.ask(REFUNDS, { id: gid('Order', id) }, refundsAnswer)).order?.refunds ?? [];
  return refunds
    .flatMap(({ refundLineItems }) => refundLineItems.nodes)
    .filter((each) => each.restockType === 'NO_RESTOCK');
}

async function orderOf(client: ShopifyClient, terms: ShopTerms, node: Order): Promise<ShopOrder> {
  const lines = node.test ? [] : await allLines(client, node);
  const reduced = lines.some(({ quantity, currentQuantity }) => currentQuantity < quantity);
  const lost = reduced ? await refundsWithoutRestock(client, node) : [];
  return {
    id: node.id,
    number: node.name,
    placedAt: node.processedAt,
    updatedAt: node.updatedAt,
    lines: lines.flatMap(({ id, variant, quantity, currentQuantity, asked, paid }) => {
      if (!variant) return [];
      const refunded = lost.reduce((sum, each) => sum + (each.lineItem.id === id ? each.quantity : 0), 0);
      return {
        variantId: variant.id,
        kept: node.cancelledAt === null ? currentQuantity : 0,
        // A refund made between the two requests is not yet in `currentQuantity`.
        notRestocked: Math.min(refunded, quantity - currentQuantity),
        prices: { asked: wholeOf(asked, terms), paid: wholeOf(paid, terms) },
      };
    }),
  };
}

export async function* shopifyOrders(
  client: ShopifyClient,
  terms: ShopTerms,
  since: number,
): AsyncGenerator<ShopOrder[]> {
  let search: { from: number; after: string | null; count: number } = { from: since, after: null, count: 0 };
  let batch: ShopOrder[] = [];
  for (;;) {
    const { from, after, count } = search;
    const query = `updated_at:>='${new Date(from).toISOString().replace(/\.\d+/, '')}'`;
    const { orders } = await client.ask(
      ordersQuery(after ? PAGE_SIZE : FIRST_PAGE_SIZE),
      { query, after },
      ordersAnswer,
    );
    for (const node of orders.nodes) batch.push(await orderOf(client, terms, node));
    const next = nextCursor(orders, after);
    if (next === null || batch.length >= BATCH_SIZE) {
      yield batch;
      batch = [];
    }
    if (next === null) return;
    const reached = orders.nodes.at(-1)?.updatedAt ?? from;
    const anew = count >= ORDERS_PER_SEARCH && reached > from;
    search = anew
      ? { from: reached, after: null, count: 0 }
      : { from, after: next, count: count + orders.nodes.length };
  }
}
