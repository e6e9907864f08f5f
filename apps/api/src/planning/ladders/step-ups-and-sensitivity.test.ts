import { describe, expect, it } from 'vitest';
import { useTestServer } from '../../testing/server.ts';

const server = useTestServer();
const market = { stock: 20, days: 10, arrivalsPerDay: 20, curve: { exponential: { mean: 100 } } };
const evaluate = (kind: string, fields: string) =>
  server.request(`query($input: EvaluateInput!) { evaluate(input: $input) { ${fields} } }`, {
    input: { market, policy: { kind } },
  });

describe('Policy.stepUpLines', () => {
  it('agrees with the rungs', async () => {
    const fields = 'stepUpLines(count: 3) { price points { day stock } } rungs(day: 5) { fromStock price }';
    const { stepUpLines, rungs } = (await evaluate('PACED_LADDER', fields)).data.evaluate;
    expect(stepUpLines).toHaveLength(3);
    for (const { price, points } of stepUpLines) {
      const reached = rungs.find((rung: any) => Number(rung.price) >= Number(price));
      expect(points).toContainEqual({ day: 5, stock: reached.fromStock });
    }
  });

  it('is empty for a fixed price', async () => {
    expect((await evaluate('FIXED', 'stepUpLines { price }')).data.evaluate.stepUpLines).toEqual([]);
  });
});

describe('Policy.sensitivity', () => {
  it('gives revenue and regret for each error', async () => {
    const point = '{ error expectedRevenue bestRevenue regret regretShare }';
    const fields = `projection { expectedRevenue } sensitivity(errors: [-0.5, 0]) { traffic ${point} willingnessToPay ${point} }`;
    const { projection, sensitivity } = (await evaluate('RECOMMENDED', fields)).data.evaluate;
    for (const [low, right] of [sensitivity.traffic, sensitivity.willingnessToPay]) {
      expect(right).toMatchObject({
        error: 0,
        expectedRevenue: expect.closeTo(projection.expectedRevenue, 6),
      });
      expect(right.regret).toBeCloseTo(0, 6);
      expect(low.regret).toBeCloseTo(low.bestRevenue - low.expectedRevenue, 6);
      expect(low.regretShare).toBeGreaterThan(0.1);
    }
  });
});

it.each([
  ['errors', 'sensitivity(errors: [0.6]) { traffic { regret } }'],
  ['errors', `sensitivity(errors: [${Array(22).fill(0)}]) { traffic { regret } }`],
  ['count', 'stepUpLines(count: 0) { price }'],
])('refuses bad %s', async (name, fields) => {
  const { errors } = await evaluate('PACED_LADDER', fields);
  expect(errors).toMatchObject([
    { message: expect.stringContaining(name), extensions: { code: 'BAD_USER_INPUT' } },
  ]);
});
