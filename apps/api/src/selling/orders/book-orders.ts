import { randomUUIDv7 } from 'node:crypto';
import { saleRow } from '../books/book-sales.ts';
import type { Draft } from '../promise/draft.ts';
import { isoTime, type Reader } from '../store/sql.ts';
import { Statement } from '../store/statement.ts';
import type { LineChange, OrderState } from './order-difference.ts';
import { Oversales } from './oversales.ts';
import type { OrderChange } from './read-orders.ts';

/** A changed line with all that its rows need. */
interface Entry extends LineChange {
  readonly order: OrderState;
  readonly orderId: string;
  readonly saleId: string;
  readonly draft: Draft;
  postedPrice: number | null;
}

/** Units come back before others leave, so that the price never sees a stock lower than there has been. */
function moveStock(entries: readonly Entry[], oversales: Oversales): void {
  for (const { draft, saleId, taken } of entries) if (taken < 0) oversales.giveBack(draft, saleId, -taken);
  const takings = entries
    .filter(({ taken }) => taken > 0)
    .sort((a, b) => a.order.placedAt - b.order.placedAt);
  for (const sameOrder of Map.groupBy(takings, ({ orderId }) => orderId).values()) {
    for (const entry of sameOrder) entry.postedPrice = entry.draft.state.ladder ? entry.draft.price : null;
    for (const { draft, saleId, taken } of sameOrder) oversales.take(draft, saleId, taken);
  }
}

function newReturns({ before, after }: LineChange): { restocked: number; notRestocked: number } {
  const notRestocked = Math.max(0, after.notRestocked - (before?.notRestocked ?? 0));
  return { notRestocked, restocked: Math.max(0, (before?.kept ?? 0) - after.kept - notRestocked) };
}

function saleColumns(entry: Entry): { quantity: number; returnedQuantity: number; unitPrice: number } {
  const { restocked, notRestocked } = newReturns(entry);
  const returnedQuantity = (entry.before?.returned ?? 0) + restocked + notRestocked;
  return {
    quantity: entry.after.kept + returnedQuantity,
    returnedQuantity,
    unitPrice: entry.after.unitPrice,
  };
}

function returnRows(entry: Entry): Record<string, unknown>[] {
  const { restocked, notRestocked } = newReturns(entry);
  const { order, draft, saleId } = entry;
  const at = isoTime(Math.min(Math.max(order.updatedAt, order.placedAt), draft.at));
  return [
    { quantity: restocked, restocked: true },
    { quantity: notRestocked, restocked: false },
  ].flatMap((part) => (part.quantity > 0 ? [{ id: randomUUIDv7(), saleId, at, ...part }] : []));
}

function addRows(statement: Statement, entries: readonly Entry[]): void {
  const added = entries.filter(({ before }) => !before);
  const edited = entries.filter(({ before }) => before);
  statement.insert(
    'Sale',
    added.map((entry) => ({
      ...saleRow(entry.draft, Math.min(entry.order.placedAt, entry.draft.at)),
      ...saleColumns(entry),
      id: entry.saleId,
    })),
  );
  statement.insert(
    'OrderLine',
    added.map(({ saleId: id, orderId, postedPrice, after: { productId, notRestocked, askedPrice } }) => ({
      ...{ id, orderId, productId, notRestocked, askedPrice, postedPrice },
      oversold: 0,
    })),
  );
  statement.update(
    'Sale',
    edited.map((entry) => ({ id: entry.saleId, ...saleColumns(entry) })),
  );
  statement.update(
    'OrderLine',
    edited.map(({ saleId: id, after: { notRestocked, askedPrice } }) => ({ id, notRestocked, askedPrice })),
  );
  statement.insert('SaleReturn', entries.flatMap(returnRows));
}

/**
 * Books changes of orders as sales and returns. It refuses nothing. The caller has locked the products, read the
 * changes under those locks, and saves the drafts.
 */
export async function bookOrders(
  db: Reader,
  source: string,
  changes: readonly OrderChange[],
  drafts: readonly Draft[],
): Promise<void> {
  const draftOf = new Map(drafts.map((draft) => [draft.stored.state.id, draft]));
  const orders = changes.map((change) => ({ ...change, id: change.booked?.id ?? randomUUIDv7() }));
  const entries = orders.flatMap(({ id: orderId, order, lines }) =>
    lines.map((line): Entry => {
      const draft = draftOf.get(line.after.productId);
      if (!draft) throw new Error(`Product ${line.after.productId} is not locked.`);
      return { ...line, order, orderId, draft, saleId: line.before?.id ?? randomUUIDv7(), postedPrice: null };
    }),
  );
  const restocked = entries.filter(({ before }) => before).map(({ after }) => after.productId);
  const oversales = await Oversales.of(db, restocked);
  moveStock(entries, oversales);

  const statement = new Statement();
  statement.insert(
    'Order',
    orders.flatMap(({ id, booked, order: { externalId, reference, placedAt, updatedAt } }) =>
      booked
        ? []
        : [{ id, source, externalId, reference, placedAt: isoTime(placedAt), updatedAt: isoTime(updatedAt) }],
    ),
  );
  statement.update(
    'Order',
    orders.flatMap(({ id, booked, order }) => (booked ? [{ id, updatedAt: isoTime(order.updatedAt) }] : [])),
  );
  addRows(statement, entries);
  await statement.run(db);

  // A statement does not see the rows that it adds itself.
  const afterwards = new Statement();
  afterwards.update('OrderLine', oversales.changes);
  await afterwards.run(db);
}
