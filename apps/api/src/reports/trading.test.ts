import { describe, expect, it } from 'vitest';
import { importFile } from '../imports/testing/files.ts';
import { customLadder, goLive, keyed, manualClock, sell } from '../selling/testing/shop.ts';
import { addProduct } from '../testing/fixtures.ts';
import { useTestServer } from '../testing/server.ts';

const FIGURES = '{ units revenue margin sellThrough weeksOfCover }';
const SUMMARY = `summary { actual ${FIGURES} planned ${FIGURES} expectedRevenue plannedRevenue }`;
const LINE = '{ sku style nextStep }';
const REPORT = `{ current report { seasons withoutCost currencies ${SUMMARY}
  weeks { startsOn actual ${FIGURES} planned ${FIGURES} } bestSellers ${LINE} slowSellers ${LINE} } }`;

/** At 100.00, a tenth of 20 shoppers a day buy: 14 units a week, of a stock that lasts. */
const market = { stock: 200, days: 28, arrivalsPerDay: 20, curve: { uniform: { min: 10, max: 110 } } };
const policy = customLadder({ 200: '100.00' });

describe('the trading report', () => {
  const clock = manualClock();
  const server = useTestServer({ now: clock.now });
  const report = async (filter, closed = false) => {
    const text = `query($filter: ProductFilter, $closed: Boolean!) { trading(filter: $filter, closed: $closed) ${REPORT} }`;
    for (;;) {
      const { trading } = await server.query(text, { filter, closed });
      if (trading.current) return trading.report;
    }
  };
  const toMonday = () => clock.pass((8 - clock.now().getUTCDay()) % 7);
  const season = (product) =>
    goLive(server, {
      startsAt: clock.inDays(0),
      market,
      policy,
      product: { stock: 200, unitCost: '40', ...product },
    });
  const dateIn = (days) => clock.inDays(days).slice(0, 10);

  it('sets each week against the plan, net of returns', async () => {
    toMonday();
    const firstMonday = dateIn(0);
    const { sku } = await season({ collections: ['Weeks'] });
    const sale = await sell(server, sku, 12);
    clock.pass(8);
    await sell(server, sku, 10);
    await server.mutate('returnRecord', keyed({ saleId: sale.id, quantity: 2 }));
    clock.pass(6);

    const { summary, weeks, seasons } = await report({ collection: 'Weeks' });
    expect(seasons).toBe(1);
    expect(summary.actual).toEqual({
      units: 20,
      revenue: 2000,
      margin: 1200,
      sellThrough: 0.1,
      weeksOfCover: 18,
    });
    expect(summary.planned.revenue).toBeCloseTo(2800, 0);
    expect(summary.planned.margin).toBeCloseTo(1680, 0);
    expect(summary.plannedRevenue).toBeCloseTo(5600, 0);
    expect(summary.expectedRevenue).toBeCloseTo(4800, -1);
    expect(weeks[0]).toMatchObject({ startsOn: firstMonday, actual: { units: 12, sellThrough: 0.06 } });
    expect(weeks.map(({ actual }) => actual?.units)).toEqual([12, 8, 0, undefined]);
    for (const { planned } of weeks) expect(planned.units).toBeCloseTo(14, 2);
  });

  it('counts imported sales, and those that were also recorded only once', async () => {
    const { sku } = await season({ collections: ['Files'] });
    await sell(server, sku, 3);
    const lines = [`${dateIn(-1)},${sku},50,100`, `${dateIn(0)},${sku},4,100`, `${dateIn(1)},${sku},5,90`];
    clock.pass(2);
    await sell(server, sku, 1);
    expect((await report({ collection: 'Files' })).summary.actual.units).toBe(4);
    await importFile(server, 'salesImport', ['date,sku,quantity,price', ...lines].join('\n'), {
      layout: 'ORDER_LINES',
    });
    expect((await report({ collection: 'Files' })).summary.actual).toMatchObject({ units: 10, revenue: 950 });
  });

  it('keeps to the plan that the season opened with when it is recomputed', async () => {
    const { scenarioId } = await season({ collections: ['Nightly'] });
    clock.pass(14);
    const { ladder } = await server.mutate('ladderRecompute', { scenarioId }, 'ladder { id }');
    await server.mutate('ladderPublish', { ladderId: ladder.id });
    expect((await report({ collection: 'Nightly' })).summary.planned.units).toBeCloseTo(28, 1);
  });

  it('counts a style once, and gives best and slow sellers their next step', async () => {
    const collections = ['Steps'];
    const medium = await addProduct(server, { stock: 100, style: 'KNIT', unitCost: '40' });
    const large = await addProduct(server, { stock: 100, style: 'KNIT', unitCost: '50', collections });
    const plan = { name: 'Winter', startsAt: clock.inDays(0), style: 'KNIT', market, policy };
    const { scenario } = await server.mutate('scenarioCreate', plan, 'scenario { id }');
    const { ladder } = await server.mutate('ladderRecompute', { scenarioId: scenario.id }, 'ladder { id }');
    await server.mutate('ladderPublish', { ladderId: ladder.id });
    const [slow, steady] = [await season({ collections, unitCost: null }), await season({ collections })];
    await Promise.all([sell(server, medium, 80), sell(server, large, 70), sell(server, steady.sku, 15)]);
    clock.pass(7);

    const { seasons, withoutCost, bestSellers, slowSellers, summary } = await report({ collection: 'Steps' });
    expect([seasons, withoutCost, summary.actual.margin]).toEqual([3, 1, 80 * 60 + 70 * 50 + 15 * 60]);
    expect(bestSellers).toMatchObject([
      { style: 'KNIT', nextStep: 'REORDER' },
      { sku: steady.sku, nextStep: 'NOTHING' },
    ]);
    expect(slowSellers).toMatchObject([{ sku: slow.sku, nextStep: 'HOLD_OR_CUT' }]);
    expect((await report({ style: 'KNIT' })).summary.actual.units).toBe(150);

    const csv = await (await server.fetch('/exports/trading-styles.csv?style=KNIT')).text();
    expect(csv.trim().split('\n')).toEqual([
      expect.any(String),
      expect.stringMatching(/^KNIT,.*,USD,150,15000,8300,75,.*reorder/),
    ]);
    const workbook = await server.fetch('/exports/trading-weeks.xlsx?collection=Steps');
    expect((await workbook.text()).slice(0, 2)).toBe('PK');
  });

  it('sorts the list by price, revenue and pace, a page at a time, and filters it by pace', async () => {
    const collections = ['List'];
    const [fast, slow] = [await season({ collections }), await season({ collections })];
    const unplanned = await addProduct(server, { collections, listPrice: '5.00' });
    await sell(server, fast.sku, 60);
    clock.pass(7);
    await report({ collection: 'List' });
    const skusBy = async (args, pace?) => {
      const text = `query($after: String, $pace: Pace) { products(first: 1, after: $after, filter: { collection: "List", pace: $pace }, ${args}) {
        nodes { sku } pageInfo { hasNextPage endCursor } } }`;
      const skus = [];
      for (let after = null, more = true; more;) {
        const { nodes, pageInfo } = (await server.query(text, { after, pace })).products;
        skus.push(...nodes.map(({ sku }) => sku));
        [after, more] = [pageInfo.endCursor, pageInfo.hasNextPage];
      }
      return skus;
    };
    expect(await skusBy('sort: SEASON_REVENUE, descending: true')).toEqual([fast.sku, slow.sku, unplanned]);
    expect(await skusBy('sort: PACE')).toEqual([slow.sku, fast.sku, unplanned]);
    expect(await skusBy('sort: PRICE')).toEqual([unplanned, fast.sku, slow.sku]);
    expect(await skusBy('sort: SKU', 'BEHIND')).toEqual([slow.sku]);
  });

  it('keeps a closed season apart', async () => {
    const { sku } = await season({ collections: ['Closed'] });
    await sell(server, sku, 5);
    await server.mutate('seasonClose', { sku, overrideReason: 'Recalled' });
    expect(await report({ collection: 'Closed' })).toBeNull();
    expect((await report({ collection: 'Closed' }, true)).summary.actual.revenue).toBe(500);
  });
});
