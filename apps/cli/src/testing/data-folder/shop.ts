import type { Client } from '@rungs/api/testing/client';
import { MARKET, plan } from '../season.ts';

// These steps also run against 0.1.0, so they use only what its API had.

export const DAY = 86_400_000;
export const DAYS_GONE = 12;

const calendar = [
  { fromDay: 0, price: '80' },
  { fromDay: 10, price: '65' },
  { fromDay: 14, price: '50' },
];
const rules = { priceEndings: ['.99'], maxRungs: 6, maxStepPercent: 15, minPrice: '30' };
const PLANS = {
  PACED: { policy: { kind: 'PACED_LADDER' } },
  STOCK: { policy: { kind: 'STOCK_LADDER' } },
  SLIDING: { market: { ...MARKET, monitoringCost: 0.5 } },
  GUARANTEED: { policy: { kind: 'GUARANTEED' } },
  MYOPIC: { policy: { kind: 'MYOPIC_OPTIMAL' } },
  CALENDAR: { policy: { kind: 'CALENDAR', calendar } },
  RULES: { rules },
  YEN: { rules: { priceEndings: ['9'] } },
  REPLANNED: { rules },
  RESTOCKED: { market: { ...MARKET, monitoringCost: 0.5 }, policy: { kind: 'STOCK_LADDER' } },
  HELD: { market: { ...MARKET, stock: 27 }, policy: { kind: 'GUARANTEED' } },
  'SOLD-OUT': {},
};
export const SKUS = Object.keys(PLANS);

/** A server, and a way to move it to a day of the season. */
export interface Shop extends Client {
  goTo(day: number): Promise<void>;
}

async function sell(shop: Shop, sku: string, quantity: number, key: string) {
  const input = { sku, quantity, idempotencyKey: `${key} ${sku}` };
  return (await shop.mutate('saleRecord', input, 'sale { id unitPrice total }')).sale;
}

export async function republish(shop: Client, scenarioId: string, overrideReason?: string) {
  const { ladder } = await shop.mutate('ladderRecompute', { scenarioId }, 'ladder { id }');
  await shop.mutate('ladderPublish', { ladderId: ladder.id, overrideReason });
}

/** Publishes a ladder of each sort and trades until mid-season. Gives the ids that `carryOn` needs. */
export async function openShop(shop: Shop, startsAt: Date) {
  await shop.goTo(-1);
  await shop.mutate('productUpsert', { sku: 'YEN', currency: 'JPY' });
  const scenarios: Record<string, string> = {};
  for (const [sku, scenario] of Object.entries(PLANS)) {
    await shop.mutate('productUpsert', { sku, listPrice: '90' });
    scenarios[sku] = await plan(shop, sku, { startsAt, ...scenario });
    await republish(shop, scenarios[sku], 'Some of these plans reward waiting.');
  }
  const saleIds: string[] = [];
  for (const day of [1, 2.5, 6]) {
    await shop.goTo(day);
    for (const sku of SKUS) saleIds.push((await sell(shop, sku, 3, `day ${day}`)).id);
  }
  await shop.goTo(9);
  for (const saleId of saleIds.slice(0, SKUS.length))
    await shop.mutate('returnRecord', { saleId, idempotencyKey: `return ${saleId}` });
  await republish(shop, scenarios.REPLANNED!);
  await sell(shop, 'SOLD-OUT', 12, 'the rest');
  await shop.mutate('stockAdjust', { sku: 'RESTOCKED', delta: 10, reason: 'Delivery', idempotencyKey: 'in' });
  await shop.goTo(DAYS_GONE);
  const hold = { lines: [{ sku: 'HELD', quantity: 7 }], seconds: 3600, idempotencyKey: 'cart' };
  const holdId: string = (await shop.mutate('holdCreate', hold, 'hold { id }')).hold.id;
  return { holdId, saleIds: saleIds.slice(-SKUS.length) };
}

/** Retries old sales, pays the hold, and trades on. Gives all that shoppers were shown and charged, step by step. */
export async function carryOn(shop: Shop, { holdId, saleIds }: Awaited<ReturnType<typeof openShop>>) {
  const seen: Record<string, unknown> = {};
  const look = async (step: string) => {
    const { prices, products } = await shop.query(
      `query($skus: [String!]!) {
        prices(skus: $skus) { sku amount currency soldOut lowestIn30Days }
        products { nodes { sku stock heldStock } }
      }`,
      { skus: SKUS },
    );
    const rows = prices.map((price) => ({
      ...price,
      ...products.nodes.find(({ sku }) => sku === price.sku),
    }));
    seen[step] = rows.map((row) => Object.values(row).join(' '));
  };
  const sellEach = async (quantity: number, key: string) => {
    const charged = [];
    for (const sku of SKUS.filter((each) => each !== 'SOLD-OUT'))
      charged.push(`${sku} ${(await sell(shop, sku, quantity, key)).total}`);
    seen[`charged for ${key}`] = charged;
    await look(`after ${key}`);
  };

  await shop.goTo(DAYS_GONE);
  await look('at the start');
  await sellEach(3, 'day 6'); // These keys were used, so nothing more is sold.
  const paid = await shop.mutate('holdCheckout', { holdId, idempotencyKey: 'paid' }, 'cart { total }');
  seen['charged for the hold'] = paid.cart.total;
  await sellEach(5, 'a new sale');
  for (const saleId of saleIds)
    await shop.mutate('returnRecord', { saleId, idempotencyKey: `return ${saleId}` });
  await look('after returns');
  for (const [day, quantity] of [
    [15, 3],
    [24, 2],
  ] as const) {
    await shop.goTo(day);
    await look(`on day ${day}`);
    await sellEach(quantity, `day ${day}`);
  }
  return seen;
}
