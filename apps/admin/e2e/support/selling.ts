import { randomUUID } from 'node:crypto';
import type { Stack } from './stack.ts';

export const yesterday = () => new Date(Date.now() - 86_400_000).toISOString();

export const dollars = (amount: string) => `$${amount}`;

export async function postedPrice(stack: Stack, sku: string): Promise<string> {
  return (await stack.api('query ($sku: String!) { prices(skus: [$sku]) { amount } }', { sku }))[0].amount;
}

export function sell(stack: Stack, sku: string, quantity: number) {
  return stack.api(
    'mutation ($input: SaleRecordInput!) { saleRecord(input: $input) { userErrors { message } } }',
    {
      input: { sku, quantity, idempotencyKey: randomUUID() },
    },
  );
}

export async function publishLatest(stack: Stack, scenarioId: string) {
  const { latestLadder } = await stack.api('query ($id: ID!) { scenario(id: $id) { latestLadder { id } } }', {
    id: scenarioId,
  });
  await stack.api(
    'mutation ($id: ID!) { ladderPublish(input: { ladderId: $id }) { userErrors { message } } }',
    latestLadder,
  );
}
