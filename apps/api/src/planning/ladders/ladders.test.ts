import { describe, expect, it, vi } from 'vitest';
import { addLadder, addProduct, addScenario, MARKET } from '../../testing/fixtures.ts';
import { startTestServer, useTestServer } from '../../testing/server.ts';

const server = useTestServer();
const evaluate = (input: object, fields: string, client = server) =>
  client.request(`query($input: EvaluateInput!) { evaluate(input: $input) { ${fields} } }`, { input });
const PAPER = { stock: 3, days: 10, arrivalsPerDay: 1, curve: { exponential: { mean: 100 } } };
const MARKDOWN = {
  kind: 'CALENDAR',
  calendar: [
    { fromDay: 0, price: '260.00' },
    { fromDay: 7, price: '180.00' },
  ],
};

describe('evaluate', () => {
  it("gives the paper's ladder, rounded to cents", async () => {
    const fields =
      'kind openingPrice rungs { fromStock toStock price } feasibility { robust } projection { expectedRevenue upperBound }';
    const { data } = await evaluate({ market: PAPER, policy: { kind: 'GUARANTEED' } }, fields);
    expect(data.evaluate).toEqual({
      kind: 'GUARANTEED',
      openingPrice: '161.44',
      rungs: [
        { fromStock: 3, toStock: 3, price: '161.44' },
        { fromStock: 2, toStock: 2, price: '185.96' },
        { fromStock: 1, toStock: 1, price: '235.18' },
      ],
      feasibility: { robust: true },
      projection: { expectedRevenue: expect.closeTo(276.396, 2), upperBound: expect.closeTo(326.5761, 3) },
    });
  });

  it('treats stock 0 as sold out', async () => {
    const { data } = await evaluate(
      { market: { ...PAPER, stock: 0 } },
      'rungs { price } projection { expectedRevenue }',
    );
    expect(data.evaluate).toEqual({ rungs: [], projection: { expectedRevenue: 0 } });
  });

  it('offers a robust alternative to a markdown calendar, and none to a robust plan', async () => {
    const fields = `projection { expectedRevenue } feasibility { robust requiredMonitoringCost largestGain }
      robustAlternative { revenueDifference policy { feasibility { robust } projection { expectedRevenue } } }`;
    const { feasibility, projection, robustAlternative } = (
      await evaluate({ market: MARKET, policy: MARKDOWN }, fields)
    ).data.evaluate;
    expect(feasibility).toEqual({ robust: false, requiredMonitoringCost: null, largestGain: 80 });
    expect(robustAlternative.policy.feasibility.robust).toBe(true);
    expect(robustAlternative.revenueDifference).toBeCloseTo(
      robustAlternative.policy.projection.expectedRevenue - projection.expectedRevenue,
      6,
    );
    expect((await evaluate({ market: MARKET }, fields)).data.evaluate.robustAlternative).toBeNull();
  });

  it.each([
    ['currency', { currency: 'DOLLARS', market: PAPER }, 'kind'],
    ['mean', { market: { ...PAPER, curve: { exponential: { mean: 0 } } } }, 'kind'],
    ['stock', { market: { ...PAPER, stock: 1_000_001 } }, 'kind'],
    [
      'maxPrice',
      { market: { ...PAPER, curve: { constantElasticity: { elasticity: 0.8, minPrice: 5 } } } },
      'kind',
    ],
    ['curve', { market: { ...PAPER, curve: { ...PAPER.curve, uniform: { min: 1, max: 2 } } } }, 'kind'],
    ['probability', { market: PAPER }, 'projection { revenueQuantile(probability: 2) }'],
    ['day', { market: PAPER }, 'rungs(day: -1) { price }'],
  ])('names %s in a BAD_USER_INPUT error', async (field, input, fields) => {
    const { errors } = await evaluate(input, fields);
    expect(errors).toMatchObject([
      { message: expect.stringContaining(field), extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  });

  it('ends a calculation at its deadline, and solves the next one', async () => {
    const deadline = vi.spyOn(AbortSignal, 'timeout').mockImplementationOnce(() => {
      const controller = new AbortController();
      setImmediate(() => controller.abort());
      return controller.signal;
    });
    const { errors } = await evaluate(
      { market: { ...MARKET, stock: 10_000, arrivalsPerDay: 10_000 } },
      'kind',
    );
    expect(deadline).toHaveBeenCalledWith(60_000);
    deadline.mockRestore();
    expect(errors).toMatchObject([{ extensions: { code: 'DEADLINE_EXCEEDED' } }]);
    expect((await evaluate({ market: PAPER }, 'kind')).errors).toBeUndefined();
  });
});

describe('ladderRecompute', () => {
  const recompute = (input: object) => server.attempt('ladderRecompute', input, 'ladder { id version }');

  it('numbers simultaneous versions from 1 without a gap', async () => {
    const { scenarioId } = await addScenario(server);
    const answers = await Promise.all([1, 2, 3, 4].map(() => recompute({ scenarioId })));
    expect(answers.map(({ ladder }) => ladder.version).sort()).toEqual([1, 2, 3, 4]);
  });

  it('answers a repeated key with the first ladder, and the same key for another scenario with CONFLICT', async () => {
    const { scenarioId } = await addScenario(server);
    const [first, twin] = await Promise.all(
      [1, 2].map(() => recompute({ scenarioId, idempotencyKey: 'night-1' })),
    );
    expect(first.ladder.version).toBe(1);
    expect(twin).toEqual(first);
    expect(await recompute({ scenarioId, idempotencyKey: 'night-1' })).toEqual(first);
    const other = await addScenario(server);
    expect(
      (await recompute({ scenarioId: other.scenarioId, idempotencyKey: 'night-1' })).userErrors,
    ).toMatchObject([{ code: 'CONFLICT' }]);
  });

  it('keeps a ladder and its inputs through an edit, and the database refuses to change it', async () => {
    const { scenarioId, ladderId } = await addLadder(server);
    await server.mutate('scenarioUpdate', { scenarioId, revision: 1, market: { ...MARKET, stock: 5 } });
    const { ladder } = await server.query(
      `{ ladder(id: "${ladderId}") { inputs { market { stock } } policy { rungs { fromStock } } } }`,
    );
    expect([ladder.inputs.market.stock, ladder.policy.rungs[0].fromStock]).toEqual([20, 20]);
    await expect(server.services.pool.query('UPDATE "Ladder" SET robust = false')).rejects.toThrow(
      'not allowed',
    );
  });

  it('gives another process the same ladder', async () => {
    const { ladderId } = await addLadder(server);
    const query = `{ ladder(id: "${ladderId}") { policy { rungs(day: 4) { fromStock price } projection { revenueQuantile(probability: 0.1) } } } }`;
    const other = await startTestServer({ env: { DATABASE_URL: server.databaseUrl }, work: false });
    try {
      expect(await other.query(query)).toEqual(await server.query(query));
    } finally {
      await other.stop();
    }
  });
});

describe('lists', () => {
  it('loads the ladders of a page of products in one query', async () => {
    for (let index = 0; index < 4; index++) {
      await addLadder(server, {
        sku: await addProduct(server, { title: 'Batched' }),
        policy: { kind: 'FIXED' },
      });
    }
    const queries = vi.spyOn(server.services.pool, 'query');
    const { products } = await server.query(
      '{ products(search: "batched") { nodes { currentScenario { latestLadder { kind } } } } }',
    );
    const ladderQueries = queries.mock.calls.filter(([query]) =>
      /FROM "public"\."Ladder"/.test((query as any).text ?? query),
    );
    queries.mockRestore();
    expect(products.nodes.map((node) => node.currentScenario.latestLadder.kind)).toEqual(
      Array(4).fill('FIXED'),
    );
    expect(ladderQueries).toHaveLength(1);
  });

  it('sums projected revenue by currency, counting each product once', async () => {
    const sku = await addProduct(server, { currency: 'CHF' });
    await addLadder(server, { sku, policy: { kind: 'GUARANTEED' } });
    await addLadder(server, { sku, policy: { kind: 'FIXED' } });
    await addLadder(server, {
      sku: await addProduct(server, { currency: 'CHF' }),
      startsAt: '2020-01-01T00:00:00Z',
    });
    const { projectedRevenue } = await server.query(
      '{ projectedRevenue { currency planned plannedProducts live } }',
    );
    expect(projectedRevenue).toContainEqual({
      currency: 'CHF',
      planned: expect.closeTo(4203.468, 2),
      plannedProducts: 1,
      live: 0,
    });
  });
});
