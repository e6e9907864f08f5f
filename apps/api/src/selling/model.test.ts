import { createTestDatabase } from '@rungs/db/testing';
import { minorPerMajor, parseAmount } from '@rungs/pricing-core';
import * as fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import type { Client } from '../testing/client.ts';
import { addLadder, addProduct, MARKET } from '../testing/fixtures.ts';
import { type SpawnedServer, spawnServer } from '../testing/process.ts';
import {
  CART,
  codesOf,
  customLadder,
  DAY,
  goLive,
  HOLD,
  keyed,
  manualClock,
  productOf,
  SALE,
} from './testing/shop.ts';
import { amountsOf, planStyle } from './testing/styles.ts';

const SKEW = 2000;
/** Raise it for a soak. promise/any-season.test.ts plays thousands without a server. */
const SEQUENCES = Number(process.env.MODEL_SEQUENCES ?? 6);
const CURRENCIES = ['USD', 'JPY', 'KWD'];
const PLANS = [
  { policy: { kind: 'PACED_LADDER' }, monitoringCost: 5 },
  { policy: { kind: 'RECOMMENDED' }, monitoringCost: 0 },
  { policy: { kind: 'DISCOUNTED', drift: 3 }, monitoringCost: 3 },
  { policy: { kind: 'GUARANTEED' }, monitoringCost: 0 },
  { policy: customLadder({ 20: '100', 15: '120', 5: '200' }), monitoringCost: 0 },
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
  endsAt: number;
}

interface Size {
  sku: string;
  stock: number;
}

/** What a shop would know from the answers it got. */
class Model {
  /** The products that have the price: one, unless they are a style. Each step turns to one of them. */
  sizes: Size[];
  size: Size;
  style: string | null = null;
  /** Products that have left the style, with what was promised when they did. */
  leavers: { sku: string; price: number; until: number }[] = [];
  price = 0;
  holds: { id: string; size: Size; quantity: number; price: number; expiresAt: number }[] = [];
  sales: { id: string; size: Size; left: number }[] = [];
  versions: Version[];
  /** The latest end of any season that was live since the last close. */
  promisedTo: number;
  /** The last step gave a reason. */
  overrode = false;

  constructor(
    sku: string,
    readonly currency: string,
    readonly startsAt: string,
    public live: Version,
  ) {
    this.size = { sku, stock: MARKET.stock };
    this.sizes = [this.size];
    this.versions = [live];
    this.promisedTo = live.endsAt;
  }

  minor(amount: string) {
    return parseAmount(amount, this.currency);
  }

  get sku() {
    return this.size.sku;
  }

  get held() {
    return this.holds.filter(({ size }) => size === this.size).reduce((sum, hold) => sum + hold.quantity, 0);
  }
}

const seasonOf = (size: number, startsAt: string) => {
  const { policy, monitoringCost } = PLANS[size % PLANS.length]!;
  return { startsAt, policy, market: { ...MARKET, days: 30, arrivalsPerDay: 7, monitoringCost } };
};
const termsOf = ({ startsAt, market }: ReturnType<typeof seasonOf>) => ({
  monitoringCost: market.monitoringCost,
  endsAt: Date.parse(startsAt) + market.days * DAY,
});
const pick = <Each>(list: Each[], size: number) => list[size % list.length];
const outOfStockIf = (short: boolean) => (short ? ['OUT_OF_STOCK'] : []);

async function publish(model: Model, server: Client, version: Version) {
  const payload = await server.attempt('ladderPublish', { ladderId: version.ladderId });
  if (payload.userErrors.length === 0)
    Object.assign(model, { live: version, promisedTo: Math.max(model.promisedTo, version.endsAt) });
  else expect(codesOf(payload)).toEqual(['NOT_ROBUST']);
  return codesOf(payload);
}

async function recompute(model: Model, server: Client) {
  const { scenarioId } = model.live;
  const { ladder } = await server.mutate('ladderRecompute', { scenarioId }, 'ladder { id endsAt }');
  const version = { ...model.live, ladderId: ladder.id, endsAt: Date.parse(ladder.endsAt) };
  model.versions.push(version);
  expect(await publish(model, server, version), 'a fresh recompute needs no reason').toEqual([]);
}

const ACTIONS: Record<string, (model: Model, server: Client, size: number) => Promise<unknown>> = {
  async sell(model, server, size) {
    const quantity = 1 + (size % 6);
    const payload = await server.attempt('saleRecord', keyed({ sku: model.sku, quantity }), SALE);
    expect(codesOf(payload)).toEqual(outOfStockIf(quantity > model.size.stock - model.held));
    if (!payload.sale) return;
    expect(model.minor(payload.sale.unitPrice)).toBe(model.price);
    model.size.stock -= quantity;
    model.sales.push({ id: payload.sale.id, size: model.size, left: quantity });
  },
  async hold(model, server, size) {
    const [quantity, seconds] = [1 + (size % 4), size % 2 ? 600 : 86_400];
    const payload = await server.attempt(
      'holdCreate',
      keyed({ lines: [{ sku: model.sku, quantity }], seconds }),
      HOLD,
    );
    expect(codesOf(payload)).toEqual(outOfStockIf(quantity > model.size.stock - model.held));
    const expiresAt = clock.now().getTime() + seconds * 1000;
    if (payload.hold)
      model.holds.push({ id: payload.hold.id, size: model.size, quantity, price: model.price, expiresAt });
  },
  async endHold(model, server, size) {
    const hold = model.holds.shift();
    if (!hold) return;
    model.size = hold.size;
    if (size % 2 || hold.quantity > model.size.stock)
      return server.mutate('holdRelease', { holdId: hold.id });
    const { cart } = await server.mutate('holdCheckout', keyed({ holdId: hold.id }), CART);
    expect(model.minor(cart.sales[0].unitPrice)).toBe(Math.min(hold.price, model.price));
    model.size.stock -= hold.quantity;
  },
  async takeBack(model, server, size) {
    const sale = pick(model.sales, size);
    if (!sale) return;
    model.size = sale.size;
    const payload = await server.attempt('returnRecord', keyed({ saleId: sale.id }));
    expect(codesOf(payload)).toEqual(sale.left > 0 ? [] : ['INVALID']);
    if (sale.left-- > 0) model.size.stock++;
  },
  async restock(model, server, size) {
    await server.mutate('stockAdjust', keyed({ sku: model.sku, delta: 1 + size, reason: 'Delivery' }));
    model.size.stock += 1 + size;
  },
  async count(model, server, size) {
    await server.mutate('productUpsert', { sku: model.sku, stock: size, listPrice: String(size) });
    model.size.stock = size;
  },
  recompute: (model, server) => recompute(model, server),
  async editSeason(model, server, size) {
    const { scenarioId, monitoringCost } = model.live;
    const text = 'query($id: ID!) { scenario(id: $id) { revision } }';
    const { revision } = (await server.query(text, { id: scenarioId })).scenario;
    const market = {
      ...seasonOf(0, model.startsAt).market,
      monitoringCost,
      days: pick([1, 5, 12, 45], size)!,
    };
    await server.mutate('scenarioUpdate', { scenarioId, revision, market });
    await recompute(model, server);
  },
  async close(model, server, size) {
    const { sku } = model;
    if (clock.now().getTime() < model.promisedTo) {
      expect(codesOf(await server.attempt('seasonClose', { sku }))).toEqual(['NOT_ROBUST']);
      if (size % 3 > 0) return;
    }
    await server.mutate('seasonClose', { sku, overrideReason: 'A test' });
    expect(await observe(model, server)).toBe(
      model.minor((await productOf(server, sku, 'listPrice')).listPrice),
    );
    Object.assign(model, { promisedTo: 0, overrode: true });
    expect(await publish(model, server, pick(model.versions, size)!), 'nothing is promised').toEqual([]);
  },
  async changeCurrency(model, server) {
    const inEuros = { sku: model.sku, currency: 'EUR', listPrice: '1' };
    expect(codesOf(await server.attempt('productUpsert', inEuros))).toEqual(['CONFLICT']);
  },
  async join(model, server, stock) {
    const { style, currency } = model;
    if (!style) return;
    const { listPrice } = await productOf(server, model.sku, 'listPrice');
    const sku = await addProduct(server, { currency, listPrice, stock });
    await server.mutate('productUpsert', { sku, style });
    model.sizes.push((model.size = { sku, stock }));
  },
  async leave(model, server) {
    const { size, sku, price, promisedTo: until } = model;
    if (model.sizes.length === 1) return;
    await server.mutate('productUpsert', { sku, style: null, listPrice: '1' });
    model.leavers.push({ sku, price, until });
    model.sizes = model.sizes.filter((each) => each !== size);
    model.holds = model.holds.filter((hold) => hold.size !== size);
    model.sales = model.sales.filter((sale) => sale.size !== size);
    model.size = model.sizes[0]!;
  },
  rollBack: (model, server, size) => publish(model, server, pick(model.versions, size)!),
  async switchScenario(model, server, size) {
    const season = seasonOf(size, model.startsAt);
    const added = await (model.style
      ? planStyle(server, model.style, season)
      : addLadder(server, { sku: model.sku, ...season }));
    const version = { ...added, ...termsOf(season) };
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
    stock: model.size.stock,
    ledger: model.size.stock,
    heldStock: model.held,
  });
  expect(postedPrice.history.nodes).toEqual([{ amount: postedPrice.amount }]);
  return model.minor(postedPrice.amount);
}

async function expectOnePrice(model: Model, server: Client) {
  const pricesOf = async (products: { sku: string }[]) =>
    (
      await amountsOf(
        server,
        products.map(({ sku }) => sku),
      )
    ).map((amount) => model.minor(amount));
  // The other process may hear of a change a moment later, but never of half of it.
  const reads: number[][] = [];
  const read = async () => reads[reads.push(await pricesOf(model.sizes)) - 1]![0];
  await expect.poll(read, { timeout: 20_000 }).toBe(model.price);
  expect(reads.filter((prices) => new Set(prices).size > 1)).toEqual([]);
  for (const { sku, price, until } of model.leavers) {
    const promised = clock.now().getTime() < until;
    await expect
      .poll(async () => (await pricesOf([{ sku }]))[0], { timeout: 20_000 })
      .toBe(promised ? price : model.minor('1'));
  }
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

it(
  'keeps the promise and the ledger through random selling, alone and by style, on two processes whose clocks differ',
  async () => {
    let run = 0;
    const property = fc.asyncProperty(fc.noBias(steps), async (plan) => {
      const currency = pick(CURRENCIES, run)!;
      const season = seasonOf(run++, clock.inDays(-0.1));
      const { sku, ...first } = await goLive(servers[0]!, {
        ...season,
        product: { currency, listPrice: '150' },
      });
      const model = new Model(sku, currency, season.startsAt, { ...first, ...termsOf(season) });
      if (run % 2 === 0) {
        model.style = `STYLE-${sku}`;
        await servers[0]!.mutate('productUpsert', { sku, style: model.style });
        for (const stock of [3, 8]) await ACTIONS.join!(model, servers[0]!, stock);
      }
      for (const { days, side, action, size } of plan) {
        model.size = pick(model.sizes, size)!;
        const server = servers[side]!;
        await pass(days);
        model.holds = model.holds.filter(({ expiresAt }) => expiresAt > clock.now().getTime());
        const allowed = model.live.monitoringCost * minorPerMajor(currency) * (days + SKEW / DAY);
        const before = await observe(model, server);
        expect(model.price - before).toBeLessThan(allowed + 1);
        model.price = before;

        model.overrode = false;
        await ACTIONS[action]!(model, server, size);
        model.price = await observe(model, server);
        if (!model.overrode) expect(model.price).toBeGreaterThanOrEqual(before);
        await expectOnePrice(model, server);
      }
    });
    await fc.assert(property, { seed: 2015, numRuns: SEQUENCES, endOnFailure: true });
  },
  SEQUENCES * 40_000,
);
