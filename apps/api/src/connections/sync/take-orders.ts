import { LIMITS } from '@rungs/pricing-core';
import { orderReference } from '../../sales-history/order-reference.ts';
import { bookOrders } from '../../selling/orders/book-orders.ts';
import type { LineState, OrderState } from '../../selling/orders/order-difference.ts';
import { MAX_LINE_UNITS } from '../../selling/orders/order-types.ts';
import { type OrderChange, orderChanges } from '../../selling/orders/read-orders.ts';
import { lockProducts } from '../../selling/store/lock-products.ts';
import { saveDrafts, touched } from '../../selling/store/save-drafts.ts';
import { prepared } from '../../selling/store/sql.ts';
import { toMinor } from '../rules/amounts.ts';
import type { Booking } from '../rules/stock.ts';
import type { ShopOrder, ShopOrderLine, ShopTerms } from '../shops/shop.ts';
import { type Link, readLinks } from '../store/links.ts';
import { readVariants, refreshVariants } from './read-variants.ts';
import { inRound, type Round } from './round.ts';
import { takeVariants } from './take-variants.ts';

const within = (value: number, most: number): number => Math.min(Math.max(0, value), most);

function lineOf(line: ShopOrderLine, link: Link, terms: ShopTerms): LineState {
  // The units of an order in another currency count, at what the shop asks in its own.
  const { asked, paid } = line.prices ?? { asked: link.shopPrice, paid: link.shopPrice };
  return {
    productId: link.productId,
    kept: within(line.kept, MAX_LINE_UNITS),
    notRestocked: within(line.notRestocked, MAX_LINE_UNITS),
    unitPrice: within(toMinor(paid, terms), LIMITS.minorUnits),
    askedPrice: within(toMinor(asked, terms), LIMITS.minorUnits),
  };
}

function stateOf(order: ShopOrder, links: ReadonlyMap<string, Link>, terms: ShopTerms): OrderState {
  const { id: externalId, number, placedAt, updatedAt } = order;
  const linked = order.lines.flatMap((line) => {
    const link = links.get(line.variantId);
    return link ? [{ line, link }] : [];
  });
  return {
    ...{ externalId, placedAt, updatedAt, reference: orderReference(number) },
    lines: linked.map(({ line, link }) => lineOf(line, link, terms)),
    countedSince: new Set(linked.flatMap(({ link }) => (placedAt < link.linkedAt ? link.productId : []))),
  };
}

/** The links of the orders' variants. Those that are new to Rungs are linked first. */
async function linksFor(round: Round, orders: readonly ShopOrder[]): Promise<Map<string, Link>> {
  const ids = orders.flatMap(({ lines }) => lines.map(({ variantId }) => variantId));
  const read = async (): Promise<Map<string, Link>> => {
    const links = await readLinks(prepared(round.context.pool), round.connection.id, 'variantId', ids);
    return new Map(links.map((link) => [link.variantId, link]));
  };
  const links = await read();
  const unknown = ids.filter((id) => !links.has(id));
  if (unknown.length === 0) return links;
  await refreshVariants(round, unknown);
  return read();
}

function bookingsOf(changes: readonly OrderChange[]): Map<string, Booking> {
  const bookings = new Map<string, Booking>();
  for (const { after, taken: units } of changes.flatMap(({ lines }) => lines)) {
    if (units === 0) continue;
    const { taken = 0, restocked = 0 } = bookings.get(after.productId) ?? {};
    bookings.set(after.productId, {
      taken: taken + Math.max(0, units),
      restocked: restocked + Math.max(0, -units),
    });
  }
  return bookings;
}

/**
 * Books what is new in these orders. The stock that they move is read first: a sale booked before the delivery
 * that preceded it would take the ladder to a rung that the shop never reached.
 */
export async function takeOrders(round: Round, orders: readonly ShopOrder[]): Promise<void> {
  if (orders.length === 0) return;
  const { context, connection } = round;
  const links = await linksFor(round, orders);
  const states = orders
    .map((order) => stateOf(order, links, connection))
    .filter(({ lines }) => lines.length > 0);
  const foreseen = await orderChanges(prepared(context.pool), connection.source, states);
  if (foreseen.length === 0) return;
  const bookings = bookingsOf(foreseen);
  const moving = [...links.values()].filter(({ productId, gone }) => bookings.has(productId) && !gone);
  const variants = await readVariants(
    round,
    moving.map(({ variantId }) => variantId),
  );

  await inRound(round, async (tx, db) => {
    const news = foreseen.map(({ order }) => order);
    const productIds = [...new Set(news.flatMap(({ lines }) => lines.map(({ productId }) => productId)))];
    await takeVariants(tx, round, variants, { bookings });
    const drafts = await lockProducts(db, context, 'id', productIds);
    await bookOrders(db, connection.source, await orderChanges(db, connection.source, news), drafts);
    await saveDrafts(
      db,
      context,
      drafts.filter(({ movements }) => movements.length > 0),
      { columns: touched },
    );
  });
}
