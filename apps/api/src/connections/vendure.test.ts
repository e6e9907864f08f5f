import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { amountOf, customLadder } from '../selling/testing/shop.ts';
import { vendure } from './platforms/vendure/vendure.ts';
import { keepsTheContract } from './testing/contract.ts';
import { jumpingClock, startRig } from './testing/rig.ts';
import { openDemoSeason, sendShopper } from './testing/vendure/demo-season.ts';
import { startVendureShop, type VendureShop } from './testing/vendure/vendure-shop.ts';

const INSTALL_TIMEOUT = 600_000;
let shop: VendureShop;
beforeAll(async () => void (shop = await startVendureShop({ quickKeys: true })), INSTALL_TIMEOUT);
afterAll(() => shop.stop());

describe('the contract, on a real Vendure', () => keepsTheContract(vendure, () => shop));

it('names a permission that the key lacks, and an address that is not the Admin API', async () => {
  await using rig = await startRig();
  await expect(rig.connect(await shop.access(shop.url, ['ReadCatalog']))).rejects.toThrow(/lacks ReadOrder/);
  const reading = await shop.access(shop.url, ['ReadCatalog', 'ReadOrder']);
  await expect(rig.connect(reading, { writePrices: true })).rejects.toThrow(/lacks UpdateProduct/);
  await expect(rig.connect({ vendure: { ...reading.vendure, url: `${shop.url}/shop-api` } })).rejects.toThrow(
    /not the Admin API/,
  );
});

it('runs the demonstration: prices rise by themselves as shoppers buy, and a cart filled before pays the new one', async () => {
  await using rig = await startRig(jumpingClock(), { work: true });
  await openDemoSeason(rig, shop);
  const opening = await shop.priceOf('COAT-L');
  const pay = await shop.fillCart('COAT-L', 1);
  for (let shopper = 0; shopper < 3; shopper++) {
    expect(await sendShopper(shop, () => 0.95)).toMatchObject({ outcome: 'bought' });
  }
  await shop.buy('COAT-M', 10);
  await vi.waitUntil(async () => (await rig.books('COAT-M')).stock === 5, { timeout: 60_000, interval: 200 });
  const posted = Number(await amountOf(rig, 'COAT-L'));
  expect(posted).toBeGreaterThan(opening);
  await vi.waitUntil(async () => (await shop.priceOf('COAT-S')) === posted, {
    timeout: 60_000,
    interval: 200,
  });
  expect((await pay()).totalWithTax).toBe(Math.round(posted * 120));
});

it('stops when the shop changes what its prices mean, and works in yen with tax included', async () => {
  await using rig = await startRig();
  const access = await shop.access(shop.url);
  const before = await rig.connect(access);
  await shop.updateChannel({
    pricesIncludeTax: true,
    defaultCurrencyCode: 'JPY',
    availableCurrencyCodes: ['JPY'],
  });
  try {
    expect(await before.tryPoll()).toMatch(/changed its currency/);
    await before.mutate('connectionDisconnect');
    await shop.addProduct({ skus: ['YEN'], price: 1501, stock: 20 });
    const connection = await rig.connect(access, { writePrices: true });
    await connection.sync();
    await rig.publish('YEN', { policy: customLadder({ 20: '101', 15: '203' }) });
    await connection.poll();
    expect((await (await shop.fillCart('YEN', 5))()).totalWithTax).toBe(5 * 101 * 100);
    await connection.sync();
    expect(await rig.prisma.sale.findMany({ where: { product: { sku: 'YEN' } } })).toMatchObject([
      { unitPrice: 101n, currency: 'JPY' },
    ]);
    expect([await rig.books('YEN'), await shop.priceOf('YEN')]).toEqual([
      { stock: 15, listPrice: '1501', sold: 5 },
      203,
    ]);
  } finally {
    await shop.updateChannel({
      pricesIncludeTax: false,
      defaultCurrencyCode: 'USD',
      availableCurrencyCodes: ['USD'],
    });
  }
});
