import * as fc from 'fast-check';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { amountOf, customLadder } from '../selling/testing/shop.ts';
import { shopify } from './platforms/shopify/shopify.ts';
import { type Rig, startRig } from './testing/rig.ts';
import { ShopModel } from './testing/shop-model.ts';
import { startShopifyStandIn } from './testing/shopify/stand-in.ts';
import { type Fate, isWrite, startWire } from './testing/wire.ts';

const STOCK = 30;
const OWN_PRICE = 150;
/** Every unit is a rung, so one sale counted twice, however briefly, shows in the price for good. */
const rungAt = (stock: number) => 100 + STOCK - Math.min(STOCK, Math.max(1, stock));
const policy = customLadder(
  Object.fromEntries(Array.from({ length: STOCK }, (_, at) => [at + 1, String(rungAt(at + 1))])),
);
const market = { stock: STOCK, days: 10, arrivalsPerDay: 20, curve: { exponential: { mean: 100 } } };

let rig: Rig;
beforeAll(async () => void (rig = await startRig()));
afterAll(() => rig.stop());

/** What the shop does just before one of Rungs' requests, and what becomes of the request. */
const step = fc.record({
  act: fc.constantFrom(
    'sell',
    'sell',
    'sell',
    'sell steady',
    'restock',
    'cancel',
    'refund',
    'lose',
    'nothing',
  ),
  units: fc.integer({ min: 1, max: 3 }),
  lagSeconds: fc.constantFrom(0, 0, 40, shopify.orderLagSeconds - 10),
  seconds: fc.constantFrom(0, 2, 30, 200),
  fate: fc.constantFrom<Fate[]>(...Array<Fate>(8).fill(undefined), 'lose request', 'lose answer'),
});

async function play(seed: number) {
  const model = new ShopModel(rig.clock.now);
  const shop = await startShopifyStandIn(model);
  const wire = await startWire(shop.url);
  onTestFinished(async () => (await wire.stop(), shop.stop()));
  // All sorts of things happen to the first. The second only sells.
  const [busy, steady] = [`BUSY-${seed}`, `STEADY-${seed}`].map(
    (sku) => model.addProduct({ skus: [sku], price: OWN_PRICE, stock: STOCK })[0]!,
  ) as [any, any];
  const connection = await rig.connect(await shop.access(wire.url), { writePrices: true });
  await connection.sync();
  for (const { sku } of [busy, steady]) await rig.publish(sku, { policy, market });
  rig.clock.jump(2);

  const steps = await fc.sample(step, { seed, numRuns: 45, unbiased: true });
  wire.onRequest = (body) => {
    const { act = 'nothing', units = 0, lagSeconds = 0, seconds = 0, fate } = steps.pop() ?? {};
    rig.clock.jump(seconds);
    model.lag = lagSeconds * 1000;
    const order = [...model.orders.values()].find(
      ({ lines: [line] }) => line!.variant === busy && line!.kept >= units,
    );
    if (act === 'sell') model.buy([[busy, units]]);
    if (act === 'sell steady') model.buy([[steady, units]]);
    if (act === 'restock' || act === 'lose') model.addStock(busy, act === 'lose' ? -units : 2 * units);
    if (order && (act === 'cancel' || act === 'refund'))
      model.refund(order, units, { restock: act === 'cancel' });
    return isWrite(body) && units === 1 ? 'lose answer' : fate;
  };
  for (let round = 0; steps.length > 0; round++) {
    if (round % 3 === 2)
      await connection.sync().catch((error) => expect(error.message).toMatch(/HTTP 50[34]/));
    else expect((await connection.tryPoll()) ?? 'HTTP 503').toMatch(/HTTP 50[34]/);
    for (const variant of [busy, steady]) {
      expect(Number(await amountOf(rig, variant.sku))).toBeLessThanOrEqual(rungAt(variant.lowestStock));
      expect((await rig.books(variant.sku)).listPrice).toBe('150.00');
    }
  }

  for (let quiet = 0; quiet < 3; quiet++) {
    rig.clock.jump(shopify.orderLagSeconds);
    await (quiet === 0 ? connection.sync() : connection.poll());
  }
  for (const variant of [busy, steady]) {
    const lines = [...model.orders.values()]
      .flatMap((order) => order.lines)
      .filter((line) => line.variant === variant);
    const sold = lines.reduce((sum, { kept }) => sum + kept, 0);
    expect(await rig.books(variant.sku)).toEqual({
      stock: Math.max(0, variant.stock),
      listPrice: '150.00',
      sold,
    });
    expect(variant.price).toBe(Number(await amountOf(rig, variant.sku)));
    expect(variant.price).toBeLessThanOrEqual(rungAt(variant.lowestStock));
    expect(variant.writes).toEqual(variant.writes.toSorted((a: number, b: number) => a - b));
  }
  expect(steady.price).toBe(rungAt(steady.stock));
  expect(
    await rig.prisma.stockMovement.count({ where: { product: { sku: steady.sku }, kind: 'COUNT' } }),
  ).toBe(1);
  expect((await connection.read('edits { sku }')).edits).toEqual([]);

  await connection.mutate('connectionDisconnect');
  await connection.poll();
  expect([busy.price, steady.price]).toEqual([OWN_PRICE, OWN_PRICE]);
}

const SEEDS = Array.from({ length: Number(process.env.RUNGS_TEST_SEEDS ?? 8) }, (_, seed) => seed + 1);

it.for(SEEDS)(
  'counts each sale once and knows its own prices, in a shop that never holds still (seed %i)',
  play,
);
