import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from './client.ts';

export const MARKET = { stock: 20, days: 10, arrivalsPerDay: 20, curve: { exponential: { mean: 100 } } };

export async function addProduct(client: Client, fields: object = {}): Promise<string> {
  const input = { sku: `SKU-${randomUUID()}`, stock: MARKET.stock, listPrice: '150.00', ...fields };
  return (await client.mutate('productUpsert', input, 'product { sku }')).product.sku;
}

/** Adds a product too, unless `fields` names a SKU. */
export async function addScenario(client: Client, fields: { sku?: string; [field: string]: unknown } = {}) {
  const sku = fields.sku ?? (await addProduct(client));
  const input = { name: 'Spring', startsAt: '2030-03-01T00:00:00Z', market: MARKET, ...fields, sku };
  const { scenario } = await client.mutate('scenarioCreate', input, 'scenario { id }');
  return { sku, scenarioId: scenario.id as string };
}

export async function addLadder(client: Client, fields: Parameters<typeof addScenario>[1] = {}) {
  const { sku, scenarioId } = await addScenario(client, fields);
  const { ladder } = await client.mutate('ladderRecompute', { scenarioId }, 'ladder { id }');
  return { sku, scenarioId, ladderId: ladder.id as string };
}

export async function finishedJob(client: Client, id: string, selection = '') {
  for (;;) {
    const text = `query($id: ID!) { job(id: $id) { state total done failed error ${selection} } }`;
    const { job } = await client.query(text, { id });
    if (job.state !== 'QUEUED' && job.state !== 'RUNNING') return job;
    await sleep(100);
  }
}
