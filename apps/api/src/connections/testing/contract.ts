import { randomUUID } from 'node:crypto';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { amountOf, productOf } from '../../selling/testing/shop.ts';
import type { Platform } from '../shops/shop.ts';
import { type Handle, jumpingClock, type Rig, startRig } from './rig.ts';
import type { TestShop } from './test-shop.ts';
import { isWrite, startWire } from './wire.ts';

/** What every platform must do. Each test has products of its own, in one shop with one connection. */
export function keepsTheContract(platform: Platform, shopOf: () => TestShop, clock = jumpingClock()) {
  let [shop, rig, wire, connection] = [] as unknown as [
    TestShop,
    Rig,
    Awaited<ReturnType<typeof startWire>>,
    Handle,
  ];
  beforeAll(async () => {
    shop = shopOf();
    [rig, wire] = [await startRig(clock), await startWire(shop.url)];
    connection = await rig.connect(await shop.access(wire.url), { writePrices: true });
    await connection.sync();
  });
  afterEach(() => void (wire.onRequest = () => undefined));
  afterAll(() => Promise.all([rig.stop(), wire.stop()]));

  async function listed(sizes = 1) {
    const skus = Array.from({ length: sizes }, () => randomUUID().slice(0, 8));
    await shop.addProduct({ skus, price: 150, stock: 20 / sizes });
    await connection.sync();
    // A shop may date orders to the second, and one in the second of the link would count as history.
    if (platform.orderLagSeconds > 0) clock.jump(2);
    return skus as [string, ...string[]];
  }

  async function live(sizes = 1) {
    const skus = await listed(sizes);
    await rig.publish(skus[0]);
    await connection.poll();
    return skus;
  }

  async function settle() {
    await connection.sync();
    clock.jump(platform.orderLagSeconds);
    await connection.poll();
  }

  it('reads products, styles, collections and past orders, which take no stock', async () => {
    await shop.addProduct({ handle: 'parka', skus: ['PARKA-S', 'PARKA-M'], price: 149.95, stock: 10 });
    await shop.addCollection('Winter', 'PARKA-S');
    await shop.buy('PARKA-S', 3);
    const writes = wire.writes;
    await connection.sync();
    expect(await rig.books('PARKA-S')).toEqual({ stock: 7, listPrice: '149.95', sold: 3 });
    expect(await productOf(rig, 'PARKA-M', 'stock size style { code }')).toEqual({
      stock: 10,
      size: 'M',
      style: { code: 'parka' },
    });
    const members = await rig.prisma.collectionMember.count({
      where: { collection: { name: 'Winter' }, product: { sku: 'PARKA-S' } },
    });
    expect(members).toBe(1);
    expect(await rig.prisma.stockMovement.count({ where: { product: { sku: 'PARKA-S' } } })).toBe(1);
    expect(wire.writes).toBe(writes);
  });

  it('raises the price of all sizes in one write, never reads it back, and restores the old one at the close', async () => {
    const [small, medium] = (await live(2)) as [string, string];
    expect(await shop.priceOf(medium)).toBe(100);
    await shop.buy(small, 5);
    const writes = wire.writes;
    await connection.poll();
    expect([await shop.priceOf(small), await shop.priceOf(medium), wire.writes - writes]).toEqual([
      120, 120, 1,
    ]);
    await settle();
    expect(await rig.books(small)).toEqual({ stock: 5, listPrice: '150.00', sold: 5 });
    await rig.close(small);
    await connection.poll();
    expect([await shop.priceOf(small), await shop.priceOf(medium)]).toEqual([150, 150]);
  });

  it('follows a cancellation and a refund without a restock, and cuts no price', async () => {
    const [sku] = await live();
    const [first, second] = [await shop.buy(sku, 4), await shop.buy(sku, 2)];
    await connection.poll();
    await shop.cancel(first, 3);
    await shop.refundWithoutRestock(second, 1);
    await settle();
    expect(await rig.books(sku)).toMatchObject({ stock: 17, sold: 2 });
    expect(await shop.priceOf(sku)).toBe(120);
  });

  it('counts a sale once, whichever request of a round it comes before', async () => {
    const [sku] = await listed();
    // One unit too few, for a moment, would post the top rung for good.
    await shop.addStock(sku, 980);
    await connection.sync();
    const rungs = [
      { fromStock: 1000, price: '100.00' },
      { fromStock: 993, price: '300.00' },
    ];
    const market = { stock: 1000, days: 10, arrivalsPerDay: 500, curve: { exponential: { mean: 100 } } };
    await rig.publish(sku, { market, policy: { kind: 'CUSTOM_LADDER', rungs } });
    let sold = 0;
    wire.onRequest = async (body) => {
      if (sold < 6 && /query (Orders|Variants|Catalog)/.test(body)) await shop.buy(sku, 1).then(() => sold++);
    };
    await settle();
    await settle();
    expect(await rig.books(sku)).toMatchObject({ stock: 994, sold: 6 });
    expect([await amountOf(rig, sku), await shop.priceOf(sku)]).toEqual(['100.00', 100]);
  });

  it('sees a delivery before the sales that follow it, and a loss that no order explains', async () => {
    const [sku] = await live();
    await shop.addStock(sku, 10);
    await shop.buy(sku, 12);
    await connection.poll();
    expect([(await rig.books(sku)).stock, await shop.priceOf(sku)]).toEqual([18, 100]);
    await shop.addStock(sku, -4);
    await settle();
    expect(await rig.books(sku)).toMatchObject({ stock: 14, sold: 12 });
    expect(await shop.priceOf(sku)).toBe(120);
  });

  it('knows its own price after the answer to a write was lost', async () => {
    const [sku] = await listed();
    await rig.publish(sku);
    wire.onRequest = (body) => (isWrite(body) ? 'lose answer' : undefined);
    expect(await connection.tryPoll()).toMatch(/failing or down/);
    expect(await shop.priceOf(sku)).toBe(100);
    wire.onRequest = () => undefined;
    await rig.close(sku);
    await connection.sync();
    expect([(await rig.books(sku)).listPrice, await shop.priceOf(sku)]).toEqual(['150.00', 150]);
  });

  it('pauses all sizes when somebody edits a price, until they say whose price holds', async () => {
    const [small, medium] = (await live(2)) as [string, string];
    await shop.setPrice(medium, 111);
    await shop.buy(small, 5);
    await connection.poll();
    expect([await shop.priceOf(small), await shop.priceOf(medium)]).toEqual([100, 111]);
    expect((await connection.read('edits { sku shopPrice rungsPrice kept }')).edits).toEqual([
      { sku: medium, shopPrice: '111.00', rungsPrice: '120.00', kept: false },
    ]);
    await connection.mutate('connectionEditSettle', { sku: small, decision: 'RESUME' });
    await connection.poll();
    expect([await shop.priceOf(small), await shop.priceOf(medium)]).toEqual([120, 120]);

    await shop.setPrice(medium, 99);
    await rig.close(small);
    await connection.poll();
    expect([await shop.priceOf(small), await shop.priceOf(medium)]).toEqual([150, 99]);
    expect((await connection.read('edits { sku }')).edits).toEqual([]);
  });

  it('follows a product whose variant is deleted and made again', async () => {
    const [sku] = await live();
    await shop.buy(sku, 1);
    await connection.poll();
    await shop.remove(sku);
    await shop.addProduct({ handle: `${sku}-new`, skus: [sku], price: 160, stock: 18 });
    await connection.sync();
    expect(await rig.books(sku)).toEqual({ stock: 18, listPrice: '160.00', sold: 1 });
    expect(await shop.priceOf(sku)).toBe(100);
  });

  it('says what is wrong in an outage and with a revoked key, then heals and shows what sold at an old price', async () => {
    const [sku] = await live();
    wire.onRequest = () => 'lose request';
    await shop.buy(sku, 5);
    if (platform.orderLagSeconds > 0) clock.jump(2);
    await shop.buy(sku, 2);
    await connection.tryPoll();
    expect(await connection.read('health lastError')).toEqual({
      health: 'FAILING',
      lastError: expect.stringMatching(/HTTP 503/),
    });
    wire.onRequest = () => undefined;
    await shop.revokeKeys();
    expect(await connection.tryPoll()).toMatch(/does not accept/);
    await connection.mutate('connectionUpdate', await shop.access(wire.url));
    await connection.poll();
    const { health, salesAtOtherPrices } = await connection.read(
      'health salesAtOtherPrices { latest { sku quantity shopPrice rungsPrice } }',
    );
    expect([health, await shop.priceOf(sku), await rig.books(sku)]).toMatchObject([
      'HEALTHY',
      120,
      { stock: 13, sold: 7 },
    ]);
    expect(salesAtOtherPrices.latest.filter((sale) => sale.sku === sku)).toEqual([
      { sku, quantity: 2, shopPrice: '100.00', rungsPrice: '120.00' },
    ]);
  });

  it('writes nothing once told to stop, and shows what it would', async () => {
    const [sku] = await live();
    await rig.query('mutation { connectionsStopWriting { userErrors { code } } }');
    await shop.buy(sku, 5);
    await connection.sync();
    expect(await shop.priceOf(sku)).toBe(100);
    expect(
      (await connection.read('priceReview { rises cuts changes { sku shopPrice rungsPrice } }')).priceReview,
    ).toEqual({
      ...{ rises: 1, cuts: 0 },
      changes: [{ sku, shopPrice: '100.00', rungsPrice: '120.00' }],
    });
    await connection.mutate('connectionUpdate', { writePrices: true });
    await connection.poll();
    expect(await shop.priceOf(sku)).toBe(120);
  });

  it.for([true, false])(
    'disconnects (restoring prices: %s), and counts nothing twice when it comes back',
    async (restorePrices) => {
      const [sku] = await live();
      await shop.buy(sku, 2);
      await connection.poll();
      await connection.mutate('connectionDisconnect', { restorePrices });
      await connection.poll();
      expect([(await connection.read('health')).health, await shop.priceOf(sku)]).toEqual([
        'DISCONNECTED',
        restorePrices ? 150 : 100,
      ]);
      await shop.buy(sku, 1);
      connection = await rig.connect(await shop.access(wire.url), { writePrices: true });
      await settle();
      expect(await rig.books(sku)).toEqual({ stock: 17, listPrice: '150.00', sold: 3 });
      expect(await shop.priceOf(sku)).toBe(100);
    },
  );
}
