import { milliseconds, type Reader } from '../store/sql.ts';
import { type BookedLine, type LineChange, orderDifference, type OrderState } from './order-difference.ts';

export interface BookedOrder {
  readonly id: string;
  readonly externalId: string;
  readonly updatedAt: number;
  readonly lines: (BookedLine & { sku: string })[];
}

export interface OrderChange {
  readonly order: OrderState;
  readonly booked: BookedOrder | undefined;
  readonly lines: readonly LineChange[];
}

// LATERAL with a LIMIT keeps to the index while a first sync fills the table faster than its statistics follow.
const BOOKED_ORDERS = `
  SELECT found.id, found."externalId", ${milliseconds('found."updatedAt"')} AS "updatedAt", coalesce((
    SELECT json_agg(json_build_object(
      'id', line.id, 'productId', line."productId", 'sku', (SELECT sku FROM "Product" WHERE id = line."productId"),
      'kept', sale.quantity - sale."returnedQuantity", 'returned', sale."returnedQuantity",
      'notRestocked', line."notRestocked", 'unitPrice', sale."unitPrice", 'askedPrice', line."askedPrice") ORDER BY line.id)
    FROM "OrderLine" line, LATERAL (SELECT * FROM "Sale" WHERE id = line.id LIMIT 1) sale
    WHERE line."orderId" = found.id), '[]') AS lines
  FROM unnest($2::text[]) wanted (id),
    LATERAL (SELECT * FROM "Order" WHERE source = $1 AND "externalId" = wanted.id LIMIT 1) found`;

export function readOrders(
  db: Reader,
  source: string,
  externalIds: readonly string[],
): Promise<BookedOrder[]> {
  return db.query<BookedOrder>(BOOKED_ORDERS, [source, externalIds]);
}

/** The orders that bring news, with what each would book. A state older than the last one known brings none. */
export async function orderChanges(
  db: Reader,
  source: string,
  orders: readonly OrderState[],
): Promise<OrderChange[]> {
  const inOrder = orders.toSorted((a, b) => a.updatedAt - b.updatedAt);
  const newest = new Map(inOrder.map((order) => [order.externalId, order]));
  const stored = await readOrders(db, source, [...newest.keys()]);
  const known = new Map(stored.map((order) => [order.externalId, order]));
  return [...newest.values()].flatMap((order) => {
    const booked = known.get(order.externalId);
    if (booked && order.updatedAt < booked.updatedAt) return [];
    const lines = orderDifference(booked?.lines ?? null, order);
    return lines.length === 0 && order.updatedAt === booked?.updatedAt ? [] : [{ order, booked, lines }];
  });
}
