import { demandFromEstimates } from '@rungs/pricing-core';
import { describe, expect, it } from 'vitest';
import { importFile, lines } from '../imports/testing/files.ts';
import { addProduct, finishedJob } from '../testing/fixtures.ts';
import { useTestServer } from '../testing/server.ts';

const server = useTestServer();
const SEASON = { startsAt: '2030-03-01T00:00:00Z', days: 7 };
const FIT =
  'fit { id family elasticity warnings codedWarnings { code } market { arrivalsPerDay curve { exponential { mean } } uncertainty { traffic willingnessToPay } } demand { arrivalsPerDay curve { exponential { mean } } } }';

/** Eight weeks of daily sales, with an elasticity of 2.25 at the mean price of 45. */
async function addHistory({
  stock = 100 as number | null,
  priceOn = (day: number) => 30 + 10 * (day % 4),
  unitsAt = (price: number) => 200 * Math.exp(-price / 20),
} = {}) {
  const sku = await addProduct(server, { stock });
  const rows = Array.from({ length: 56 }, (_, day) => {
    const date = new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10);
    return `${date},${sku},${priceOn(day)},${Math.round(unitsAt(priceOn(day)))}`;
  });
  const { userErrors } = await importFile(server, 'salesImport', lines('date,sku,price,units', ...rows));
  expect(userErrors).toEqual([]);
  return sku;
}

const fitOf = async (sku: string, options = {}) =>
  (await server.mutate('demandFit', { sku, ...options }, FIT)).fit;

describe('demandFit', () => {
  it('stores a fit that the product shows with its observations and band', async () => {
    const sku = await addHistory();
    await fitOf(sku, { family: 'UNIFORM' });
    const fit = await fitOf(sku);
    expect(fit).toMatchObject({ family: 'EXPONENTIAL', elasticity: expect.closeTo(2.25, 1), warnings: [] });

    const { product } = await server.query(
      `query($sku: String!) { product(sku: $sku) { fits { totalCount } latestFit {
        id heldOut { error errorIgnoringPrice } observations { date price unitsPerWeek } band { low unitsPerWeek high } } } }`,
      { sku },
    );
    const { id, heldOut, observations, band } = product.latestFit;
    expect([id, product.fits.totalCount, observations.length]).toEqual([fit.id, 2, 56]);
    expect(observations[0]).toEqual({ date: '2024-01-01T00:00:00.000Z', price: 30, unitsPerWeek: 7 * 45 });
    expect(heldOut.error).toBeLessThan(heldOut.errorIgnoringPrice);
    expect(
      band.filter(({ low, unitsPerWeek, high }) => low < unitsPerWeek && unitsPerWeek < high),
    ).toHaveLength(41);
  });

  it('counts sales recorded live', async () => {
    const sku = await addProduct(server);
    await server.mutate('saleRecord', { sku, quantity: 2, idempotencyKey: sku });
    expect((await fitOf(sku)).codedWarnings).toContainEqual({ code: 'ONE_PRICE' });
  });

  it('refuses an unknown product, and one without sales', async () => {
    const errorsOf = async (sku: string) => (await server.attempt('demandFit', { sku })).userErrors;
    expect(await errorsOf('none')).toMatchObject([{ code: 'NOT_FOUND', field: ['input', 'sku'] }]);
    expect(await errorsOf(await addProduct(server))).toMatchObject([
      { code: 'INVALID', message: expect.stringContaining('no sales history') },
    ]);
  });
});

describe('scenarioCreateFromFit', () => {
  const SCENARIO = `scenario { id revision fit { id } market { stock } rules { minPrice maxPrice }
    latestLadder { expectedRevenue fitRange { revenueLow revenueHigh warnings { code } } } }`;
  const create = (input: object) =>
    server.attempt('scenarioCreateFromFit', { ...SEASON, ...input }, SCENARIO);

  it("solves a ladder with the fit's range, until the demand is edited", async () => {
    const fit = await fitOf(await addHistory());
    const { scenario } = await create({ fitId: fit.id });
    const { expectedRevenue, fitRange } = scenario.latestLadder;
    expect(scenario).toMatchObject({ fit: { id: fit.id }, market: { stock: 100 } });
    expect(fitRange.revenueLow).toBeLessThan(expectedRevenue);
    expect(fitRange.revenueHigh).toBeGreaterThan(expectedRevenue);

    const market = { stock: 100, days: 7, ...fit.market };
    const rangeFor = async (given: object) =>
      (
        await server.query(
          'query($market: MarketInput!, $id: ID!) { evaluate(input: { market: $market, rules: { maxPrice: "75" } }) { fitRange(fitId: $id) { revenueLow } } }',
          { market: given, id: fit.id },
        )
      ).evaluate.fitRange;
    expect(await rangeFor(market)).toEqual({ revenueLow: fitRange.revenueLow });
    expect(await rangeFor({ ...market, arrivalsPerDay: 5 })).toBeNull();

    const edit = {
      scenarioId: scenario.id,
      revision: scenario.revision,
      market: { ...market, arrivalsPerDay: 5 },
    };
    expect((await server.mutate('scenarioUpdate', edit, SCENARIO)).scenario).toMatchObject({
      fit: null,
      latestLadder: { fitRange },
    });
  });

  it('warns of a ladder outside the prices seen, or keeps it inside them', async () => {
    const { id: fitId } = await fitOf(await addHistory({ stock: 5 }));
    expect((await create({ fitId })).scenario.latestLadder.fitRange.warnings).toEqual([
      { code: 'OUTSIDE_PRICES_SEEN' },
    ]);
    expect((await create({ fitId, withinPricesSeen: true })).scenario).toMatchObject({
      rules: { minPrice: '30.00', maxPrice: '60.00' },
      latestLadder: { fitRange: { warnings: [] } },
    });
  });

  it('stops 25% above the highest price seen, and says so, unless a maxPrice says otherwise', async () => {
    const sku = await addHistory({ stock: 5, unitsAt: (price) => 900 / Math.sqrt(price) });
    const fit = await fitOf(sku, { family: 'CONSTANT_ELASTICITY' });
    const planned = async (input: object) =>
      (
        await server.mutate(
          'scenarioCreateFromFit',
          { ...SEASON, fitId: fit.id, ...input },
          'scenario { id revision rules { maxPrice } latestLadder { forecastWarnings { message } policy { openingPrice } } }',
        )
      ).scenario;
    const capped = await planned({});
    expect(capped.latestLadder.policy.openingPrice).toBe('75.00');
    expect(capped.latestLadder.forecastWarnings.at(-1).message).toContain('capped 25% above');
    const freed = await planned({ rules: { maxPrice: '90' } });
    expect(freed.latestLadder.policy.openingPrice).toBe('90.00');
    expect(freed.latestLadder.forecastWarnings.at(-1).message).not.toContain('capped');

    const edit = { scenarioId: capped.id, revision: capped.revision, rules: { maxRungs: 3 } };
    expect((await server.mutate('scenarioUpdate', edit, SCENARIO)).scenario.rules.maxPrice).toBe('75.00');
  });

  it("caps a scenario that was given a fit's demand by hand", async () => {
    const sku = await addHistory();
    const market = { stock: 5, days: 7, ...(await fitOf(sku)).demand };
    const input = { sku, name: 'Copied', startsAt: SEASON.startsAt, market };
    expect(
      (await server.mutate('scenarioCreate', input, 'scenario { rules { maxPrice } curveOrigin { source } }'))
        .scenario,
    ).toEqual({
      rules: { maxPrice: '75.00' },
      curveOrigin: { source: 'OWN_SALES' },
    });
  });

  it('refuses what cannot be priced, and stores nothing', async () => {
    const before = await server.prisma.scenario.count();
    const onePrice = await fitOf(await addHistory({ priceOn: () => 40 }));
    const uncounted = await fitOf(await addHistory({ stock: null }));
    const fieldOf = async (input: object) => (await create(input)).userErrors[0].field.join('.');
    expect(await fieldOf({ fitId: 'none' })).toBe('input.fitId');
    expect(await fieldOf({ fitId: onePrice.id })).toBe('input.fitId');
    expect(await fieldOf({ fitId: uncounted.id })).toBe('input.stock');
    expect(await fieldOf({ fitId: uncounted.id, stock: 5, days: -1 })).toBe('input.days');
    expect(await fieldOf({ fitId: uncounted.id, stock: 5, name: ' ' })).toBe('input.name');
    expect(await server.prisma.scenario.count()).toBe(before);
  });
});

describe('scenarioBulkCreateFromFits', () => {
  it('fits what has no fit, and lets each product fail alone', async () => {
    const skus = [
      await addHistory(),
      await addProduct(server),
      await addHistory({ unitsAt: (price) => 900 / Math.sqrt(price) }),
    ];
    const input = { ...SEASON, skus, skipWeakFits: true, idempotencyKey: 'spring' };
    const { job } = await server.mutate('scenarioBulkCreateFromFits', input, 'job { id }');
    const { items } = await finishedJob(server, job.id, 'items { nodes { label state message } }');
    expect(skus.map((sku) => items.nodes.find(({ label }) => label === sku))).toMatchObject([
      { state: 'SUCCEEDED' },
      { state: 'FAILED', message: expect.stringContaining('no sales history') },
      { state: 'SKIPPED', message: expect.stringContaining('inelastic') },
    ]);
    expect((await server.mutate('scenarioBulkCreateFromFits', input, 'job { id }')).job).toEqual(job);
    expect(
      await server.prisma.ladder.count({ where: { scenario: { product: { sku: { in: skus } } } } }),
    ).toBe(1);
  });

  it('refuses a bad season or an unknown SKU before it starts', async () => {
    const fieldOf = async (input: object) =>
      (await server.attempt('scenarioBulkCreateFromFits', { ...SEASON, ...input })).userErrors[0].field;
    expect(await fieldOf({ days: 0 })).toEqual(['input', 'days']);
    expect(await fieldOf({ skus: ['none'] })).toEqual(['input', 'skus', '0']);
  });
});

describe('demandFromEstimates', () => {
  it('gives a market for a product with no history', async () => {
    const { demandFromEstimates: demand } = await server.query(`{ demandFromEstimates(input: {
      estimates: [{ price: 50, unitsPerWeek: 28 }, { price: 100, unitsPerWeek: 14 }] }) { arrivalsPerDay curve { exponential { mean } } } }`);
    expect(demand).toEqual({
      arrivalsPerDay: expect.closeTo(8, 5),
      curve: { exponential: { mean: expect.closeTo(50 / Math.LN2, 4) } },
    });
  });

  it('is kept with a scenario as it was typed, for as long as the curve is', async () => {
    const estimates = [
      { price: 49, unitsPerWeek: 28 },
      { price: 70, unitsPerWeek: 9 },
    ];
    const { arrivalsPerDay, curve } = demandFromEstimates({ estimates });
    const market = { stock: 10, days: 7, arrivalsPerDay, curve };
    const FIELDS = 'scenario { id curveOrigin { estimates { price unitsPerWeek } } }';
    const input = {
      sku: await addProduct(server),
      name: 'Typed',
      startsAt: SEASON.startsAt,
      market,
      estimates,
    };
    const { id: scenarioId } = (await server.mutate('scenarioCreate', input, FIELDS)).scenario;
    const originAfter = async (revision: number, changes: object) =>
      (
        await server.mutate(
          'scenarioUpdate',
          { scenarioId, revision, market: { ...market, ...changes } },
          FIELDS,
        )
      ).scenario.curveOrigin;
    expect(await originAfter(1, { stock: 20 })).toEqual({ estimates });
    expect(await originAfter(2, { arrivalsPerDay: 3 })).toBeNull();
  });
});
