import { describe, expect, it } from 'vitest';
import { contextFor, SYSTEM_ACTOR } from '../server/runtime/context.ts';
import { addLadder, addProduct, addScenario, finishedJob, MARKET } from '../testing/fixtures.ts';
import { useTestServer } from '../testing/server.ts';
import { createSchedule, startDueSchedules } from './schedules.ts';

const server = useTestServer();
const FIXED = { policy: { kind: 'FIXED' } };
const ITEMS = 'skipped items { nodes { state message } }';

async function run(input: object, mutation = 'ladderBulkRecompute') {
  const { job } = await server.mutate(mutation, input, 'job { id }');
  return finishedJob(server, job.id, ITEMS);
}
const versions = (scenarioId: string) => server.prisma.ladder.count({ where: { scenarioId } });
const liveLadder = async (sku: string) =>
  (await server.prisma.product.findUniqueOrThrow({ where: { sku } })).liveLadderId;

describe('ladderBulkRecompute', () => {
  it('gives each scenario one version, and lets a bad one fail alone', async () => {
    const good = await addScenario(server, FIXED);
    const sku = await addProduct(server, { unitCost: '10.00' });
    const bad = await addScenario(server, { sku, rules: { minMarginPercent: 20 } });
    await server.mutate('productUpsert', { sku, unitCost: null });

    const job = await run({ scenarioIds: [bad.scenarioId, good.scenarioId, 'unknown', good.scenarioId] });
    expect(job).toMatchObject({ state: 'SUCCEEDED', total: 3, done: 1, failed: 2 });
    expect(job.items.nodes).toEqual([
      { state: 'FAILED', message: expect.stringContaining('minMarginPercent') },
      { state: 'SUCCEEDED', message: null },
      { state: 'FAILED', message: expect.stringContaining('No scenario') },
    ]);
    expect([await versions(good.scenarioId), await versions(bad.scenarioId)]).toEqual([1, 0]);
  });

  it('takes an empty list to mean none, and no list to mean all that are not archived', async () => {
    const { scenarioId } = await addScenario(server, FIXED);
    await server.mutate('scenarioArchive', { scenarioId });
    await addScenario(server, FIXED);
    expect(await run({ scenarioIds: [] })).toMatchObject({ state: 'SUCCEEDED', total: 0 });
    expect((await run({})).total).toBe(await server.prisma.scenario.count({ where: { archivedAt: null } }));
    expect(await versions(scenarioId)).toBe(0);
  });

  it('skips unchanged scenarios only when asked', async () => {
    const [same, edited] = [await addLadder(server, FIXED), await addLadder(server, FIXED)];
    await server.mutate('scenarioUpdate', {
      scenarioId: edited.scenarioId,
      revision: 1,
      market: { ...MARKET, stock: 9 },
    });
    const filter = { skus: [same.sku, edited.sku] };
    expect(await run({ filter, skipUnchanged: true })).toMatchObject({ done: 2, skipped: 1 });
    expect([await versions(same.scenarioId), await versions(edited.scenarioId)]).toEqual([1, 2]);
    expect(await run({ filter })).toMatchObject({ done: 2, skipped: 0 });
  });

  it('starts one job for a repeated key', async () => {
    const { scenarioId } = await addScenario(server, FIXED);
    const input = { scenarioIds: [scenarioId], idempotencyKey: 'nightly' };
    await Promise.all([run(input), run(input)]);
    expect(await versions(scenarioId)).toBe(1);
    const reused = await server.attempt('ladderBulkRecompute', { ...input, publish: true });
    expect(reused.userErrors).toMatchObject([{ code: 'CONFLICT' }]);
  });
});

describe('publishing in bulk', () => {
  it('publishes within the promise, and keeps the ladder that it may not publish', async () => {
    const calendar = [
      { fromDay: 0, price: '200' },
      { fromDay: 5, price: '100' },
    ];
    const robust = await addScenario(server, FIXED);
    const markdown = await addScenario(server, { policy: { kind: 'CALENDAR', calendar } });
    const job = await run({ scenarioIds: [robust.scenarioId, markdown.scenarioId], publish: true });
    expect(job.items.nodes).toEqual([
      { state: 'SUCCEEDED', message: 'Solved version 1. Published.' },
      { state: 'FAILED', message: expect.stringContaining('Solved version 1. Not published') },
    ]);
    expect(await liveLadder(robust.sku)).not.toBeNull();
    expect([await liveLadder(markdown.sku), await versions(markdown.scenarioId)]).toEqual([null, 1]);
  });

  it("lets a filter choose no draft among several, and never replace a product's live scenario", async () => {
    const first = await addLadder(server, FIXED);
    await addLadder(server, { ...FIXED, sku: first.sku });
    const filter = { skus: [first.sku] };
    expect(await run({ filter }, 'ladderBulkPublish')).toMatchObject({ skipped: 2 });
    expect(await liveLadder(first.sku)).toBeNull();
    await run({ scenarioIds: [first.scenarioId] }, 'ladderBulkPublish');
    expect(await run({ filter }, 'ladderBulkPublish')).toMatchObject({ skipped: 2 });
    expect(await liveLadder(first.sku)).toBe(first.ladderId);
    const archive = await server.attempt('scenarioArchive', { scenarioId: first.scenarioId });
    expect(archive.userErrors).toMatchObject([{ code: 'CONFLICT' }]);
  });
});

describe('currentOnly', () => {
  it("takes the scenario edited last, until another of the product's is live", async () => {
    const older = await addLadder(server, FIXED);
    const newer = await addLadder(server, { ...FIXED, sku: older.sku });
    const selection = { filter: { skus: [older.sku] }, currentOnly: true };
    expect(await run(selection, 'ladderBulkPublish')).toMatchObject({ total: 1, skipped: 0 });
    expect(await liveLadder(older.sku)).toBe(newer.ladderId);
    await server.mutate('ladderPublish', { ladderId: older.ladderId });
    await run(selection);
    expect([await versions(older.scenarioId), await versions(newer.scenarioId)]).toEqual([2, 1]);
  });
});

describe('schedules', () => {
  it('starts one job when due, however many workers look, and then waits for the next time', async () => {
    const { scenarioId } = await addScenario(server, FIXED);
    const input = {
      name: 'New year',
      cron: '0 3 1 1 *',
      timeZone: 'Asia/Tokyo',
      recompute: { scenarioIds: [scenarioId] },
    };
    const { schedule } = await server.mutate('recomputeScheduleCreate', input, 'schedule { id nextRunAt }');
    expect(schedule.nextRunAt).toMatch(/-12-31T18:00:00/);

    const then = { ...server.services, now: () => new Date(schedule.nextRunAt) };
    await Promise.all([startDueSchedules(then), startDueSchedules(then)]);
    const [{ lastJob, nextRunAt }] = (
      await server.query('{ recomputeSchedules { nextRunAt lastJob { id } } }')
    ).recomputeSchedules;
    expect(await finishedJob(server, lastJob.id, 'createdBy')).toMatchObject({
      done: 1,
      createdBy: 'Schedule “New year”',
    });
    await startDueSchedules(then);
    expect(await server.prisma.jobItem.count({ where: { subjectId: scenarioId } })).toBe(1);
    expect(new Date(nextRunAt).getUTCFullYear()).toBe(then.now().getUTCFullYear() + 1);

    await server.mutate('recomputeScheduleDelete', { scheduleId: schedule.id });
    expect(await server.query('{ recomputeSchedules { id } }')).toEqual({ recomputeSchedules: [] });
  });

  it.each([
    ['H H(0-5) * * *', '2031-06-01T12:00:00Z'],
    ['30 2 * * *', '2031-10-23T12:00:00Z'],
    ['30 2 * * *', '2031-03-27T12:00:00Z'],
  ])('runs %s once a night from %s on, also when the clocks change', async (cron, from) => {
    const { scenarioId } = await addScenario(server, FIXED);
    const at = (now: Date) => contextFor({ ...server.services, now: () => now }, SYSTEM_ACTOR);
    const recompute = { scenarioIds: [scenarioId], skipUnchanged: true, publish: false };
    let schedule = await createSchedule(at(new Date(from)), {
      name: 'Nightly',
      cron,
      timeZone: 'Europe/Berlin',
      recompute,
    });
    const where = { id: schedule.id };
    for (let night = 0; night < 5; night++) {
      const last = schedule.nextRunAt;
      await startDueSchedules(at(last));
      schedule = await server.prisma.recomputeSchedule.update({ where, data: { lastJobId: null } });
      expect((schedule.nextRunAt.getTime() - last.getTime()) / 3_600_000).toBeOneOf([23, 24, 25]);
    }
    await server.prisma.recomputeSchedule.delete({ where });
  });

  it.each([
    ['cron', { cron: 'nightly' }],
    ['cron', { cron: '0 3 31 2 *' }],
    ['timeZone', { cron: '0 3 * * *', timeZone: 'Mars/Olympus' }],
  ])('names a bad %s', async (field, fields) => {
    const { userErrors } = await server.attempt('recomputeScheduleCreate', { name: 'Bad', ...fields });
    expect(userErrors).toMatchObject([{ code: 'INVALID', field: ['input', field] }]);
  });
});
