import { simulate, solve } from '@rungs/pricing-core';
import { describe, expect, it } from 'vitest';
import { addLadder, finishedJob, MARKET } from '../testing/fixtures.ts';
import { useTestServer } from '../testing/server.ts';

const server = useTestServer({ env: { RUNGS_SOLVER_THREADS: '2' } });

const AMPLE = { stock: 2000, days: 30, arrivalsPerDay: 10, curve: { logit: { midpoint: 100, spread: 15 } } };
const MARKDOWN = {
  kind: 'CALENDAR' as const,
  calendar: [
    { fromDay: 0, price: '85.00' },
    { fromDay: 20, price: '60.00' },
  ],
};
const RESULT = 'runs meanRevenue standardError waitedShare percentiles';
const SIMULATE = `query($plan: EvaluateInput!, $input: SimulationInput!) { evaluate(input: $plan) { simulate(input: $input) { ${RESULT} } } }`;

describe('Policy.simulate', () => {
  it('gives on two threads exactly what pricing-core gives on one', async () => {
    const plan = { market: AMPLE, policy: MARKDOWN };
    const input = { runs: 36_000, seed: 9 };
    const { evaluate } = await server.query(SIMULATE, { plan, input });
    expect(simulate(solve(plan), input)).toMatchObject(evaluate.simulate);
  });

  it.each([
    [{ runs: 0, seed: 1 }, /runs must be at least 1/],
    [{ runs: 2_000_000_000, seed: 1 }, /runs must be at most 1,000,000/],
    [{ runs: 1_000_000, seed: 1, customers: { strategicShare: 1 } }, /runs must be at most [\d,]+ here/],
    [{ runs: 10, seed: 1, customers: { strategicShare: 2 } }, /strategicShare must be between/],
  ])('refuses %j', async (input, message) => {
    const { errors } = await server.request(SIMULATE, { plan: { market: AMPLE, policy: MARKDOWN }, input });
    expect(errors).toMatchObject([
      { message: expect.stringMatching(message), extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  });
});

describe('simulationRun', () => {
  const SELECTION = `simulation { id settings { seed customers { strategicShare } } result { ${RESULT} } } job { id }`;

  it('stores a small simulation at once, and once for a key', async () => {
    const { ladderId } = await addLadder(server);
    const input = {
      ladderId,
      simulation: { runs: 200, seed: 3, customers: { strategicShare: 1 } },
      idempotencyKey: 'first',
    };
    const { simulation, job } = await server.mutate('simulationRun', input, SELECTION);
    expect(job).toBeNull();
    expect(simulation).toMatchObject({
      settings: { seed: 3, customers: { strategicShare: 1 } },
      result: { runs: 200, waitedShare: 0 },
    });
    expect((await server.mutate('simulationRun', input, SELECTION)).simulation).toEqual(simulation);

    const { ladder } = await server.query(
      'query($id: ID!) { ladder(id: $id) { simulations { nodes { id result { median: revenueQuantile(probability: 0.5) } } } } }',
      { id: ladderId },
    );
    expect(ladder.simulations.nodes).toEqual([
      { id: simulation.id, result: { median: simulation.result.percentiles[50] } },
    ]);
  });

  it('works a large one off as a job', async () => {
    // The work is judged by those who might buy at the markdown, but the shelf is empty long before it.
    const { ladderId } = await addLadder(server, {
      market: { ...AMPLE, stock: 5, arrivalsPerDay: 100 },
      policy: MARKDOWN,
    });
    const simulation = { runs: 30_000, seed: 1, customers: { strategicShare: 1 } };
    const started = await server.mutate('simulationRun', { ladderId, simulation }, SELECTION);
    expect(started.simulation.result).toBeNull();
    expect(await finishedJob(server, started.job.id)).toMatchObject({
      state: 'SUCCEEDED',
      total: 30_000,
      done: 30_000,
    });
    const stored = await server.query(
      'query($id: ID!) { simulation(id: $id) { job { state } result { meanRevenue } } }',
      { id: started.simulation.id },
    );
    expect(stored.simulation).toEqual({ job: { state: 'SUCCEEDED' }, result: { meanRevenue: 425 } });
  });

  it('stops a job that is cancelled', async () => {
    const { ladderId } = await addLadder(server, { market: AMPLE, policy: MARKDOWN });
    const simulation = { runs: 1_000_000, seed: 1, customers: { strategicShare: 0.5 } };
    const started = await server.mutate('simulationRun', { ladderId, simulation }, SELECTION);
    await server.mutate('jobCancel', { jobId: started.job.id });
    expect(await finishedJob(server, started.job.id)).toMatchObject({ state: 'CANCELLED' });
    expect(
      (await server.prisma.simulation.findUniqueOrThrow({ where: { id: started.simulation.id } })).result,
    ).toBeNull();
  });

  it('names the field at fault, and stores nothing', async () => {
    const { ladderId } = await addLadder(server);
    const errorsOf = async (input: object) => (await server.attempt('simulationRun', input)).userErrors;
    expect(await errorsOf({ ladderId: 'none', simulation: { runs: 1, seed: 1 } })).toMatchObject([
      { code: 'NOT_FOUND', field: ['input', 'ladderId'] },
    ]);
    expect(await errorsOf({ ladderId, simulation: { runs: 1e9, seed: 1 } })).toMatchObject([
      { code: 'TOO_LARGE', field: ['input', 'simulation', 'runs'] },
    ]);
    expect(await server.prisma.simulation.count({ where: { ladderId } })).toBe(0);
  });
});

describe('policyComparison', () => {
  const COMPARE = `query($input: PolicyComparisonInput!) { policyComparison(input: $input) {
    benchmark policies { policy { kind openingPrice } standing result { waitedShare } breakEven { strategicShare leadsWithoutWaiting } } } }`;
  const simulation = { runs: 200, seed: 1, customers: { strategicShare: 1 } };

  it('sets a markdown against a price that the rules hold up, and finds where they break even', async () => {
    const input = {
      market: AMPLE,
      rules: { minPrice: '92.00' },
      policies: [MARKDOWN, { kind: 'FIXED' }],
      simulation,
    };
    const { benchmark, policies } = (await server.query(COMPARE, { input })).policyComparison;
    expect(benchmark).toBe(1);
    expect(policies).toMatchObject([
      {
        policy: { kind: 'CALENDAR', openingPrice: '85.00' },
        standing: 'EARNS_LESS',
        breakEven: { leadsWithoutWaiting: true },
      },
      {
        policy: { openingPrice: '92.00' },
        standing: 'BENCHMARK',
        result: { waitedShare: 0 },
        breakEven: null,
      },
    ]);
    expect(policies[0].breakEven.strategicShare).toBeCloseTo(0.53, 1);
  });

  it.each([
    [[], /policies must have from 1 to 8/],
    [[{ kind: 'FIXED' }, { kind: 'CALENDAR' }], /policies\.1\.calendar/],
  ])('refuses the policies %j', async (policies, message) => {
    const { errors } = await server.request(COMPARE, { input: { market: MARKET, policies, simulation } });
    expect(errors).toMatchObject([
      { message: expect.stringMatching(message), extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  });
});
