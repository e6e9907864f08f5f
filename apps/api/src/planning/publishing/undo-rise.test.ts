import { expect, it } from 'vitest';
import { amountOf, codesOf, goLive, manualClock, productOf } from '../../selling/testing/shop.ts';
import { useTestServer } from '../../testing/server.ts';

const clock = manualClock();
const server = useTestServer({ now: clock.now });

it('undoes the rise of a mistyped count, also after a recompute has built on it', async () => {
  const season = { startsAt: clock.inDays(0), policy: { kind: 'RECOMMENDED' } };
  const { sku, scenarioId } = await goLive(server, season);
  const recompute = async (options = {}) =>
    (await server.mutate('ladderRecompute', { scenarioId, ...options }, 'ladder { id }')).ladder.id;
  const right = await amountOf(server, sku);

  await server.mutate('productUpsert', { sku, stock: 2 });
  await server.mutate('productUpsert', { sku, stock: 20 });
  await server.mutate('ladderPublish', { ladderId: await recompute() });
  expect(Number(await amountOf(server, sku))).toBeGreaterThan(1.5 * Number(right));

  const ladderId = await recompute({ ignorePostedPrice: true });
  expect(codesOf(await server.attempt('ladderPublish', { ladderId }))).toEqual(['NOT_ROBUST']);
  await server.mutate('ladderPublish', { ladderId, overrideReason: 'Counted 2 for 20' });
  expect(await amountOf(server, sku)).toBe(right);
});

it('shows beforehand what a count would post, and stores nothing', async () => {
  const { sku } = await goLive(server, { startsAt: clock.inDays(0) });
  const preview = async (args: string) =>
    (await productOf(server, sku, `editPreview(${args}) { priceBefore priceAfter stays }`)).editPreview;
  expect(await preview('stock: 2')).toEqual({ priceBefore: '100.00', priceAfter: '200.00', stays: true });
  expect(await preview('stock: 30, listPrice: "10"')).toBeNull();
  expect(await amountOf(server, sku)).toBe('100.00');
});
