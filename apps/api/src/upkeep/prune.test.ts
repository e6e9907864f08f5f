import { expect, it } from 'vitest';
import { goLive, hold, keyed, manualClock, sell } from '../selling/testing/shop.ts';
import { finishedJob } from '../testing/fixtures.ts';
import { useTestServer } from '../testing/server.ts';
import { prune } from './prune.ts';

const clock = manualClock();
const server = useTestServer({ now: clock.now });
const run = () => prune(server.services, new AbortController().signal);

it('prunes nothing until told to, and then only what is old and unused', async () => {
  const { prisma } = server;
  const { sku, scenarioId } = await goLive(server, { startsAt: clock.inDays(0), market: { days: 100 } });
  const recompute = async (idempotencyKey: string) =>
    (await server.mutate('ladderRecompute', { scenarioId, idempotencyKey }, 'ladder { id version }')).ladder;
  const versions = async () =>
    (await prisma.ladder.findMany({ orderBy: { version: 'asc' } })).map((l) => l.version);
  const money = () =>
    Promise.all(
      [prisma.sale, prisma.stockMovement, prisma.publication].map((table: any) => table.findMany()),
    );

  await recompute('unused');
  await server.mutate('simulationRun', {
    ladderId: (await recompute('simulated')).id,
    simulation: { runs: 2, seed: 1 },
  });
  const { job } = await server.mutate('ladderBulkRecompute', { scenarioIds: [scenarioId] }, 'job { id }');
  await finishedJob(server, job.id);
  await sell(server, sku);
  const [paid, unpaid] = [await hold(server, sku, 1), await hold(server, sku, 1)];
  await server.mutate('holdCheckout', keyed({ holdId: paid.id }));
  await server.mutate('holdRelease', { holdId: unpaid.id });
  clock.pass(31);
  const [before, entries] = [await money(), await prisma.auditEntry.count()];

  await run();
  expect([await versions(), await prisma.job.count(), await prisma.holdLine.count()]).toEqual([
    [1, 2, 3, 4],
    1,
    2,
  ]);

  await server.mutate('shopUpdate', { keepLaddersDays: 30, keepLogsDays: 30 });
  await run();
  expect(await versions(), 'the published, the simulated and the latest').toEqual([1, 3, 4]);
  expect(await prisma.job.count()).toBe(0);
  expect(await prisma.holdLine.findMany()).toMatchObject([{ holdId: paid.id }]);
  expect(await prisma.auditEntry.count()).toBe(entries + 1);
  expect(await prisma.idempotencyKey.count({ where: { operation: 'saleRecord' } })).toBe(1);

  expect(await recompute('unused')).toMatchObject({ version: 5 });
  await recompute('newer');
  await server.mutate('shopUpdate', { keepAuditDays: 30 });
  await run();
  expect(await versions(), 'the young one stays').toEqual([1, 3, 5, 6]);
  expect(await prisma.auditEntry.count()).toBe(4);
  await expect(server.services.pool.query('DELETE FROM "AuditEntry"')).rejects.toMatchObject({
    code: '23001',
  });
  expect(await money()).toEqual(before);
});

it('sets the time zone, leaves the other settings, and refuses what cannot be used', async () => {
  const update = (input: object) =>
    server.attempt('shopUpdate', input, 'shop { timeZone closeSeasonsAtEnd }');
  await update({ closeSeasonsAtEnd: true });
  expect((await update({ timeZone: 'europe/berlin' })).shop).toEqual({
    timeZone: 'Europe/Berlin',
    closeSeasonsAtEnd: true,
  });
  for (const input of [{ timeZone: '+02:00' }, { timeZone: 'Mars/Olympus' }, { keepLogsDays: 0 }]) {
    expect((await update(input)).userErrors).toMatchObject([{ field: ['input', ...Object.keys(input)] }]);
  }
  expect((await update({ timeZone: null, closeSeasonsAtEnd: false })).shop.timeZone).toBe('UTC');
});
