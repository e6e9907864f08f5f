import { randomUUID } from 'node:crypto';
import type { Client } from '../../testing/client.ts';
import { MARKET } from '../../testing/fixtures.ts';
import { RISING } from './shop.ts';

/** Its stocks sum to that of `MARKET` unless others are given. */
export async function addStyle(client: Client, stocks = [4, 10, 6]) {
  const style = `STYLE-${randomUUID()}`;
  const skus = stocks.map((_, index) => `${style}-${index}`);
  for (const [index, sku] of skus.entries()) {
    await client.mutate('productUpsert', { sku, style, stock: stocks[index], listPrice: '150.00' });
  }
  return { style, skus };
}

export async function planStyle(client: Client, style: string, fields: object) {
  const input = { style, name: 'Spring', market: MARKET, policy: RISING, ...fields };
  const { scenario } = await client.mutate('scenarioCreate', input, 'scenario { id }');
  const { ladder } = await client.mutate('ladderRecompute', { scenarioId: scenario.id }, 'ladder { id }');
  return { scenarioId: scenario.id as string, ladderId: ladder.id as string };
}

export async function liveStyle(
  client: Client,
  fields: { startsAt: string; [field: string]: unknown },
  stocks?: number[],
) {
  const added = await addStyle(client, stocks);
  const planned = await planStyle(client, added.style, fields);
  await client.mutate('ladderPublish', { ladderId: planned.ladderId });
  return { ...added, ...planned };
}

export async function amountsOf(client: Client, skus: readonly string[]): Promise<string[]> {
  const { prices } = await client.query('query($skus: [String!]!) { prices(skus: $skus) { amount } }', {
    skus,
  });
  return prices.map(({ amount }: { amount: string }) => amount);
}
