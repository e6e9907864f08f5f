import 'reflect-metadata';
import { describe, expect, it } from 'vitest';
import { liveRecords } from '../sales-history/live-records.ts';
import {
  amountOf,
  codesOf,
  goLive,
  hold,
  keyed,
  manualClock,
  postedPrice,
  productOf,
  sell,
} from '../selling/testing/shop.ts';
import { addLadder, addProduct, finishedJob, MARKET } from '../testing/fixtures.ts';
import { useTestServer } from '../testing/server.ts';
import { closeEndedSeasons } from './close-seasons.ts';

const clock = manualClock();
const server = useTestServer({ now: clock.now });

const live = (season = {}) => goLive(server, { startsAt: clock.inDays(0), ...season });
const setStatus = (skus: string[], status: string, options = {}) =>
  server.attempt('productStatusSet', { skus, status, ...options }, 'changed');
const trySale = async (sku: string, quantity = 1) =>
  codesOf(await server.attempt('saleRecord', keyed({ sku, quantity })));
const addStyle = (style: string) =>
  Promise.all(['S', 'M'].map((size) => addProduct(server, { sku: `${style}-${size}`, style })));

async function listed(search: string, filter = {}): Promise<string[]> {
  const text =
    'query($search: String, $filter: ProductFilter) { products(search: $search, filter: $filter) { nodes { sku } } }';
  return (await server.query(text, { search, filter })).products.nodes.map(({ sku }) => sku);
}

describe('taking off sale', () => {
  it('stops new sales, honours holds, and moves neither stock nor price', async () => {
    const { sku } = await live();
    const { id: holdId } = await hold(server, sku, 1);
    expect(await postedPrice(server, sku, 'soldOut')).toEqual({ soldOut: false });
    expect((await setStatus([sku], 'OFF_SALE')).changed).toBe(1);
    expect((await setStatus([sku], 'OFF_SALE')).changed).toBe(0);
    expect(await postedPrice(server, sku, 'amount soldOut onSale')).toEqual({
      amount: '100.00',
      soldOut: true,
      onSale: false,
    });
    expect(await trySale(sku)).toEqual(['CONFLICT']);
    await server.mutate('holdCheckout', keyed({ holdId }));

    await setStatus([sku], 'ON_SALE');
    expect((await sell(server, sku)).unitPrice).toBe('100.00');
    expect(await productOf(server, sku, 'stock status')).toEqual({ stock: 18, status: 'ON_SALE' });
  });

  it('keeps those days out of the history that curves are fitted to', async () => {
    const { sku } = await live();
    await sell(server, sku);
    await setStatus([sku], 'OFF_SALE');
    await setStatus([sku], 'ON_SALE');
    const { changes } = await liveRecords(
      server.services,
      await server.prisma.product.findUniqueOrThrow({ where: { sku } }),
    );
    expect(changes.flatMap(({ inStock }) => inStock ?? [])).toEqual([true, false, true]);
  });
});

describe('archiving', () => {
  it('hides a product and its scenarios, and restoring brings back just those', async () => {
    const { sku, scenarioId, ladderId } = await addLadder(server, {});
    const dropped = await addLadder(server, { sku });
    await server.mutate('scenarioArchive', { scenarioId: dropped.scenarioId });
    await sell(server, sku, 2);
    clock.pass(1);

    await setStatus([sku], 'ARCHIVED');
    expect([await listed(sku), await listed(sku, { status: 'ARCHIVED' })]).toEqual([[], [sku]]);
    expect(await trySale(sku)).toEqual(['CONFLICT']);
    expect(codesOf(await server.attempt('ladderPublish', { ladderId }))).toEqual(['CONFLICT']);
    expect(await productOf(server, sku, 'sales { totalCount }')).toEqual({ sales: { totalCount: 1 } });

    await setStatus([sku], 'ON_SALE');
    expect(await listed(sku)).toEqual([sku]);
    expect((await productOf(server, sku, 'scenarios { nodes { id } }')).scenarios.nodes).toEqual([
      { id: scenarioId },
    ]);
  });

  it('keeps a later plan from going live', async () => {
    const sku = await addProduct(server);
    await setStatus([sku], 'ARCHIVED');
    const { ladderId } = await addLadder(server, { sku });
    expect(codesOf(await server.attempt('ladderPublish', { ladderId }))).toEqual(['CONFLICT']);
  });

  it('changes nothing when one of the products is live or unknown', async () => {
    const [plain, { sku }] = [await addProduct(server), await live()];
    expect(codesOf(await setStatus([plain, sku], 'ARCHIVED'))).toEqual(['CONFLICT']);
    expect(codesOf(await setStatus([plain, 'NOWHERE'], 'ARCHIVED'))).toEqual(['NOT_FOUND']);
    expect(codesOf(await server.attempt('productStatusSet', { status: 'ARCHIVED' }))).toEqual(['INVALID']);
    expect(await listed(plain)).toEqual([plain]);
  });

  it('takes a style whole, or one size that has no stock', async () => {
    const [small, medium] = await addStyle('KNIT');
    expect(codesOf(await setStatus([small!], 'ARCHIVED'))).toEqual(['CONFLICT']);
    await server.mutate('productUpsert', { sku: small, stock: 0 });
    await setStatus([small!], 'ARCHIVED');
    expect([await listed('KNIT'), (await listed('KNIT', { onePerStyle: true })).length]).toEqual([
      [medium],
      1,
    ]);
    expect((await setStatus([small!], 'OFF_SALE', { wholeStyles: true })).changed).toBe(1);
    await setStatus([small!], 'ARCHIVED', { wholeStyles: true });
    expect(await listed('KNIT', { onePerStyle: true })).toEqual([]);
  });
});

it('carries price, holds and history to a new SKU, and forgets the old one', async () => {
  const [{ sku }, other] = [await live(), await addProduct(server)];
  await sell(server, sku, 6);
  const { id: holdId } = await hold(server, sku, 1);
  expect(await amountOf(server, sku)).toBe('120.00');
  expect(codesOf(await server.attempt('productSkuChange', { sku, newSku: other }))).toEqual(['CONFLICT']);

  await server.mutate('productSkuChange', { sku, newSku: ' RENAMED ' });
  expect([await postedPrice(server, sku), await amountOf(server, 'RENAMED')]).toEqual([null, '120.00']);
  await server.mutate('holdCheckout', keyed({ holdId }));
  expect(await productOf(server, 'RENAMED', 'stock sales { totalCount }')).toEqual({
    stock: 13,
    sales: { totalCount: 2 },
  });
});

it('limits the units of an order, counting lines and sizes together', async () => {
  const [small, medium] = await addStyle('DROP');
  await server.mutate('productUpsert', { sku: small, maxUnitsPerOrder: 2 });
  expect(await postedPrice(server, medium!, 'maxUnitsPerOrder')).toEqual({ maxUnitsPerOrder: 2 });
  expect([await trySale(medium!, 3), await trySale(medium!, 2)]).toEqual([['TOO_LARGE'], []]);
  const lines = [{ sku: small }, { sku: medium }, { sku: small }];
  expect(codesOf(await server.attempt('holdCreate', keyed({ lines })))).toContain('TOO_LARGE');
  await server.mutate('productUpsert', { sku: medium, maxUnitsPerOrder: null });
  await server.mutate('holdCreate', keyed({ lines }));
});

describe('closing many seasons', () => {
  async function closeAll(input: object) {
    const { job } = await server.mutate('seasonBulkClose', input, 'job { id }');
    return finishedJob(server, job.id);
  }
  const amounts = (skus: string[]) => Promise.all(skus.map((sku) => amountOf(server, sku)));

  it('takes ended seasons, and running ones only with a reason', async () => {
    const skus = [(await live()).sku, (await live({ market: { days: 30 } })).sku];
    clock.pass(11);
    expect(await closeAll({ skus })).toMatchObject({ total: 1, done: 1 });
    expect(await closeAll({ skus, endedOnly: false })).toMatchObject({ total: 1, failed: 1 });
    expect(await amounts(skus)).toEqual(['150.00', '100.00']);
    await closeAll({ skus, endedOnly: false, overrideReason: 'The shop is moving' });
    expect(await amounts(skus)).toEqual(['150.00', '150.00']);
  });

  it('happens by itself once it is turned on, but never before the promised end', async () => {
    const [ended, unlisted, long] = [
      await live(),
      await live({ product: { listPrice: null } }),
      await live({ market: { days: 30 } }),
    ];
    const short = await addLadder(server, {
      sku: long.sku,
      startsAt: clock.inDays(0),
      market: MARKET,
      policy: { kind: 'FIXED' },
    });
    await server.mutate('ladderPublish', { ladderId: short.ladderId });
    const skus = [ended.sku, unlisted.sku, long.sku];
    const promised = await amountOf(server, long.sku);
    clock.pass(11);
    await closeEndedSeasons(server.services);
    expect(await amounts(skus)).toEqual(['100.00', '100.00', promised]);

    await server.mutate('shopUpdate', { closeSeasonsAtEnd: true });
    await closeEndedSeasons(server.services);
    expect(await amounts(skus)).toEqual(['150.00', '100.00', promised]);
    clock.pass(20);
    await closeEndedSeasons(server.services);
    expect(await amounts(skus)).toEqual(['150.00', '100.00', '150.00']);
  });
});
