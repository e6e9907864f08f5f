import { describe, expect, it } from 'vitest';
import { adjust, calendar, goLive, keyed, manualClock, productOf, sell } from '../../selling/testing/shop.ts';
import { addProduct } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';
import { outlookQueue } from './renew-outlooks.ts';

const clock = manualClock();
const server = useTestServer({ now: clock.now, work: false });

const DOUBT = { traffic: 0.5 };
/** At 100 the market expects 20 / e sales a day. */
const A_DAY = 20 / Math.E;
const ONE_PRICE = calendar([0, '100.00']);
const MARKET = {
  stock: 100,
  days: 10,
  arrivalsPerDay: 20,
  curve: { exponential: { mean: 100 } },
  uncertainty: DOUBT,
};

const live = ({ market = {}, ...fields }: any = {}) =>
  goLive(server, {
    startsAt: clock.inDays(0),
    product: { stock: market.stock ?? 100 },
    policy: ONE_PRICE,
    market: { ...MARKET, ...market },
    ...fields,
  });
const seasonOf = async (sku: string, selection: string) =>
  (await productOf(server, sku, `season { ${selection} }`)).season;
const indexOf = async (sku: string) => (await seasonOf(sku, 'demandIndex { estimate }')).demandIndex.estimate;

/** The mean of the prior times θⁿ exp(−θ E). */
function expectedIndex(units: number, expected: number) {
  const variance = Math.log1p(DOUBT.traffic ** 2);
  let [mass, moment] = [0, 0];
  for (let x = -5; x < 5; x += 0.002) {
    const weight = Math.exp(
      -((x + variance / 2) ** 2) / (2 * variance) + units * x - expected * Math.expm1(x),
    );
    [mass, moment] = [mass + weight, moment + weight * Math.exp(x)];
  }
  return expect.closeTo(moment / mass, 2);
}

async function importSales(rows: string[]) {
  const body = ['date,sku,price,quantity', ...rows].join('\n');
  const { id } = await (await server.fetch('/uploads', { method: 'POST', body })).json();
  await server.mutate('salesImport', { uploadId: id });
}
const dateIn = (days: number) => clock.inDays(days).slice(0, 10);

async function recompute(scenarioId: string, fields = {}) {
  const selection = 'ladder { id expectedRevenue policy { openingPrice } }';
  return (await server.mutate('ladderRecompute', { scenarioId, ...fields }, selection)).ladder;
}

describe('the demand index', () => {
  it('is null without doubt, 1 at the start, and falls while nothing sells', async () => {
    const sure = await live({ market: { uncertainty: null } });
    expect(await seasonOf(sure.sku, 'demandIndex { estimate }')).toEqual({ demandIndex: null });
    const { sku } = await live();
    expect(await indexOf(sku)).toBe(1);
    clock.pass(1);
    expect(await indexOf(sku)).toEqual(expectedIndex(0, A_DAY));
  });

  it('counts each price for as long as it was posted, and no time out of stock', async () => {
    const { sku } = await live({ policy: calendar([0, '100.00'], [2, '200.00']) });
    clock.pass(1);
    await server.mutate('returnRecord', keyed({ saleId: (await sell(server, sku, 20)).id, quantity: 5 }));
    clock.pass(2);
    await adjust(server, sku, -85);
    clock.pass(3);
    await adjust(server, sku, 50);
    clock.pass(1);
    await sell(server, sku, 12);
    expect(await indexOf(sku)).toEqual(expectedIndex(32, 2 * A_DAY + (2 * A_DAY) / Math.E));
  });

  it('takes no silence from before the ladder was published', async () => {
    const { sku } = await live({ startsAt: clock.inDays(-4) });
    await sell(server, sku, 2);
    clock.pass(1);
    expect(await indexOf(sku)).toEqual(expectedIndex(2, A_DAY));
  });

  it('counts a sale once, whether it was recorded, ordered elsewhere or imported too', async () => {
    const { sku } = await live();
    clock.pass(0.5);
    await sell(server, sku, 10);
    clock.pass(1);
    const order = { source: 'shop', externalId: sku, placedAt: clock.inDays(0), updatedAt: clock.inDays(0) };
    await server.mutate('orderRecord', { ...order, lines: [{ sku, quantity: 6, unitPrice: '90.00' }] });
    clock.pass(0.5);
    expect(await indexOf(sku)).toEqual(expectedIndex(16, 2 * A_DAY));

    await importSales([
      `${dateIn(-2)},${sku},100,10`,
      `${dateIn(-2)},${sku},100,4`,
      `${dateIn(-1)},${sku},90,6`,
    ]);
    expect(await indexOf(sku)).toEqual(expectedIndex(20, 2 * A_DAY));
    const { progress, ...totals } = await seasonOf(sku, 'unitsSold revenue progress { day unitsSold }');
    expect(totals).toEqual({ unitsSold: 20, revenue: '1940.00' });
    expect(progress.find(({ day }) => day === 2).unitsSold).toBe(20);
  });

  it('takes the price that a connected shop asked while it was only watched', async () => {
    const rounds = {
      pollSeconds: 60,
      writeSeconds: 60,
      sweepSeconds: 60,
      createdAt: clock.now(),
      nextPollAt: clock.now(),
    };
    const terms = { currency: 'USD', decimals: 2, taxIncluded: true, writePrices: false };
    const shop = { name: 'Shop', platform: 'vendure', address: 'https://shop.example', source: 'watched' };
    const { sku } = await live();
    clock.pass(1);
    const order = {
      source: 'watched',
      externalId: sku,
      placedAt: clock.inDays(0),
      updatedAt: clock.inDays(0),
    };
    await server.mutate('orderRecord', { ...order, lines: [{ sku, quantity: 6, unitPrice: '200.00' }] });
    await server.prisma.connection.create({ data: { ...shop, ...rounds, ...terms, credentials: 'unused' } });
    clock.pass(1);
    expect(await indexOf(sku)).toEqual(expectedIndex(6, (2 * A_DAY) / Math.E));
  });

  it('for a shop that reports by file, reaches back before Rungs and stops where the file does', async () => {
    const { sku } = await live({ startsAt: clock.inDays(-3) });
    await importSales([-3, -2, -1].map((day) => `${dateIn(day)},${sku},200,5`));
    clock.pass(2);
    expect(await indexOf(sku)).toEqual(expectedIndex(15, (3 * A_DAY) / Math.E));
  });

  it("pools a style's sizes, and leaves out the shoppers whose size is gone", async () => {
    const style = { style: 'COAT', listPrice: '100.00' };
    const small = await addProduct(server, { ...style, stock: 5 });
    const large = await addProduct(server, { ...style, stock: 95 });
    const sizes = [
      { stock: 5, share: 3 },
      { stock: 95, share: 1 },
    ];
    const plan = {
      style: 'COAT',
      name: 'Coat',
      startsAt: clock.inDays(0),
      market: { ...MARKET, sizes },
      policy: ONE_PRICE,
    };
    const { scenario } = await server.mutate('scenarioCreate', plan, 'scenario { id }');
    await server.mutate('ladderPublish', { ladderId: (await recompute(scenario.id)).id });
    clock.pass(1);
    await sell(server, small, 5);
    clock.pass(4);
    await sell(server, large, 9);
    expect(await indexOf(large)).toEqual(expectedIndex(14, A_DAY + A_DAY));
    const { unitsSold, outlook } = await seasonOf(small, 'unitsSold outlook { unitsLeft }');
    expect(unitsSold).toBe(14);
    expect(86 - outlook.unitsLeft).toBeCloseTo(((await indexOf(small)) * 5 * A_DAY) / 4, 0);
  });
});

describe('the rest of the season', () => {
  it('is drawn from the belief, net of the refunds still to come, and stored for reports', async () => {
    const market = { stock: 1000, returns: { share: 0.25, days: 3 } };
    const { sku } = await live({ market });
    clock.pass(2);
    await sell(server, sku, 30);
    await outlookQueue.handle(server.services, {}, { retryCount: 0, signal: new AbortController().signal });
    const { id } = await productOf(server, sku, 'id');
    const stored = await server.services.prisma.seasonOutlook.findUnique({ where: { productId: id } });

    const { outlook } = await seasonOf(
      sku,
      'outlook { revenue { mean low high } path { day unitsSold { mean } } }',
    );
    const expected = 0.75 * 100 * (30 + (await indexOf(sku)) * 8 * A_DAY);
    expect(Math.abs(outlook.revenue.mean / expected - 1)).toBeLessThan(0.015);
    expect(outlook.path[0]).toEqual({ day: 2, unitsSold: { mean: 30 } });
    expect(stored).toMatchObject({ revenue: outlook.revenue.mean });
  });

  it('is planned from the belief, the same however often it is recomputed', async () => {
    const plan = { policy: { kind: 'FIXED' }, market: { stock: 60 } };
    const [learning, sure] = [
      await live(plan),
      await live({ ...plan, market: { stock: 60, uncertainty: null } }),
    ];
    clock.pass(2);
    for (const { sku } of [learning, sure]) await sell(server, sku, 30);
    const index = await indexOf(learning.sku);
    const first = await recompute(learning.scenarioId);
    expect(Number(first.policy.openingPrice)).toBeGreaterThan(
      1.2 * Number((await recompute(sure.scenarioId)).policy.openingPrice),
    );
    await server.mutate('ladderPublish', { ladderId: first.id });
    expect(await indexOf(learning.sku)).toBe(index);
    expect((await recompute(learning.scenarioId)).expectedRevenue / first.expectedRevenue).toBeCloseTo(1, 2);
  });

  it('offers a cut for a slow seller only, and changes no price', async () => {
    const plan = { policy: { kind: 'RECOMMENDED' }, market: { stock: 30 } };
    const [slow, quick] = [await live(plan), await live(plan)];
    clock.pass(4);
    await sell(server, slow.sku, 1);
    await sell(server, quick.sku, 20);
    const selection =
      'priceCut { price hold { revenue { mean } unitsLeft } cut { revenue { mean } unitsLeft } }';
    const before = await productOf(server, slow.sku, 'postedPrice { amount }');
    const { priceCut } = await seasonOf(slow.sku, selection);
    expect(priceCut.cut.revenue.mean).toBeGreaterThan(priceCut.hold.revenue.mean);
    expect(priceCut.cut.unitsLeft).toBeLessThan(priceCut.hold.unitsLeft);
    expect((await recompute(slow.scenarioId, { ignorePostedPrice: true })).policy.openingPrice).toBe(
      priceCut.price,
    );
    expect(await productOf(server, slow.sku, 'postedPrice { amount }')).toEqual(before);
    expect(await seasonOf(quick.sku, selection)).toEqual({ priceCut: null });
  });
});

it('marks down a slow seller on the day, and leaves a quick one at full price', async () => {
  const policy = {
    kind: 'CALENDAR',
    calendar: [
      { fromDay: 0, price: '100' },
      { fromDay: 5, price: '70', ifSoldBelow: 0.5 },
    ],
  };
  const plan = { policy, overrideReason: 'As every year.' };
  const [slow, quick] = [await live(plan), await live(plan)];
  clock.pass(4);
  await sell(server, slow.sku, 49);
  const sale = await sell(server, quick.sku, 50);
  expect(await seasonOf(quick.sku, 'nextTimeStep { price }')).toEqual({ nextTimeStep: null });
  clock.pass(2);
  await server.mutate('returnRecord', keyed({ saleId: sale.id, quantity: 10 }));
  await sell(server, slow.sku, 10);
  for (const { scenarioId } of [slow, quick]) {
    await server.mutate('ladderPublish', { ladderId: (await recompute(scenarioId)).id });
  }
  const prices = [await sell(server, slow.sku), await sell(server, quick.sku)].map(
    ({ unitPrice }) => unitPrice,
  );
  expect(prices).toEqual(['70.00', '100.00']);
});
