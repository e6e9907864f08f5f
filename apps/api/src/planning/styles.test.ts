import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  adjust,
  amountOf,
  codesOf,
  customLadder,
  goLive,
  hold,
  keyed,
  manualClock,
  productOf,
  sell,
} from '../selling/testing/shop.ts';
import { addStyle, amountsOf, liveStyle, planStyle } from '../selling/testing/styles.ts';
import { addProduct, finishedJob, MARKET } from '../testing/fixtures.ts';
import { useTestServer } from '../testing/server.ts';

const clock = manualClock();
const server = useTestServer({ now: clock.now });
const running = () => ({ startsAt: clock.inDays(-0.1) });
const upsert = (input: object) => server.attempt('productUpsert', input);
const historyOf = async (sku: string) =>
  (await productOf(server, sku, 'postedPrice { history { nodes { amount } } }')).postedPrice.history.nodes
    .map(({ amount }) => amount)
    .reverse();
const sizesOf = async (id: string) =>
  (await server.query('query($id: ID!) { scenario(id: $id) { market { sizes { stock share } } } }', { id }))
    .scenario.market.sizes;

describe('a style', () => {
  it('moves all its prices with a sale of any size, and sells each out alone', async () => {
    const { skus, style } = await liveStyle(server, running());
    await sell(server, skus[0]!, 4);
    expect((await sell(server, skus[2]!)).unitPrice).toBe('100.00');
    const { prices } = await server.query(
      'query($skus: [String!]!) { prices(skus: $skus) { amount soldOut style } }',
      { skus },
    );
    expect(prices).toEqual([true, false, false].map((soldOut) => ({ amount: '120.00', soldOut, style })));
    expect(codesOf(await server.attempt('saleRecord', keyed({ sku: skus[0] })))).toEqual(['OUT_OF_STOCK']);
    expect(await historyOf(skus[1]!)).toEqual(['150.00', '100.00', '120.00']);
    expect(
      await productOf(
        server,
        skus[1]!,
        'stock style { stock } currentScenario { style { code } } season { unitsSold revenue nextStockStep { afterUnits } }',
      ),
    ).toEqual({
      stock: 10,
      style: { stock: 15 },
      currentScenario: { style: { code: style } },
      season: { unitsSold: 5, revenue: '500.00', nextStockStep: { afterUnits: 10 } },
    });
  });

  it('opens, frees a hold and closes for all sizes', async () => {
    const { skus } = await liveStyle(server, { startsAt: clock.inDays(1) });
    await hold(server, skus[2]!, 1);
    clock.pass(1);
    expect(await amountsOf(server, skus)).toEqual(['100.00', '100.00', '100.00']);
    const stored = () =>
      server.services.prisma.product.findMany({
        where: { sku: { in: skus } },
        select: { recordedPrice: true, held: true },
      });
    await expect
      .poll(stored, { timeout: 20_000 })
      .toEqual(skus.map(() => ({ recordedPrice: 10_000n, held: 0 })));
    await server.mutate('seasonClose', { sku: skus[1], overrideReason: 'Recalled' });
    expect(await amountsOf(server, skus)).toEqual(['150.00', '150.00', '150.00']);
  });

  it('has one list price and one currency', async () => {
    const { skus, style } = await addStyle(server);
    expect(codesOf(await upsert({ sku: `${style}-dear`, style, listPrice: '160' }))).toEqual(['CONFLICT']);
    expect(codesOf(await upsert({ sku: `${style}-euro`, style, currency: 'EUR' }))).toEqual(['CONFLICT']);
    expect(codesOf(await upsert({ sku: skus[1], currency: 'EUR', listPrice: '140' }))).toEqual(['CONFLICT']);
    await upsert({ sku: `${style}-new`, style });
    await upsert({ sku: skus[2], listPrice: '90' });
    expect(await amountsOf(server, [...skus, `${style}-new`])).toEqual(Array(4).fill('90.00'));
  });

  it('sells 250 products at one price, and takes no more', async () => {
    const skus = Array.from({ length: 251 }, (_, size) => `WIDE-${size}`);
    const data = skus.map((sku) => ({ sku, title: sku, currency: 'USD', stock: 2, listPrice: 15_000 }));
    await server.prisma.product.createMany({ data });
    const last = skus.pop();
    await server.mutate('styleProductsAdd', { style: 'WIDE', skus });
    expect(codesOf(await upsert({ sku: last, style: 'WIDE' }))).toEqual(['CONFLICT']);
    const plan = { market: { ...MARKET, stock: 500 }, policy: customLadder({ 500: '100', 499: '120' }) };
    const { ladderId } = await planStyle(server, 'WIDE', { ...running(), ...plan });
    await server.mutate('ladderPublish', { ladderId });
    await sell(server, skus[170]!);
    expect(await amountsOf(server, skus)).toEqual(Array(250).fill('120.00'));
  });

  it('gathers products that are added at the same moment', async () => {
    const skus = ['S', 'M', 'L', 'XL'].map((size) => `AT-ONCE-${size}`);
    await Promise.all(skus.map((sku) => server.mutate('productUpsert', { sku, style: 'AT-ONCE', stock: 1 })));
    expect((await server.query('{ style(code: "AT-ONCE") { productCount stock } }')).style).toEqual({
      productCount: 4,
      stock: 4,
    });
  });

  it('is planned whole, and counts once in a bulk job', async () => {
    const { skus, style } = await addStyle(server);
    const bySku = { sku: skus[1], name: 'Alone', ...running(), market: MARKET };
    expect(codesOf(await server.attempt('scenarioCreate', bySku))).toEqual(['CONFLICT']);
    expect(codesOf(await server.attempt('scenarioCreate', { ...bySku, style }))).toEqual(['INVALID']);
    await planStyle(server, style, running());
    const { job } = await server.mutate(
      'ladderBulkRecompute',
      { filter: { skus: skus.slice(1) }, publish: true },
      'job { id }',
    );
    expect(await finishedJob(server, job.id)).toMatchObject({ total: 1, failed: 0 });
    expect(await amountsOf(server, skus)).toEqual(['100.00', '100.00', '100.00']);
  });

  it('that only an import made gives way to a script that prices by SKU', async () => {
    const { skus, style } = await addStyle(server);
    await server.services.prisma.style.update({ where: { code: style }, data: { automatic: true } });
    await upsert({ sku: skus[0], listPrice: '90' });
    await server.mutate('scenarioCreate', { sku: skus[1], name: 'Alone', ...running(), market: MARKET });
    expect(await amountsOf(server, skus)).toEqual(['90.00', '150.00', '150.00']);
    expect(await productOf(server, skus[2]!, 'style { productCount } currentScenario { id }')).toEqual({
      style: { productCount: 1 },
      currentScenario: null,
    });
  });
});

describe('sizes', () => {
  it('are filled in by the example of docs/styles.md', async () => {
    const page = readFileSync(new URL('../../../../docs/styles.md', import.meta.url), 'utf8');
    const { scenarioCreate } = await server.query(/```graphql\n(.*?)```/s.exec(page)![1]!);
    expect(scenarioCreate.scenario.market.sizes).toEqual([
      { stock: 4, share: 0.2 },
      { stock: 16, share: 0.8 },
    ]);
  });

  it('come from the stock, and then from sales while in stock', async () => {
    const market = { ...MARKET, stock: 260 };
    const { skus, style, scenarioId } = await liveStyle(
      server,
      { ...running(), market, policy: customLadder({ 260: '100' }) },
      [52, 208],
    );
    expect(await sizesOf(scenarioId)).toEqual([
      { stock: 52, share: 0.2 },
      { stock: 208, share: 0.8 },
    ]);
    // As many want the first as the second, but only the second can go on selling.
    await sell(server, skus[1]!, 52);
    await sell(server, skus[0]!, 52);
    await sell(server, skus[1]!, 100);
    const { ladder } = await server.mutate(
      'ladderRecompute',
      { scenarioId },
      'ladder { scenario { outdated } policy { rungs { fromStock } } }',
    );
    expect(ladder).toEqual({ scenario: { outdated: false }, policy: { rungs: [{ fromStock: 56 }] } });
    expect((await sizesOf(scenarioId))[0].share).toBeCloseTo(0.5, 1);
    await adjust(server, skus[0]!, 10);
    const { sizes } = (await server.query(`{ style(code: "${style}") { sizes { runsOutAfter } } }`)).style;
    expect(sizes).toEqual([{ runsOutAfter: 20 }, { runsOutAfter: 66 }]);
  });

  it('split a planned stock that is not yet on hand, unless they are given', async () => {
    const { style } = await addStyle(server, [1, 1, 1]);
    const split = await planStyle(server, style, running());
    expect((await sizesOf(split.scenarioId)).map(({ stock }) => stock)).toEqual([7, 6, 7]);
    const sizes = [2, 8, 10].map((stock) => ({ stock, share: 1 }));
    const given = await planStyle(server, style, { ...running(), market: { ...MARKET, sizes } });
    expect(await sizesOf(given.scenarioId)).toEqual(sizes);
  });
});

describe('in season', () => {
  it('a new size takes the price of the style, and its stock cuts nothing', async () => {
    const { skus, style } = await liveStyle(server, running());
    await sell(server, skus[1]!, 6);
    const sku = await addProduct(server);
    await upsert({ sku, style });
    expect(await amountsOf(server, [sku, ...skus])).toEqual(Array(4).fill('120.00'));
    expect(await historyOf(sku)).toEqual(['150.00', '120.00']);
  });

  it('a product joins only where its own promise is kept', async () => {
    const { skus, style } = await liveStyle(server, running());
    const { sku, scenarioId } = await goLive(server, running());
    await sell(server, sku, 5);
    expect(codesOf(await upsert({ sku, style }))).toEqual(['CONFLICT']);
    await sell(server, skus[1]!, 5);
    expect(codesOf(await upsert({ sku, style }))).toEqual([]);
    expect(await amountOf(server, sku)).toBe('120.00');
    expect(codesOf(await server.attempt('scenarioRestore', { scenarioId }))).toEqual(['CONFLICT']);
  });

  it('a live product founds a style with its ladder', async () => {
    const { sku } = await goLive(server, running());
    await upsert({ sku, style: `OF-${sku}` });
    await upsert({ sku: `${sku}-L`, style: `OF-${sku}`, stock: 5 });
    expect(await amountsOf(server, [sku, `${sku}-L`])).toEqual(['100.00', '100.00']);
  });

  it('the lead leaves with its price until the end, and the style keeps its scenario', async () => {
    const { skus, scenarioId } = await liveStyle(server, running());
    await sell(server, skus[1]!, 10);
    await sell(server, skus[2]!, 5);
    await upsert({ sku: skus[0], style: null, listPrice: '10' });
    expect(await amountsOf(server, skus)).toEqual(['200.00', '200.00', '200.00']);
    expect(
      await productOf(server, skus[0]!, 'style { code } liveLadder { id } currentScenario { id }'),
    ).toEqual({ style: null, liveLadder: null, currentScenario: null });
    expect((await productOf(server, skus[2]!, 'currentScenario { id outdated }')).currentScenario).toEqual({
      id: scenarioId,
      outdated: true,
    });
    expect(codesOf(await server.attempt('seasonClose', { sku: skus[0] }))).toEqual(['NOT_ROBUST']);
    clock.pass(10);
    expect(await amountsOf(server, skus)).toEqual(['10.00', '200.00', '200.00']);
    expect(await historyOf(skus[0]!)).toEqual(['150.00', '100.00', '120.00', '200.00', '10.00']);
  });
});
