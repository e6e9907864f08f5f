import { expect, it } from 'vitest';
import { addProduct } from '../testing/fixtures.ts';
import { useTestServer } from '../testing/server.ts';

const server = useTestServer();

it('adds solved samples once, and removes them and nothing else, even after selling', async () => {
  const own = await addProduct(server);
  const create =
    'mutation { sampleCatalogCreate { products { sku sample currentScenario { latestLadder { id version robust } } } } }';
  const { products } = (await server.query(create)).sampleCatalogCreate;
  expect(products.every((product) => product.sample)).toBe(true);
  expect(new Set(products.map((product) => product.currentScenario.latestLadder.robust))).toEqual(
    new Set([true, false]),
  );
  expect((await server.query(create)).sampleCatalogCreate.products).toEqual(products);

  await server.mutate('ladderPublish', { ladderId: products[0].currentScenario.latestLadder.id });
  await server.mutate('saleRecord', { sku: products[0].sku, idempotencyKey: 'sample-sale' });
  expect(await server.query('mutation { sampleCatalogRemove { removed } }')).toEqual({
    sampleCatalogRemove: { removed: products.length },
  });
  expect(await server.query('{ products { nodes { sku } } }')).toEqual({
    products: { nodes: [{ sku: own }] },
  });
  expect(await server.query('{ prices(skus: ["SAMPLE-COAT"]) { amount } }')).toEqual({ prices: [null] });
});
