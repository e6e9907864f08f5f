import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { addProduct } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';
import { productOf } from '../testing/shop.ts';

const server = useTestServer({ now: () => new Date('2027-02-01') });

it('runs the example of docs/other-shops.md', async () => {
  const page = readFileSync(new URL('../../../../../docs/other-shops.md', import.meta.url), 'utf8');
  await addProduct(server, { sku: 'COAT-1', stock: 10 });
  expect(await server.query(/```graphql\n(.*?)```/s.exec(page)![1]!)).toEqual({
    orderRecord: { userErrors: [] },
  });
  expect(await productOf(server, 'COAT-1', 'stock')).toEqual({ stock: 7 });
});
