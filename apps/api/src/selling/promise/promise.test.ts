import { describe, expect, it } from 'vitest';
import { addLadder, addProduct, MARKET } from '../../testing/fixtures.ts';
import { startTestServer, useTestServer } from '../../testing/server.ts';
import {
  adjust,
  amountOf,
  calendar,
  cents,
  codesOf,
  customLadder,
  DAY,
  goLive,
  hold,
  keyed,
  manualClock,
  postedPrice,
  RISING,
  type Season,
  sell,
} from '../testing/shop.ts';

const clock = manualClock();
const server = useTestServer({ now: clock.now, work: false });

const live = (season: Partial<Season> = {}) => goLive(server, { startsAt: clock.inDays(0), ...season });
const price = (sku: string) => amountOf(server, sku);
const publish = (ladderId: string, overrideReason?: string) =>
  server.attempt('ladderPublish', { ladderId, overrideReason });
const SLIDING = { policy: { kind: 'DISCOUNTED', drift: 2 }, market: { monitoringCost: 2 } };

describe('a season', () => {
  it('has the list price before it, the ladder during it, and the last price until it is closed', async () => {
    const { sku } = await live({ startsAt: clock.inDays(1) });
    expect((await sell(server, sku, 5)).unitPrice).toBe('150.00');
    clock.pass(1);
    expect(await price(sku)).toBe('120.00');
    clock.pass(MARKET.days);
    await sell(server, sku, 12);
    expect(await price(sku)).toBe('120.00');
    await server.mutate('seasonClose', { sku });
    expect(await price(sku)).toBe('150.00');
  });

  it('opens under the list price without a reason, as nothing was promised yet', async () => {
    expect(await price((await live({ startsAt: clock.inDays(-1) })).sku)).toBe('100.00');
  });

  it.each([0, null])(
    'opens at the opening price with a stock of %s, and stays there on delivery',
    async (stock) => {
      const { sku } = await live({ product: { stock } });
      expect(await postedPrice(server, sku, 'amount soldOut')).toEqual({
        amount: '100.00',
        soldOut: stock === 0,
      });
      await adjust(server, sku, 20);
      expect(await price(sku)).toBe('100.00');
    },
  );

  it('needs a reason to be closed early', async () => {
    const { sku } = await live();
    expect(codesOf(await server.attempt('seasonClose', { sku }))).toEqual(['NOT_ROBUST']);
    await server.mutate('seasonClose', { sku, overrideReason: 'Recalled' });
    expect(await price(sku)).toBe('150.00');
  });

  it('opens at the opening price when the one before sold out', async () => {
    const { sku } = await live();
    await sell(server, sku, 19);
    await sell(server, sku);
    clock.pass(MARKET.days);
    await publish((await addLadder(server, { sku, policy: RISING, startsAt: clock.inDays(0) })).ladderId);
    await adjust(server, sku, 20);
    expect(await price(sku)).toBe('100.00');
  });

  it('leaves the next season free to open lower', async () => {
    const { sku } = await live();
    await sell(server, sku, 16);
    clock.pass(MARKET.days + 1);
    await adjust(server, sku, 16);
    const next = await addLadder(server, { sku, policy: RISING, startsAt: clock.inDays(0) });
    expect(codesOf(await publish(next.ladderId))).toEqual([]);
    expect(await price(sku)).toBe('100.00');
  });
});

describe('the posted price', () => {
  async function importStock(sku: string) {
    const upload = await server.fetch('/uploads', {
      method: 'POST',
      body: `sku,stock,price\n${sku},90,5.00\n`,
    });
    await server.mutate('catalogImport', { uploadId: ((await upload.json()) as any).id });
  }

  it.each<[string, (sku: string, saleId: string) => Promise<unknown>]>([
    ['a return', (_sku, saleId) => server.mutate('returnRecord', keyed({ saleId, quantity: 6 }))],
    ['a restock past the top rung', (sku) => adjust(server, sku, 500)],
    [
      'a count and a lower list price',
      (sku) => server.mutate('productUpsert', { sku, stock: 20, listPrice: '1' }),
    ],
    ['an import', importStock],
    ['a restock from zero', (sku) => sell(server, sku, 14).then(() => adjust(server, sku, 20))],
  ])('holds through %s', async (_name, change) => {
    const { sku } = await live();
    await change(sku, (await sell(server, sku, 6)).id);
    clock.pass(1);
    expect(await price(sku)).toBe('120.00');
  });

  it('holds through a hold that is released or runs out', async () => {
    const { sku } = await live();
    await sell(server, sku, 4);
    await server.mutate('holdRelease', { holdId: (await hold(server, sku, 1)).id });
    expect(await price(sku)).toBe('120.00');
    await hold(server, sku, 15);
    clock.pass(1);
    expect(await price(sku)).toBe('120.00');
  });

  it('slides after a restock, no faster than the monitoring cost', async () => {
    const { sku } = await live(SLIDING);
    await sell(server, sku, 17);
    clock.pass(2);
    const before = cents(await price(sku));
    await adjust(server, sku, 17);
    expect(cents(await price(sku))).toBe(before);
    clock.pass(3);
    expect(before - cents(await price(sku))).toBe(600);
  });

  it('is the same on a new process whose clock is behind', async () => {
    const { sku } = await live({ startsAt: clock.inDays(1), product: { listPrice: '10.00' } });
    clock.pass(1);
    await sell(server, sku, 6);
    await adjust(server, sku, 6);
    const now = () => new Date(clock.now().getTime() - DAY / 24);
    const late = await startTestServer({ now, work: false, env: { DATABASE_URL: server.databaseUrl } });
    try {
      expect(await amountOf(late, sku)).toBe('120.00');
      expect((await sell(late, sku)).unitPrice).toBe('120.00');
    } finally {
      await late.stop();
    }
  });
});

describe('a recompute of the live scenario', () => {
  it('solves from the stock, time and price of now, and can be published without a reason', async () => {
    const { sku, scenarioId } = await live({ policy: { kind: 'STOCK_LADDER' } });
    await sell(server, sku, 15);
    await adjust(server, sku, 40);
    clock.pass(4);
    const before = await price(sku);
    const selection = 'ladder { id inputs { start { day stock price } } policy { rungs { fromStock } } }';
    const { ladder } = await server.mutate('ladderRecompute', { scenarioId }, selection);
    expect(ladder.inputs.start).toEqual({ day: 4, stock: 45, price: before });
    expect(ladder.policy.rungs[0].fromStock).toBe(45);
    expect(codesOf(await publish(ladder.id))).toEqual([]);
    expect(await price(sku)).toBe(before);
  });

  it('can be published later although it slides', async () => {
    const { sku, scenarioId } = await live(SLIDING);
    await sell(server, sku, 10);
    clock.pass(1);
    const { ladder } = await server.mutate('ladderRecompute', { scenarioId }, 'ladder { id }');
    clock.pass(1);
    const before = cents(await price(sku));
    expect(codesOf(await publish(ladder.id))).toEqual([]);
    expect(cents(await price(sku))).toBeGreaterThanOrEqual(before);
  });
});

describe('publishing', () => {
  const flat = (sku: string, amount: string, startsAt = clock.inDays(0)) =>
    addLadder(server, { sku, startsAt, policy: customLadder({ 20: amount }) });

  it('refuses a rollback that would cut the price, until it has a reason', async () => {
    const { sku, ladderId } = await live();
    await publish((await flat(sku, '130.00')).ladderId);
    for (const reason of [undefined, '  ']) {
      expect((await publish(ladderId, reason)).userErrors).toMatchObject([
        { code: 'NOT_ROBUST', message: expect.stringContaining('from 130.00 to 100.00') },
      ]);
    }
    expect(await price(sku)).toBe('130.00');
    await publish(ladderId, 'Typing error');
    expect(await price(sku)).toBe('100.00');
  });

  it('lets go of a price that a restock left high only with a reason', async () => {
    const { sku, ladderId } = await live();
    await sell(server, sku, 6);
    await adjust(server, sku, 6);
    expect(codesOf(await publish(ladderId))).toEqual([]);
    expect(await price(sku)).toBe('120.00');
    await publish(ladderId, 'A test order');
    expect(await price(sku)).toBe('100.00');
  });

  it('refuses a later season that would cut the price, at once or at its start', async () => {
    const cheapList = await live({ product: { listPrice: '50.00' } });
    const later = await flat(cheapList.sku, '300.00', clock.inDays(30));
    expect(codesOf(await publish(later.ladderId))).toEqual(['NOT_ROBUST']);
    const soon = await flat((await live()).sku, '60.00', clock.inDays(1));
    expect(codesOf(await publish(soon.ladderId))).toEqual(['NOT_ROBUST']);
  });

  it('keeps the promise of a season that a later one replaced, until it would have ended', async () => {
    const { sku } = await live();
    expect(codesOf(await publish((await flat(sku, '60.00', clock.inDays(30))).ladderId))).toEqual([]);
    await server.mutate('productUpsert', { sku, listPrice: '20.00' });
    expect(await price(sku)).toBe('150.00');
    expect(codesOf(await publish((await flat(sku, '70.00')).ladderId))).toEqual(['NOT_ROBUST']);
    clock.pass(MARKET.days);
    expect(await price(sku)).toBe('20.00');
  });

  it('marks down by an overridden calendar, on its dates alone', async () => {
    const policy = calendar([0, '100.00'], [5, '70.00']);
    const { sku, ladderId } = await addLadder(server, { policy, startsAt: clock.inDays(0) });
    expect(codesOf(await publish(ladderId))).toEqual(['NOT_ROBUST']);
    await publish(ladderId, 'Announced in the catalogue');
    clock.pass(5 - 1 / DAY);
    expect(await price(sku)).toBe('100.00');
    clock.pass(1 / DAY);
    expect(await price(sku)).toBe('70.00');
  });

  it('lets an overridden ladder fall at its own rungs, but not through a restock', async () => {
    const sku = await addProduct(server);
    const policy = customLadder({ 20: '100.00', 15: '120.00', 5: '80.00' });
    await publish(
      (await addLadder(server, { sku, policy, startsAt: clock.inDays(0) })).ladderId,
      'Clearance',
    );
    await sell(server, sku, 6);
    await adjust(server, sku, 6);
    await sell(server, sku);
    expect(await price(sku)).toBe('120.00');
    await sell(server, sku, 15);
    expect(await price(sku)).toBe('80.00');
  });
});
