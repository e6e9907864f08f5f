import { randomUUID } from 'node:crypto';
import type { Client } from '../../testing/client.ts';
import { addLadder, addProduct, MARKET } from '../../testing/fixtures.ts';

export const DAY = 86_400_000;

/** A clock that moves only when told to. Tests that share one start their seasons from its present. */
export function manualClock() {
  let time = Date.parse('2030-03-01T00:00:00Z');
  return {
    now: () => new Date(time),
    inDays: (days: number) => new Date(time + days * DAY).toISOString(),
    pass: (days: number) => void (time += Math.round(days * DAY)),
  };
}

export const customLadder = (rungs: Record<number, string>) => ({
  kind: 'CUSTOM_LADDER',
  rungs: Object.entries(rungs)
    .map(([fromStock, price]) => ({ fromStock: Number(fromStock), price }))
    .reverse(),
});

export const calendar = (...steps: [number, string][]) => ({
  kind: 'CALENDAR',
  calendar: steps.map(([fromDay, price]) => ({ fromDay, price })),
});

/** For the 20 units of `MARKET`. */
export const RISING = customLadder({ 20: '100.00', 15: '120.00', 5: '200.00' });

export const cents = (amount: string) => Math.round(Number(amount) * 100);
export const keyed = (input: object) => ({ idempotencyKey: randomUUID(), ...input });
export const codesOf = (payload: { userErrors: { code: string }[] }) =>
  payload.userErrors.map(({ code }) => code);

export const SALE = 'sale { id quantity unitPrice }';
export const CART = 'cart { id total sales { sku quantity unitPrice } }';
export const HOLD = 'hold { id state total lines { sku quantity unitPrice } }';

export async function postedPrice(client: Client, sku: string, selection = 'amount') {
  const text = `query($sku: String!) { prices(skus: [$sku]) { ${selection} } }`;
  return (await client.query(text, { sku })).prices[0];
}

export const amountOf = async (client: Client, sku: string) => (await postedPrice(client, sku)).amount;

export async function productOf(client: Client, sku: string, selection: string) {
  return (await client.query(`query($sku: String!) { product(sku: $sku) { ${selection} } }`, { sku }))
    .product;
}

export const sell = async (client: Client, sku: string, quantity = 1) =>
  (await client.mutate('saleRecord', keyed({ sku, quantity }), SALE)).sale;

export const adjust = (client: Client, sku: string, delta: number) =>
  client.mutate('stockAdjust', keyed({ sku, delta, reason: 'Delivery' }));

export const hold = async (client: Client, sku: string, quantity: number, seconds = 600) =>
  (await client.mutate('holdCreate', keyed({ lines: [{ sku, quantity }], seconds }), HOLD)).hold;

export interface Season {
  startsAt: string;
  policy?: object;
  market?: object;
  product?: object;
  overrideReason?: string;
}

/** A new product with a published ladder. */
export async function goLive(client: Client, { product, overrideReason, market, ...plan }: Season) {
  const sku = await addProduct(client, product);
  const added = await addLadder(client, { sku, policy: RISING, market: { ...MARKET, ...market }, ...plan });
  await client.mutate('ladderPublish', { ladderId: added.ladderId, overrideReason });
  return added;
}
