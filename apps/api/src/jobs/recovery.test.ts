import { expect, it, onTestFinished, vi } from 'vitest';
import { addProduct, addScenario, finishedJob } from '../testing/fixtures.ts';
import { spawnServer } from '../testing/process.ts';
import { useTestServer } from '../testing/server.ts';
import { orphanedJobsQueue } from './orphaned-jobs.ts';

// This server only takes requests, so each test decides when work happens.
const server = useTestServer({ work: false });
const SLOWLY = { timeout: 100_000, interval: 20 };

async function startJob(count: number) {
  const sku = await addProduct(server);
  const scenarioIds = [];
  while (scenarioIds.length < count)
    scenarioIds.push((await addScenario(server, { sku, policy: { kind: 'FIXED' } })).scenarioId);
  const { job } = await server.mutate('ladderBulkRecompute', { scenarioIds }, 'job { id }');
  const ladders = () =>
    server.prisma.ladder.findMany({ where: { scenario: { product: { sku } } }, select: { version: true } });
  return { jobId: job.id, scenarioIds, ladders };
}

async function startWorker() {
  const worker = await spawnServer({ DATABASE_URL: server.databaseUrl }, ['work']);
  onTestFinished(() => worker.kill());
  return worker;
}

/** Holds a scenario's row, so that the job cannot store its ladder until released. */
async function blockAt(scenarioId: string) {
  const client = await server.services.pool.connect();
  await client.query('BEGIN');
  await client.query('SELECT FROM "Scenario" WHERE id = $1 FOR UPDATE', [scenarioId]);
  return async () => {
    await client.query('ROLLBACK');
    client.release();
  };
}

const reach = (jobId: string, done: number) =>
  vi.waitFor(
    async () => expect(await server.prisma.job.findUnique({ where: { id: jobId } })).toMatchObject({ done }),
    SLOWLY,
  );

it('goes on after kill -9 of its worker, and gives each scenario exactly one version', async () => {
  const { jobId, scenarioIds, ladders } = await startJob(30);
  const release = await blockAt(scenarioIds[10]);
  const doomed = await startWorker();
  await reach(jobId, 29);
  await doomed.kill('SIGKILL');
  await release();

  await startWorker();
  expect(await finishedJob(server, jobId)).toMatchObject({
    state: 'SUCCEEDED',
    total: 30,
    done: 30,
    failed: 0,
  });
  expect(await ladders()).toEqual(Array(30).fill({ version: 1 }));
});

it('stores nothing more once cancelled, not even the item under way', async () => {
  const { jobId, scenarioIds, ladders } = await startJob(6);
  const release = await blockAt(scenarioIds[2]);
  const worker = await startWorker();
  await reach(jobId, 5);
  await server.mutate('jobCancel', { jobId });
  await release();
  await worker.kill();
  expect(await finishedJob(server, jobId)).toMatchObject({ state: 'CANCELLED', done: 5 });
  expect(await ladders()).toHaveLength(5);
});

it('fails a job whose messages are gone, and leaves a waiting one alone', async () => {
  const [lost, waiting] = [await startJob(1), await startJob(1)];
  await server.services.pool.query(`DELETE FROM pgboss.job WHERE data->>'jobId' = $1`, [lost.jobId]);
  await orphanedJobsQueue.handle(server.services, {}, { retryCount: 0, signal: AbortSignal.any([]) });
  expect(await finishedJob(server, lost.jobId)).toMatchObject({
    state: 'FAILED',
    error: expect.stringContaining('interrupted'),
  });
  expect(await server.query(`{ job(id: "${waiting.jobId}") { state } }`)).toEqual({
    job: { state: 'QUEUED' },
  });
});
