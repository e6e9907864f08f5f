import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { finishedJob } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';

const server = useTestServer({ now: () => new Date('2027-01-20T03:00:00Z') });

it('runs the operations of docs/api.md in order', async () => {
  const page = readFileSync(new URL('../../../../../docs/api.md', import.meta.url), 'utf8');
  const [create, recompute, publish, bulk] = [...page.matchAll(/```graphql\n(.*?)```/gs)].map(
    (match) => match[1]!,
  );

  const { scenario } = (await server.query(create!)).scenarioCreate;
  const { ladder } = (await server.query(recompute!, { scenarioId: scenario.id })).ladderRecompute;
  expect(await server.query(publish!, { ladderId: ladder.id })).toEqual({
    ladderPublish: { userErrors: [] },
  });
  expect(await server.query('{ prices(skus: ["COAT-1"]) { amount } }')).toEqual({
    prices: [{ amount: ladder.policy.rungs[0].price }],
  });
  const { job } = (await server.query(bulk!)).ladderBulkRecompute;
  expect(await finishedJob(server, job.id)).toMatchObject({ state: 'SUCCEEDED', total: 1, done: 1 });
});
