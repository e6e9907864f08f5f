import { randomUUID } from 'node:crypto';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { addProduct } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';
import { amountOf, codesOf, goLive, keyed, manualClock, productOf } from '../testing/shop.ts';

const clock = manualClock();
const server = useTestServer({ now: clock.now });

const line = (sku: string, quantity: number, unitPrice = '100.00', notRestocked = 0) => ({
  sku,
  quantity,
  unitPrice,
  notRestocked,
});

/** Sends states of one order; `version` orders them in time. */
function newOrder(fields: object = {}) {
  const common = { source: 'till', externalId: randomUUID(), placedAt: clock.inDays(-0.5), ...fields };
  return (version: number, ...lines: object[]) =>
    server.attempt('orderRecord', { ...common, updatedAt: clock.inDays(version / 1000 - 0.5), lines });
}

async function booksOf(sku: string) {
  const { stock, oversold } = await productOf(server, sku, 'stock oversold');
  const sales = await server.prisma.sale.findMany({ where: { product: { sku } } });
  const kept = sales.map((sale) => [sale.quantity - sale.returnedQuantity, Number(sale.unitPrice)] as const);
  const units = kept.reduce((sum, [count]) => sum + count, 0);
  return { stock, oversold, units, revenue: kept.reduce((sum, [count, price]) => sum + count * price, 0) };
}

it('moves the ladder once, with the time and price of the order, and a cancellation does not cut the price', async () => {
  const { sku, ladderId } = await goLive(server, { startsAt: clock.inDays(-1) });
  const send = newOrder();
  await Promise.all([1, 2, 3].map(() => send(1, line(sku, 6, '87.50'))));
  expect(await booksOf(sku)).toEqual({ stock: 14, oversold: 0, units: 6, revenue: 52_500 });
  expect(await amountOf(server, sku)).toBe('120.00');
  expect(await server.prisma.sale.findMany({ where: { product: { sku } } })).toMatchObject([
    { at: new Date(clock.inDays(-0.5)), ladderId },
  ]);
  await send(2);
  expect(await booksOf(sku)).toEqual({ stock: 20, oversold: 0, units: 0, revenue: 0 });
  expect(await amountOf(server, sku)).toBe('120.00');
});

it('takes an edited price for no sale, and so does not raise the posted one', async () => {
  const { sku } = await goLive(server, { startsAt: clock.inDays(-1) });
  const send = newOrder();
  await send(1, line(sku, 4));
  await send(2, line(sku, 4, '90.00'));
  expect(await booksOf(sku)).toMatchObject({ stock: 16, revenue: 36_000 });
  expect(await amountOf(server, sku)).toBe('100.00');
  expect(await server.prisma.saleReturn.count({ where: { sale: { product: { sku } } } })).toBe(0);
});

it('restocks a refund only when told that the unit is back', async () => {
  const sku = await addProduct(server);
  const send = newOrder();
  await send(1, line(sku, 3));
  await send(2, line(sku, 2, '100.00', 1));
  expect(await booksOf(sku)).toMatchObject({ stock: 17, units: 2 });
  await send(3, line(sku, 2));
  expect(await booksOf(sku)).toMatchObject({ stock: 18, units: 2 });
});

it('keeps an oversale, and makes it good before it restocks', async () => {
  const sku = await addProduct(server, { stock: 3 });
  const [first, second] = [newOrder(), newOrder()];
  await first(1, line(sku, 2));
  await second(1, line(sku, 4));
  expect(await booksOf(sku)).toMatchObject({ stock: 0, oversold: 3, units: 6 });
  await first(2);
  expect(await booksOf(sku)).toMatchObject({ stock: 0, oversold: 1, units: 4 });
  await second(2, line(sku, 1));
  expect(await booksOf(sku)).toMatchObject({ stock: 2, oversold: 0, units: 1 });
});

it('takes no stock for history, nor from a stock that nobody has counted', async () => {
  const [counted, uncounted] = [await addProduct(server), await addProduct(server, { stock: null })];
  await newOrder({ history: true })(1, line(counted, 2));
  await newOrder()(1, line(uncounted, 2));
  expect(await booksOf(counted)).toMatchObject({ stock: 20, units: 2 });
  expect(await booksOf(uncounted)).toMatchObject({ stock: null, units: 2, oversold: 0 });
});

it('names the line at fault and stores nothing', async () => {
  const sku = await addProduct(server);
  const faults = [
    [line('nothing', 1), 'NOT_FOUND', 'sku'],
    [line(sku, -1), 'INVALID', 'quantity'],
    [line(sku, 2e9), 'TOO_LARGE', 'quantity'],
    [line(sku, 1, '1.005'), 'INVALID', 'unitPrice'],
  ] as const;
  for (const [bad, code, field] of faults) {
    const { userErrors } = await newOrder()(1, line(sku, 1), bad);
    expect(userErrors).toMatchObject([{ code, field: ['input', 'lines', '1', field] }]);
  }
  expect(await booksOf(sku)).toMatchObject({ stock: 20, units: 0 });
});

it("refuses a return beside the order's own, which its next state would undo", async () => {
  const sku = await addProduct(server);
  await newOrder()(1, line(sku, 2));
  const { id: saleId } = await server.prisma.sale.findFirstOrThrow({ where: { product: { sku } } });
  expect(codesOf(await server.attempt('returnRecord', keyed({ saleId, quantity: 1 })))).toEqual(['CONFLICT']);
});

it('ends with the newest state of each order, however the states arrive', async () => {
  const aLine = fc.record({
    product: fc.nat(1),
    quantity: fc.nat(4),
    price: fc.constantFrom(80, 100),
    lost: fc.nat(1),
  });
  const aState = fc.record({
    order: fc.nat(2),
    lines: fc.array(aLine, { maxLength: 3 }),
    arrival: fc.nat(9),
  });
  const property = fc.asyncProperty(fc.array(aState, { minLength: 3, maxLength: 8 }), async (states) => {
    const skus = [await addProduct(server, { stock: 6 }), await addProduct(server, { stock: 6 })];
    const orders = [newOrder(), newOrder(), newOrder()];
    const arrivals = [...states.entries()].sort(([, a], [, b]) => a.arrival - b.arrival);
    const answers = await Promise.all(
      [...arrivals, ...arrivals].map(([version, { order, lines }]) =>
        orders[order]!(
          version,
          ...lines.map((each) => line(skus[each.product]!, each.quantity, `${each.price}`, each.lost)),
        ),
      ),
    );
    expect(answers.flatMap(codesOf)).toEqual([]);
    const newest = [...new Map(states.map(({ order, lines }) => [order, lines])).values()].flat();
    for (const [product, sku] of skus.entries()) {
      const sum = (of) =>
        newest.reduce((total, each) => total + (each.product === product ? of(each) : 0), 0);
      const gone = sum((each) => each.quantity + each.lost);
      expect(await booksOf(sku)).toEqual({
        stock: Math.max(0, 6 - gone),
        oversold: Math.max(0, gone - 6),
        units: sum((each) => each.quantity),
        revenue: sum((each) => each.quantity * each.price * 100),
      });
    }
  });
  await fc.assert(property, { seed: 14, numRuns: 15, endOnFailure: true });
});
