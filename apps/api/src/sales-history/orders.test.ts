import { isoDate } from '@rungs/tabular';
import { expect, it } from 'vitest';
import { importFile, lines } from '../imports/testing/files.ts';
import { manualClock } from '../selling/testing/shop.ts';
import { addProduct } from '../testing/fixtures.ts';
import { useTestServer } from '../testing/server.ts';
import { dailySales } from './daily-sales.ts';
import { salesHistory } from './index.ts';

const clock = manualClock();
const server = useTestServer({ now: clock.now });

function record(sku: string, number: string, placedAt: string, quantity: number, unitPrice: string) {
  const order = {
    source: 'till',
    externalId: `${sku} ${number}`,
    number,
    placedAt,
    updatedAt: placedAt,
    history: true,
  };
  return server.mutate('orderRecord', { ...order, lines: [{ sku, quantity, unitPrice }] });
}

async function periodsOf(sku: string) {
  const product = await server.prisma.product.findUniqueOrThrow({ where: { sku } });
  const { periods } = await salesHistory(server.services, product);
  const window = { productId: product.id, currency: 'USD', from: new Date(0), to: clock.now() };
  const days = (await dailySales(server.prisma, 'UTC', [window])).get(product.id)!;
  expect(days.reduce((sum, { units }) => sum + units, 0)).toBe(
    periods.reduce((sum, { units }) => sum + units, 0),
  );
  return periods.map((p) => `${isoDate(p.day).slice(5)} +${p.days}: ${p.units} at ${p.price}`);
}

it('gives a fit whole days of past orders, at what was paid rather than at the posted price', async () => {
  const sku = await addProduct(server);
  await record(sku, '#1', '2030-02-01T09:00:00Z', 3, '40.00');
  await record(sku, '#2', '2030-02-01T15:00:00Z', 1, '20.00');
  await record(sku, '#3', '2030-02-03T15:00:00Z', 2, '50.00');
  expect(await periodsOf(sku)).toEqual(['02-01 +1: 4 at 35', '02-02 +1: 0 at 35', '02-03 +1: 2 at 50']);
});

it('counts an order that is also in a file once, even if the file dates it in another time zone', async () => {
  const sku = await addProduct(server);
  await record(sku, '#1', '2030-02-01T09:00:00Z', 3, '40.00');
  await record(sku, '#2', '2030-02-02T02:00:00Z', 2, '40.00');
  await record(sku, '#3', '2030-02-02T15:00:00Z', 1, '40.00');
  const file = lines(
    'order id,date,sku,price,quantity',
    `#1,2030-02-01,${sku},40,3`,
    `#2,2030-02-01,${sku},40,2`,
  );
  await importFile(server, 'salesImport', file);
  expect(await periodsOf(sku)).toEqual(['02-01 +1: 5 at 40', '02-02 +1: 1 at 40']);
});
