import { beforeAll, describe, expect, it } from 'vitest';
import { importFile, lines } from '../imports/testing/files.ts';
import { finishedJob } from '../testing/fixtures.ts';
import { useTestServer } from '../testing/server.ts';

const server = useTestServer();
const SEASON = { startsAt: '2030-03-01T00:00:00Z', days: 70, policy: { kind: 'FIXED' } };
const FIT =
  'fit { elasticity periods origin { source description } codedWarnings { code } market { returns { share } } forecast(steps: [{ days: 7, price: 100 }]) { units } }';

const dayOf = (day: number) => new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10);
const fitOf = async (input: object) => (await server.mutate('demandFit', input, FIT)).fit;

async function addStyle(style: string, collection: string | null) {
  for (const size of ['S', 'M']) {
    const product = { sku: `${style}-${size}`, title: style, listPrice: '100', stock: 20, style, size };
    await server.mutate('productUpsert', { ...product, collections: collection ? [collection] : [] });
  }
}

async function load(header: string, rows: string[]) {
  expect((await importFile(server, 'salesImport', lines(header, ...rows))).userErrors).toEqual([]);
}

/** Each size sells 2 a week at 100, and 4 at 80. */
const weeks = (style: string, priceIn: (week: number) => number) =>
  ['S', 'M'].flatMap((size) =>
    Array.from(
      { length: 12 },
      (_, week) => `${dayOf(7 * week)},${style}-${size},${priceIn(week)},${priceIn(week) < 100 ? 4 : 2}`,
    ),
  );

beforeAll(async () => {
  const sellers = ['A', 'B', 'C', 'D', 'E'];
  for (const style of [...sellers, 'FLAT', 'NEW']) await addStyle(style, 'Knitwear');
  await addStyle('STRAY', null);
  await load('week,sku,price,units', [
    ...sellers.flatMap((style) => weeks(style, (week) => (week % 3 ? 100 : 80))),
    ...weeks('FLAT', () => 100),
  ]);
});

describe('a collection', () => {
  it('gets one plan for each style, which says where its curve came from', async () => {
    const input = { ...SEASON, filter: { collection: 'Knitwear' } };
    const { job } = await server.mutate('scenarioBulkCreateFromFits', input, 'job { id }');
    const { items } = await finishedJob(server, job.id, 'items { nodes { label state resultId } }');
    const plans = {};
    for (const { label, resultId } of items.nodes) {
      const { scenario } = await server.query(
        `query($id: ID!) { scenario(id: $id) { curveOrigin { source weak description } rules { maxPrice }
          market { stock uncertainty { traffic willingnessToPay } } } }`,
        { id: resultId },
      );
      plans[label] = scenario;
    }
    expect(Object.keys(plans).sort()).toEqual(['A', 'B', 'C', 'D', 'E', 'FLAT', 'NEW']);
    expect(plans).toMatchObject({
      A: {
        curveOrigin: {
          source: 'SALES_AND_GROUP',
          weak: false,
          description: expect.stringContaining('Knitwear'),
        },
        market: { stock: 40 },
        rules: { maxPrice: '125.00' },
      },
      FLAT: { curveOrigin: { source: 'SALES_AND_GROUP', weak: true } },
      NEW: { curveOrigin: { source: 'LIKE_GROUP', weak: true } },
    });
    expect(plans.NEW.market.uncertainty.traffic).toBeGreaterThan(plans.A.market.uncertainty.traffic);
    expect(await server.prisma.scenario.count({ where: { weakFit: true } })).toBe(2);
  });

  it('lends its elasticity to a style that sold at one price, when asked', async () => {
    expect((await fitOf({ sku: 'FLAT-M' })).market).toBeNull();
    expect(await fitOf({ sku: 'FLAT-M', borrow: 'COLLECTION' })).toMatchObject({
      elasticity: expect.closeTo(3, -0.1),
      forecast: { units: expect.closeTo(4, 3) },
    });
  });
});

describe('a style that has never sold', () => {
  it('sells like another, like the shop, or to a target', async () => {
    const weekOf = async (input: object) => {
      const { origin, forecast } = await fitOf({ sku: 'STRAY-S', ...input });
      return [origin.source, Math.round(forecast.units)];
    };
    expect(await weekOf({ like: 'A' })).toEqual(['LIKE_ANOTHER', 4]);
    expect(await weekOf({ borrow: 'SHOP' })).toEqual(['LIKE_GROUP', 4]);
    expect(await weekOf({ sellThrough: 0.75, days: 70 })).toEqual(['SELL_THROUGH', 3]);
  });

  it.each([
    [{ borrow: 'COLLECTION' }, 'sku'],
    [{ like: 'nothing' }, 'like'],
    [{ like: 'NEW' }, 'like'],
    [{ like: 'A', sellThrough: 0.5, days: 7 }, 'like'],
    [{ sellThrough: 80, days: 7 }, 'sellThrough'],
    [{ sellThrough: 0.8 }, 'days'],
  ])('is refused with %j', async (input, field) => {
    const { userErrors } = await server.attempt('demandFit', { sku: 'STRAY-S', ...input });
    expect(userErrors[0].field).toEqual(['input', field]);
  });
});

describe("a style's history", () => {
  it('allows for a size that was out of stock', async () => {
    await addStyle('GONE', null);
    const rows = Array.from({ length: 12 }, (_, week) => [
      `${dayOf(7 * week)},GONE-S,100,1,yes`,
      `${dayOf(7 * week)},GONE-M,100,${week < 6 ? '3,yes' : '0,no'}`,
    ]);
    await load('week,sku,price,units,in stock', rows.flat());
    expect((await fitOf({ sku: 'GONE-S', borrow: 'SHOP' })).forecast.units).toBeCloseTo(4, 3);
  });

  it('gives the rate of returns, and a cancelled bulk order is none', async () => {
    await addStyle('BACK', null);
    const rows = Array.from({ length: 200 }, (_, day) => [
      `S${day},${dayOf(day)},BACK-${day % 2 ? 'S' : 'M'},100,1`,
      ...(day % 4 === 3 ? [`R${day},${dayOf(day)},BACK-S,100,-1`] : []),
    ]);
    await load('order,date,sku,price,quantity', [
      ...rows.flat(),
      `X,${dayOf(9)},BACK-S,100,5000`,
      `Y,${dayOf(9)},BACK-S,100,-5000`,
    ]);
    expect(await fitOf({ sku: 'BACK-S', borrow: 'SHOP' })).toMatchObject({
      periods: 200,
      market: { returns: { share: 0.25 } },
      forecast: { units: expect.closeTo(5.25, 2) },
    });
  });
});

it('plans one size alone where a script names it and only an import made its style', async () => {
  await addStyle('AUTO', null);
  await server.prisma.style.update({ where: { code: 'AUTO' }, data: { automatic: true } });
  await load(
    'week,sku,price,units',
    weeks('AUTO', (week) => (week % 3 ? 100 : 80)),
  );
  expect((await fitOf({ style: 'AUTO' })).forecast.units).toBeCloseTo(4, 2);
  const { fit } = await server.mutate('demandFit', { sku: 'AUTO-M' }, 'fit { id }');
  const { scenario } = await server.mutate(
    'scenarioCreateFromFit',
    { ...SEASON, fitId: fit.id },
    'scenario { market { stock } fit { id } product { sku style { code } } }',
  );
  expect(scenario).toEqual({ market: { stock: 20 }, fit, product: { sku: 'AUTO-M', style: null } });
});
