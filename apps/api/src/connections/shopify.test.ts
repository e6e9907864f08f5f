import { createHmac } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { productOf } from '../selling/testing/shop.ts';
import { shopify } from './platforms/shopify/shopify.ts';
import { keepsTheContract } from './testing/contract.ts';
import { jumpingClock, type Rig, startRig } from './testing/rig.ts';
import { ShopModel } from './testing/shop-model.ts';
import { Bucket } from './testing/shopify/cost.ts';
import { type ShopifyStandIn, startShopifyStandIn } from './testing/shopify/stand-in.ts';

describe('the contract, on a stand-in for Shopify', () => {
  const clock = jumpingClock();
  let shop: ShopifyStandIn;
  beforeAll(async () => void (shop = await startShopifyStandIn(new ShopModel(clock.now))));
  afterAll(() => shop.stop());
  keepsTheContract(shopify, () => shop, clock);
});

describe('a stand-in for Shopify', () => {
  let rig: Rig;
  beforeAll(async () => void (rig = await startRig()));
  afterAll(() => rig.stop());

  async function newStore(settings = {}) {
    const shop = await startShopifyStandIn(new ShopModel(rig.clock.now), settings);
    onTestFinished(() => shop.stop());
    return shop;
  }

  it.for([
    [{ scopes: ['read_products', 'read_orders'] }, /lacks the access scope read_inventory/],
    [{ scopes: ['read_products', 'read_orders', 'read_inventory'] }, /lacks the access scope write_products/],
    [{ protectedDataApproved: false }, /protected customer data/],
  ] as const)('names what the app lacks: %j', async ([settings, message]) => {
    await expect(
      rig.connect(await (await newStore(settings)).access(), { writePrices: true }),
    ).rejects.toThrow(message);
  });

  it('renews a token that has expired, and keeps one that has not', async () => {
    const shop = await newStore();
    const connection = await rig.connect(await shop.access());
    await connection.sync();
    const granted = shop.meter.tokensGranted;
    await connection.poll();
    expect(shop.meter.tokensGranted).toBe(granted);
    rig.clock.jump(86_400);
    await connection.poll();
    expect(shop.meter.tokensGranted).toBe(granted + 1);
  });

  it('reads many pages within the rate limit, with long orders, and leaves out test orders', async () => {
    const shop = await newStore();
    const variants = Array.from(
      { length: 230 },
      (_, at) => shop.model.addProduct({ skus: [`P${at}`], price: 10, stock: 500 })[0]!,
    );
    const at = rig.clock.now() - 86_400_000;
    for (let order = 0; order < 300; order++) shop.model.buy([[variants[0]!, 1]], { at });
    shop.model.buy(
      variants.slice(1, 61).map((variant) => [variant, 2]),
      { at, discount: 0.25 },
    );
    shop.model.buy([[variants[0]!, 7]], { at, test: true });
    shop.meter.bucket = new Bucket(1000, 3000);
    const connection = await rig.connect(shop.lastingToken());
    shop.meter.bucket.spend(1000);
    await connection.sync();
    expect(await connection.read('productCount')).toEqual({ productCount: 230 });
    expect(await rig.books('P0')).toMatchObject({ stock: 193, sold: 300 });
    expect(await rig.prisma.sale.findMany({ where: { product: { sku: 'P60' } } })).toMatchObject([
      { quantity: 2, unitPrice: 750n },
    ]);
    // Only an operation whose cost is not known yet runs into the limit.
    expect(shop.meter.throttled).toBeGreaterThan(0);
    expect(shop.meter.throttled).toBeLessThan(8);
  });

  it('links by id where SKUs are missing or repeated, and keeps the text of a shop as text', async () => {
    const shop = await newStore();
    const [first, second, blank] = shop.model.addProduct({
      handle: 'hat\0<b>',
      skus: ['HAT', 'HAT', ''],
      price: 10,
      stock: 5,
    });
    blank!.stock = null;
    const connection = await rig.connect(await shop.access());
    await connection.sync();
    rig.clock.jump(2);
    first!.sku = 'RENAMED';
    shop.model.buy([
      [first!, 1],
      [second!, 2],
      [blank!, 3],
    ]);
    await connection.sync();
    expect([
      await rig.books('HAT'),
      await rig.books(`HAT-${second!.id}`),
      await rig.books('hat-b-l'),
    ]).toMatchObject([
      { stock: 4, sold: 1 },
      { stock: 3, sold: 2 },
      { stock: null, sold: 3 },
    ]);
    expect(await productOf(rig, 'HAT', 'title unitCost type tags')).toEqual({
      title: 'hat <b> - S',
      unitCost: '40.00',
      type: 'Coat',
      tags: ['wool'],
    });
  });

  it('writes the other prices when one is refused, and warns of prices that do not follow', async () => {
    const shop = await newStore({ fixedPrices: 3 });
    const [refused, taken] = ['REFUSED', 'TAKEN'].map(
      (sku) => shop.model.addProduct({ skus: [sku], price: 150, stock: 20 })[0]!,
    );
    taken!.compareAt = 180;
    shop.store.suspendedProductIds.add(refused!.product.id);
    const connection = await rig.connect(await shop.access(), { writePrices: true });
    await connection.sync();
    await rig.publish('REFUSED');
    await rig.publish('TAKEN');
    await connection.poll();
    expect([refused, taken]).toMatchObject([{ price: 150 }, { price: 100, compareAt: 180 }]);
    expect((await connection.read('warnings')).warnings.join()).toMatch(
      /REFUSED was not taken.*suspended.*compare-at.*"Canada" has 3 fixed/,
    );
    shop.store.suspendedProductIds.clear();
    await connection.sync();
    expect(refused!.writes).toEqual([100]);
  });

  it('writes a price no more often than it may, and then the newest', async () => {
    const shop = await newStore();
    const [variant] = shop.model.addProduct({ skus: ['SLOW'], price: 150, stock: 20 });
    const connection = await rig.connect(await shop.access(), { writePrices: true, writeSeconds: 300 });
    await connection.sync();
    await rig.publish('SLOW');
    for (const units of [1, 5, 10]) {
      rig.clock.jump(60);
      await shop.buy('SLOW', units);
      await connection.poll();
    }
    expect(variant!.writes).toEqual([100]);
    rig.clock.jump(180);
    await connection.poll();
    expect(variant!.writes).toEqual([100, 200]);
  });

  it('writes no price in another currency than that of the shop', async () => {
    const shop = await newStore();
    const [variant] = shop.model.addProduct({ skus: ['EURO'], price: 150, stock: 20 });
    const connection = await rig.connect(await shop.access(), { writePrices: true });
    await connection.sync();
    await rig.mutate('productUpsert', { sku: 'EURO', currency: 'EUR', listPrice: '140', unitCost: null });
    await rig.publish('EURO');
    await connection.sync();
    expect(variant!.writes).toEqual([]);
    expect((await connection.read('warnings')).warnings).toContain(
      'EURO is left out: it is priced in EUR in Rungs.',
    );
  });

  it('lets a signed webhook bring the next poll forward, and no other', async () => {
    const access = await (await newStore()).access();
    const connection = await rig.connect(access);
    const where = { id: connection.id };
    const later = new Date(rig.clock.now() + 3_600_000);
    await rig.prisma.connection.update({ where, data: { nextPollAt: later } });
    const { webhookPath } = await connection.read('webhookPath');
    const send = async (secret: string) => {
      const headers = { 'x-shopify-hmac-sha256': createHmac('sha256', secret).update('{}').digest('base64') };
      const { status } = await fetch(rig.url + webhookPath, { method: 'POST', headers, body: '{}' });
      return [status, (await rig.prisma.connection.findUniqueOrThrow({ where })).nextPollAt < later];
    };
    expect(await send('another secret')).toEqual([401, false]);
    expect(await send(access.shopify.clientSecret)).toEqual([200, true]);
  });
});
