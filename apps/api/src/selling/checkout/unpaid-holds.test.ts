import { describe, expect, it } from 'vitest';
import { useTestServer } from '../../testing/server.ts';
import {
  amountOf,
  CART,
  cents,
  codesOf,
  goLive,
  hold,
  keyed,
  manualClock,
  productOf,
  sell,
} from '../testing/shop.ts';

const clock = manualClock();
const server = useTestServer({ now: clock.now });
const MINUTE = 1 / 1440;

const hundredUnits = () =>
  goLive(server, {
    startsAt: clock.inDays(0),
    policy: { kind: 'RECOMMENDED' },
    product: { stock: 100 },
    market: { stock: 100, days: 60, arrivalsPerDay: 23, curve: { exponential: { mean: 40 } } },
  });

async function expectedRevenue(scenarioId: string): Promise<number> {
  const { ladder } = await server.mutate('ladderRecompute', { scenarioId }, 'ladder { expectedRevenue }');
  return ladder.expectedRevenue;
}

describe('unpaid holds', () => {
  it.each([
    ['one of 99 units', [99]],
    ['33 small ones at once', Array(33).fill(3)],
  ])('cost the season under 2%: %s, twice over', async (_, quantities) => {
    const { sku, scenarioId } = await hundredUnits();
    const [opening, planned] = [cents(await amountOf(server, sku)), await expectedRevenue(scenarioId)];
    for (let round = 0; round < 2; round++) {
      for (const quantity of quantities) await hold(server, sku, quantity, 60);
      clock.pass(MINUTE);
    }
    expect(cents(await amountOf(server, sku))).toBeLessThan(1.03 * opening);
    expect(await expectedRevenue(scenarioId)).toBeGreaterThan(0.98 * planned);
  });

  it('move the price in full once they are paid', async () => {
    const [held, sold] = [await hundredUnits(), await hundredUnits()];
    await server.mutate('holdCheckout', keyed({ holdId: (await hold(server, held.sku, 60)).id }));
    await sell(server, sold.sku, 60);
    expect(await amountOf(server, held.sku)).toBe(await amountOf(server, sold.sku));
  });

  it('leave no trace in a ladder that is published meanwhile', async () => {
    const { sku, scenarioId } = await hundredUnits();
    await hold(server, sku, 99);
    const before = await amountOf(server, sku);
    const { ladder } = await server.mutate('ladderRecompute', { scenarioId }, 'ladder { id }');
    await server.mutate('ladderPublish', { ladderId: ladder.id });
    expect(cents(await amountOf(server, sku))).toBeLessThan(1.01 * cents(before));
  });
});

describe('holdExtend', () => {
  const extend = (holdId: string, seconds: number) =>
    server.attempt('holdExtend', { holdId, seconds }, 'hold { expiresAt }');

  it('keeps units and price past the first end, and never shortens', async () => {
    const { sku } = await goLive(server, { startsAt: clock.inDays(0) });
    const { id } = await hold(server, sku, 2, 600);
    await sell(server, sku, 6);
    clock.pass(9 * MINUTE);
    const expiresAt = clock.inDays(10 * MINUTE);
    expect((await extend(id, 600)).hold).toEqual({ expiresAt });
    expect((await extend(id, 1)).hold).toEqual({ expiresAt });
    clock.pass(9 * MINUTE);
    expect(await productOf(server, sku, 'heldStock')).toEqual({ heldStock: 2 });
    expect((await server.mutate('holdCheckout', keyed({ holdId: id }), CART)).cart.total).toBe('200.00');
  });

  it('refuses to go past a day, or to revive a hold', async () => {
    const { sku } = await goLive(server, { startsAt: clock.inDays(0) });
    const { id } = await hold(server, sku, 2, 600);
    clock.pass(MINUTE);
    expect((await extend(id, 86_400)).userErrors[0].message).toContain('at most 86340');
    clock.pass(9 * MINUTE);
    expect(codesOf(await extend(id, 600))).toEqual(['CONFLICT']);
  });
});
