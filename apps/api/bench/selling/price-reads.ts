import type { Load } from './load.ts';

const PRICES = 'query ($skus: [String!]!) { prices(skus: $skus) { sku amount currency soldOut } }';

export const pricesBody = (skus: readonly string[]): string =>
  JSON.stringify({ query: PRICES, variables: { skus } });

export const READING = {
  expected: '"amount":"',
  connections: 16,
  until: { duration: 2 },
} satisfies Partial<Load>;
