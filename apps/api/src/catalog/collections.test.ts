import { expect, it } from 'vitest';
import { codesOf, productOf } from '../selling/testing/shop.ts';
import { addProduct } from '../testing/fixtures.ts';
import { useTestServer } from '../testing/server.ts';

const server = useTestServer();

async function skusOf(filter: object) {
  const text = 'query($filter: ProductFilter) { products(filter: $filter) { nodes { sku } } }';
  return (await server.query(text, { filter })).products.nodes.map(({ sku }) => sku);
}

it('keeps labels, changes only those that are given, and filters by them', async () => {
  const labels = {
    type: 'Knit',
    vendor: ' Holm ',
    tags: ['wool', '', 'wool', '50% {off}'],
    collections: ['Autumn', 'Core'],
  };
  await addProduct(server, { sku: 'A', ...labels });
  await addProduct(server, { sku: 'B', type: 'Knit' });
  await server.mutate('productUpsert', { sku: 'A', type: null, collections: ['Core', 'Winter'] });
  expect(await productOf(server, 'A', 'type vendor tags collections')).toEqual({
    type: null,
    vendor: 'Holm',
    tags: ['wool', '50% {off}'],
    collections: ['Core', 'Winter'],
  });
  expect(await skusOf({ vendor: 'Holm', tag: '50% {off}', collection: 'Winter' })).toEqual(['A']);
  expect(await skusOf({ type: 'Knit' })).toEqual(['B']);
  expect(await skusOf({ collection: 'Autumn' })).toEqual([]);
  expect(await server.query('{ labels(kind: TAG, search: "%") { name productCount } }')).toEqual({
    labels: [{ name: '50% {off}', productCount: 1 }],
  });
});

it('makes a style of products, all or none, and keeps it whole in a collection', async () => {
  const skus = ['TEE-S', 'TEE-M'];
  for (const sku of skus) await addProduct(server, { sku, tags: [sku] });
  await addProduct(server, { sku: 'TEE-XXL', listPrice: '160' });
  expect(
    codesOf(await server.attempt('styleProductsAdd', { style: 'TEE', skus: [...skus, 'TEE-XXL'] })),
  ).toEqual(['CONFLICT']);
  expect(await server.query('{ style(code: "TEE") { code } }')).toEqual({ style: null });
  await server.mutate('styleProductsAdd', { style: 'TEE', skus });
  expect(await skusOf({ tag: 'TEE-M', onePerStyle: true })).toEqual(['TEE-S']);

  const change = async (mutation: string, input: object) =>
    (await server.mutate(mutation, { collection: 'Basics', ...input }, 'changed')).changed;
  expect(await change('collectionProductsAdd', { search: 'tee' })).toBe(3);
  expect(await change('collectionProductsRemove', { skus: ['TEE-M'] })).toBe(2);
  expect(await skusOf({ collection: 'Basics' })).toEqual(['TEE-XXL']);
  expect(
    codesOf(await server.attempt('collectionProductsAdd', { collection: 'Basics', skus: ['TEE-Q'] })),
  ).toEqual(['NOT_FOUND']);
  expect(await change('collectionDelete', {})).toBe(1);
});
