import { createTestDatabase } from '@rungs/db/testing';
import * as fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import type { Client } from '../testing/client.ts';
import { addLadder, MARKET } from '../testing/fixtures.ts';
import { type SpawnedServer, spawnServer } from '../testing/process.ts';
import {
  amountOf,
  CART,
  cents,
  codesOf,
  DAY,
  goLive,
  HOLD,
  keyed,
  manualClock,
  productOf,
  RISING,
  SALE,
} from './testing/shop.ts';

const SKEW = 2000;
const PLANS = [
  { policy: { kind: 'PACED_LADDER' }, monitoringCost: 5 },
  { policy: { kind: 'RECOMMENDED' }, monitoringCost: 0 },
  { policy: { kind: 'DISCOUNTED', drift: 3 }, monitoringCost: 3 },
  { policy: { kind: 'GUARANTEED' }, monitoringCost: 0 },
  { policy: RISING, monitoringCost: 0 },
];

const clock = manualClock();
let servers: SpawnedServer[];

async function pass(days: number) {
  clock.pass(days);
  await Promise.all(servers.map((server, side) => server.setClock(clock.now().getTime() - side * SKEW)));
}

beforeAll(async () => {
  const database = await createTestDatabase();
  servers = await Promise.all([0, 1].map(() => spawnServer({ DATABASE_URL: database.url })));
  await pass(0);
  return async () => {
    await Promise.all(servers.map((server) => server.kill()));
    await database.drop();
  };
});

interface Version {
  ladderId: string;
  scenarioId: string;
  monitoringCost: number;
}

/** What a shop would know from the answers it got. */
class Model {
  stock = MARKET.stock;
  price = 0;
  holds: { id: string; quantity: number; price: number; expiresAt: number }[] = [];
  sales: { id: string; left: number }[] = [];
  versions: Version[];

  constructor(
    readonly sku: string,
    readonly startsAt: string,
    public live: Version,
  ) {
    this.versions = [live];
  }

  get held() {
    return this.holds.reduce((sum, hold) => sum + hold.quantity, 0);
  }
}

const seasonOf = (size: number, startsAt: string) => {
  const { policy, monitoringCost } = PLANS[size % PLANS.length]!;
  return { startsAt, policy, market: { ...MARKET, days: 30, arrivalsPerDay: 7, monitoringCost } };
};
const pick = <Each>(list: Each[], size: number) => list[size % list.length];
const outOfStockIf = (short: boolean) => (short ? ['OUT_OF_STOCK'] : []);

async function publish(model: Model, server: Client, version: Version) {
  const payload = await server.attempt('ladderPublish', { ladderId: version.ladderId });
  if (payload.userErrors.length === 0) model.live = version;
  else expect(codesOf(payload)).toEqual(['NOT_ROBUST']);
  return codesOf(payload);
}

const ACTIONS: Record<string, (model: Model, server: Client, size: number) => Promise<unknown>> = {
  async sell(model, server, size) {
    const quantity = 1 + (size % 6);
    const payload = await server.attempt('saleRecord', keyed({ sku: model.sku, quantity }), SALE);
    expect(codesOf(payload)).toEqual(outOfStockIf(quantity > model.stock - model.held));
    if (!payload.sale) return;
    expect(cents(payload.sale.unitPrice)).toBe(model.price);
    model.stock -= quantity;
    model.sales.push({ id: payload.sale.id, left: quantity });
  },
  async hold(model, server, size) {
    const [quantity, seconds] = [1 + (size % 4), size % 2 ? 600 : 86_400];
    const payload = await server.attempt(
      'holdCreate',
      keyed({ lines: [{ sku: model.sku, quantity }], seconds }),
      HOLD,
    );
    expect(codesOf(payload)).toEqual(outOfStockIf(quantity > model.stock - model.held));
    const expiresAt = clock.now().getTime() + seconds * 1000;
    if (payload.hold) model.holds.push({ id: payload.hold.id, quantity, price: model.price, expiresAt });
  },
  async endHold(model, server, size) {
    const hold = model.holds.shift();
    if (!hold) return;
    if (size % 2 || hold.quantity > model.stock) return server.mutate('holdRelease', { holdId: hold.id });
    const { cart } = await server.mutate('holdCheckout', keyed({ holdId: hold.id }), CART);
    expect(cents(cart.sales[0].unitPrice)).toBe(Math.min(hold.price, model.price));
    model.stock -= hold.quantity;
  },
  async takeBack(model, server, size) {
    const sale = pick(model.sales, size);
    if (!sale) return;
    const payload = await server.attempt('returnRecord', keyed({ saleId: sale.id }));
    expect(codesOf(payload)).toEqual(sale.left > 0 ? [] : ['INVALID']);
    if (sale.left-- > 0) model.stock++;
  },
  async restock(model, server, size) {
    await server.mutate('stockAdjust', keyed({ sku: model.sku, delta: 1 + size, reason: 'Delivery' }));
    model.stock += 1 + size;
  },
  async count(model, server, size) {
    await server.mutate('productUpsert', { sku: model.sku, stock: size, listPrice: String(size) });
    model.stock = size;
  },
  async recompute(model, server) {
    const { ladder } = await server.mutate(
      'ladderRecompute',
      { scenarioId: model.live.scenarioId },
      'ladder { id }',
    );
    const version = { ...model.live, ladderId: ladder.id };
    model.versions.push(version);
    expect(await publish(model, server, version), 'a fresh recompute needs no reason').toEqual([]);
  },
  rollBack: (model, server, size) => publish(model, server, pick(model.versions, size)!),
  async switchScenario(model, server, size) {
    const season = seasonOf(size, model.startsAt);
    const added = await addLadder(server, { sku: model.sku, ...season });
    const version = { ...added, monitoringCost: season.market.monitoringCost };
    model.versions.push(version);
    await publish(model, server, version);
  },
};

const FACTS = `stock heldStock stockMovements(first: 250) { nodes { delta } }
  postedPrice { amount history(first: 1) { nodes { amount } } }`;

async function observe(model: Model, server: Client) {
  const { stock, heldStock, stockMovements, postedPrice } = await productOf(server, model.sku, FACTS);
  const ledger = stockMovements.nodes.reduce((sum, { delta }) => sum + delta, 0);
  expect({ stock, ledger, heldStock }).toEqual({
    stock: model.stock,
    ledger: model.stock,
    heldStock: model.held,
  });
  expect(postedPrice.history.nodes).toEqual([{ amount: postedPrice.amount }]);
  return cents(postedPrice.amount);
}

const steps = fc.array(
  fc.record({
    // No number of these comes within the clocks' difference of a hold's end.
    days: fc.constantFrom(0, 0, 0.37, 1.48),
    side: fc.nat(1),
    action: fc.constantFrom('sell', 'sell', ...Object.keys(ACTIONS)),
    size: fc.integer({ min: 0, max: 24 }),
  }),
  { minLength: 25, maxLength: 25 },
);

it('keeps the promise and the ledger through random selling on two processes whose clocks differ', async () => {
  let run = 0;
  const property = fc.asyncProperty(fc.noBias(steps), async (plan) => {
    const season = seasonOf(run++, clock.inDays(-0.1));
    const { sku, ...first } = await goLive(servers[0]!, season);
    const model = new Model(sku, season.startsAt, { ...first, monitoringCost: season.market.monitoringCost });
    for (const { days, side, action, size } of plan) {
      const server = servers[side]!;
      await pass(days);
      model.holds = model.holds.filter(({ expiresAt }) => expiresAt > clock.now().getTime());
      const allowed = model.live.monitoringCost * 100 * (days + SKEW / DAY);
      const before = await observe(model, server);
      expect(model.price - before).toBeLessThan(allowed + 1);
      model.price = before;

      await ACTIONS[action]!(model, server, size);
      model.price = await observe(model, server);
      expect(model.price).toBeGreaterThanOrEqual(before);
      await expect
        .poll(async () => cents(await amountOf(server, sku)), { timeout: 20_000 })
        .toBe(model.price);
    }
  });
  await fc.assert(property, { seed: 2015, numRuns: PLANS.length, endOnFailure: true });
});
