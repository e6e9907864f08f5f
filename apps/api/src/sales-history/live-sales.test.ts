import { isoDate } from '@rungs/tabular';
import { expect, it } from 'vitest';
import { importFile, lines } from '../imports/testing/files.ts';
import { adjust, amountOf, goLive, keyed, manualClock, productOf, sell } from '../selling/testing/shop.ts';
import { addProduct } from '../testing/fixtures.ts';
import { useTestServer } from '../testing/server.ts';
import { salesHistory } from './index.ts';

// The clock starts at midnight UTC, which is noon in this zone.
const clock = manualClock();
const server = useTestServer({ now: clock.now, env: { RUNGS_TIME_ZONE: 'Etc/GMT-12' } });

async function historyOf(sku) {
  return salesHistory(server.services, await server.prisma.product.findUniqueOrThrow({ where: { sku } }));
}

it("counts live sales by the shop's days, for the time that each price was on offer with stock", async () => {
  const sku = await addProduct(server, { stock: 5, listPrice: '10.00' });
  const sale = await sell(server, sku, 3);
  clock.pass(1.75);
  await server.mutate('returnRecord', keyed({ saleId: sale.id, quantity: 1 }));
  await server.mutate('productUpsert', { sku, listPrice: '20.00' });
  clock.pass(0.25);
  await sell(server, sku, 3);
  clock.pass(2);
  await adjust(server, sku, 4);
  await sell(server, sku, 1);
  clock.pass(5);
  const before = lines('date,sku,price,units', `2030-02-28,${sku},9,7`, `2030-03-05,${sku},20,6`);
  await importFile(server, 'salesImport', before);

  const { periods, stockOutDays } = await historyOf(sku);
  expect(periods.map((p) => `${isoDate(p.day).slice(5)} +${p.days}: ${p.units} at ${p.price}`)).toEqual([
    '02-28 +1: 7 at 9',
    '03-01 +0.5: 2 at 10',
    '03-02 +1: 0 at 10',
    '03-03 +0.25: 0 at 10',
    '03-03 +0.25: 3 at 20',
    '03-05 +1: 6 at 20',
  ]);
  expect(stockOutDays).toBe(1);
});

it('counts the quiet days of a live season', async () => {
  const { sku } = await goLive(server, { startsAt: clock.inDays(0) });
  await sell(server, sku, 2);
  clock.pass(3);
  expect((await historyOf(sku)).periods.map(({ units }) => units)).toEqual([2, 0, 0, 0]);
});

it('keeps the promise and the ledger when a catalogue restocks a live product', async () => {
  const { sku } = await goLive(server, { startsAt: clock.inDays(0) });
  await sell(server, sku, 16);
  await importFile(server, 'catalogImport', lines('sku,price,stock', `${sku},5,20`));
  expect([await amountOf(server, sku), await productOf(server, sku, 'stock')]).toEqual([
    '200.00',
    { stock: 20 },
  ]);
  const { _sum } = await server.prisma.stockMovement.aggregate({
    where: { product: { sku } },
    _sum: { delta: true },
  });
  expect(_sum.delta).toBe(20);
});
