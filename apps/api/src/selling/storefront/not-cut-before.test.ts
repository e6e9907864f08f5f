import { expect, it } from 'vitest';
import { startTestServer, useTestServer } from '../../testing/server.ts';
import { calendar, goLive, manualClock, postedPrice } from '../testing/shop.ts';

const clock = manualClock();
const server = useTestServer({ now: clock.now, env: { RUNGS_SHOW_PROMISE: 'true' } });

async function dateFor(season: object) {
  const { sku } = await goLive(server, { startsAt: clock.inDays(-1), ...season });
  return (await postedPrice(server, sku, 'notCutBefore')).notCutBefore;
}

it("shows the season's end, but only for a price that cannot fall before it", async () => {
  expect(await dateFor({})).toBe(clock.inDays(9));
  expect(await dateFor({ startsAt: clock.inDays(1) })).toBeNull();
  expect(await dateFor({ policy: { kind: 'PACED_LADDER' }, market: { monitoringCost: 1 } })).toBeNull();
  expect(
    await dateFor({ policy: calendar([0, '150.00'], [5, '90.00']), overrideReason: 'A sale' }),
  ).toBeNull();
});

it('shows nothing unless the shop has opted in', async () => {
  const { sku } = await goLive(server, { startsAt: clock.inDays(-1) });
  const quiet = await startTestServer({
    now: clock.now,
    work: false,
    env: { DATABASE_URL: server.databaseUrl },
  });
  expect(await postedPrice(quiet, sku, 'notCutBefore').finally(quiet.stop)).toEqual({ notCutBefore: null });
});
