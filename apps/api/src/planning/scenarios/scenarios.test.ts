import { describe, expect, it } from 'vitest';
import { addLadder, addProduct, addScenario, MARKET } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';

const server = useTestServer();
const read = async (id: string, fields: string) =>
  (await server.query(`query($id: ID!) { scenario(id: $id) { ${fields} } }`, { id })).scenario;

describe('scenarioCreate', () => {
  it('reads back as it was written, unsolved', async () => {
    const curve = {
      points: [
        { price: 10, share: 0.9 },
        { price: 50, share: 0 },
      ],
    };
    const { scenarioId } = await addScenario(server, {
      market: { ...MARKET, curve },
      rules: { priceEndings: ['.99'], minPrice: '12.5' },
    });
    const fields =
      'endsAt revision latestLadder { id } policy { kind } rules { priceEndings minPrice } market { stock curve { points { price share } } }';
    expect(await read(scenarioId, fields)).toEqual({
      endsAt: '2030-03-11T00:00:00.000Z',
      revision: 1,
      latestLadder: null,
      policy: { kind: 'RECOMMENDED' },
      rules: { priceEndings: ['.99'], minPrice: '12.50' },
      market: { stock: 20, curve },
    });
  });

  it.each([
    ['market.stock', { market: { ...MARKET, stock: -1 } }],
    ['market.days', { market: { ...MARKET, days: 0 } }],
    ['market.curve.uniform', { market: { ...MARKET, curve: { uniform: { min: 9, max: 3 } } } }],
    [
      'market.curve.points',
      {
        market: {
          ...MARKET,
          curve: {
            points: [
              { price: 1, share: 0.2 },
              { price: 2, share: 0.6 },
            ],
          },
        },
      },
    ],
    ['rules.minPrice', { rules: { minPrice: '1.005' } }],
    ['rules.m', { rules: { minPrice: '20', maxPrice: '10' } }],
    ['name', { name: '' }],
    ['startsAt', { startsAt: '9999-12-31T00:00:00Z' }],
  ])('names %s and stores nothing', async (field, fields) => {
    const sku = await addProduct(server);
    const input = { sku, name: 'Bad', startsAt: '2030-01-01T00:00:00Z', market: MARKET, ...fields };
    const { userErrors } = await server.attempt('scenarioCreate', input);
    expect(userErrors[0].code).toBe('INVALID');
    expect(userErrors[0].field.join('.')).toContain(`input.${field}`);
    expect(await server.prisma.scenario.count({ where: { product: { sku } } })).toBe(0);
  });

  it('refuses an unknown SKU', async () => {
    const input = { sku: 'NONE', name: 'x', startsAt: '2030-01-01T00:00:00Z', market: MARKET };
    expect((await server.attempt('scenarioCreate', input)).userErrors).toMatchObject([
      { code: 'NOT_FOUND', field: ['input', 'sku'] },
    ]);
  });
});

describe('scenarioUpdate', () => {
  it('lets one of several simultaneous edits through and answers the others with CONFLICT', async () => {
    const { scenarioId } = await addScenario(server);
    const edits = ['A', 'B', 'C', 'D'].map((name) =>
      server.attempt('scenarioUpdate', { scenarioId, revision: 1, name }, 'scenario { name }'),
    );
    const answers = await Promise.all(edits);
    expect(answers.flatMap(({ userErrors }) => userErrors.map(({ code }) => code))).toEqual([
      'CONFLICT',
      'CONFLICT',
      'CONFLICT',
    ]);
    const { name } = answers.find(({ scenario }) => scenario).scenario;
    expect(await read(scenarioId, 'name revision')).toEqual({ name, revision: 2 });
  });

  it('marks the ladder outdated only while an input differs', async () => {
    const { scenarioId, sku } = await addLadder(server);
    const edit = async (revision: number, fields: object) =>
      (await server.mutate('scenarioUpdate', { scenarioId, revision, ...fields }, 'scenario { outdated }'))
        .scenario.outdated;
    expect(await edit(1, { name: 'Renamed' })).toBe(false);
    expect(await edit(2, { market: { ...MARKET, stock: 21 } })).toBe(true);
    expect(await edit(3, { market: MARKET })).toBe(false);
    await server.mutate('productUpsert', { sku, unitCost: '12.00' });
    expect(await read(scenarioId, 'outdated')).toEqual({ outdated: true });
    await server.mutate('ladderRecompute', { scenarioId });
    expect(await read(scenarioId, 'outdated')).toEqual({ outdated: false });
  });
});

describe('copying and archiving', () => {
  it('copies the plan but not the ladders', async () => {
    const { scenarioId } = await addLadder(server, { policy: { kind: 'FIXED' } });
    const { scenario } = await server.mutate(
      'scenarioCopy',
      { scenarioId },
      'scenario { name policy { kind } latestLadder { id } }',
    );
    expect(scenario).toEqual({ name: 'Copy of Spring', policy: { kind: 'FIXED' }, latestLadder: null });
  });

  it('does not copy prices into another currency', async () => {
    const { scenarioId } = await addScenario(server);
    const sku = await addProduct(server, { currency: 'EUR' });
    expect((await server.attempt('scenarioCopy', { scenarioId, sku })).userErrors).toMatchObject([
      { code: 'CONFLICT' },
    ]);
  });

  it('hides an archived scenario, keeps its ladders, and brings it back', async () => {
    const { scenarioId, sku, ladderId } = await addLadder(server);
    const current = async () =>
      (await server.query(`{ product(sku: "${sku}") { currentScenario { id } scenarios { totalCount } } }`))
        .product;
    await server.mutate('scenarioArchive', { scenarioId });
    expect(await current()).toEqual({ currentScenario: null, scenarios: { totalCount: 0 } });
    expect(await read(scenarioId, 'latestLadder { id }')).toEqual({ latestLadder: { id: ladderId } });
    expect((await server.attempt('ladderRecompute', { scenarioId })).userErrors).toMatchObject([
      { code: 'CONFLICT' },
    ]);
    await server.mutate('scenarioRestore', { scenarioId });
    expect(await current()).toEqual({ currentScenario: { id: scenarioId }, scenarios: { totalCount: 1 } });
  });
});
