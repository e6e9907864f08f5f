import { expect, it } from 'vitest';
import {
  amountOf,
  codesOf,
  customLadder,
  goLive,
  manualClock,
  productOf,
} from '../../selling/testing/shop.ts';
import { addLadder, addProduct, MARKET } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';

const clock = manualClock();
const server = useTestServer({ now: clock.now });

/** On day 10 of 60, publishes the live scenario with these changes. */
async function shortened(changes: (start: string) => object) {
  const startsAt = clock.inDays(0);
  const promisedUntil = clock.inDays(60);
  const season = { startsAt, market: { days: 60 }, product: { listPrice: '50.00' } };
  const { sku, scenarioId } = await goLive(server, season);
  clock.pass(10);
  await server.mutate('scenarioUpdate', { scenarioId, revision: 1, ...changes(startsAt) });
  const { ladder } = await server.mutate('ladderRecompute', { scenarioId }, 'ladder { id }');
  await server.mutate('ladderPublish', { ladderId: ladder.id });
  return { sku, promisedUntil };
}

const close = async (sku: string) => codesOf(await server.attempt('seasonClose', { sku }));

it.each([
  ['cut to 5 days', () => ({ market: { ...MARKET, days: 5 } })],
  ['cut to 12 days', () => ({ market: { ...MARKET, days: 12 } })],
  ['dated back a year', () => ({ startsAt: clock.inDays(-365) })],
])('keeps the promised end of a season that is %s', async (_, changes) => {
  const { sku, promisedUntil } = await shortened(changes);
  clock.pass(3);
  expect((await productOf(server, sku, 'season { phase promisedUntil }')).season).toEqual({
    phase: 'ENDED',
    promisedUntil,
  });
  expect(await close(sku)).toEqual(['NOT_ROBUST']);

  const cheaper = await addLadder(server, {
    sku,
    startsAt: clock.inDays(0),
    policy: customLadder({ 20: '60.00' }),
  });
  expect(codesOf(await server.attempt('ladderPublish', { ladderId: cheaper.ladderId }))).toEqual([
    'NOT_ROBUST',
  ]);
  expect(await amountOf(server, sku)).toBe('100.00');

  clock.pass(47);
  expect(await close(sku)).toEqual([]);
  expect(await amountOf(server, sku)).toBe('50.00');
});

it('keeps the currency of a price that is promised without a ladder', async () => {
  await addProduct(server, { style: 'KNIT' });
  const sku = await addProduct(server, { style: 'KNIT' });
  const season = { style: 'KNIT', startsAt: clock.inDays(0), policy: customLadder({ 40: '200.00' }) };
  const { scenario } = await server.mutate(
    'scenarioCreate',
    { ...season, name: 'Knit', market: { ...MARKET, stock: 40 } },
    'scenario { id }',
  );
  const { ladder } = await server.mutate('ladderRecompute', { scenarioId: scenario.id }, 'ladder { id }');
  await server.mutate('ladderPublish', { ladderId: ladder.id });
  await server.mutate('productUpsert', { sku, style: null });
  const inYen = { sku, currency: 'JPY', listPrice: '15000' };
  expect(codesOf(await server.attempt('productUpsert', inYen))).toEqual(['CONFLICT']);
  expect(await amountOf(server, sku)).toBe('200.00');
});
