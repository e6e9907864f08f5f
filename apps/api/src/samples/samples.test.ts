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

  const { styles } = await server.query(
    '{ styles { nodes { stock lead { season { phase day pace unitsSold } stockMovements { nodes { at } } } } } }',
  );
  const seasons = styles.nodes.map(({ lead }) => lead.season);
  expect(new Set(seasons.map(({ pace }) => pace))).toEqual(new Set(['AHEAD', 'ON_PACE', 'BEHIND']));
  expect(styles.nodes[0].stock + seasons[0].unitsSold).toBe(240);
  const times = styles.nodes[0].lead.stockMovements.nodes.map(({ at }) => at);
  expect(new Set(times).size).toBe(times.length);

  await server.mutate('productUpsert', { sku: own, listPrice: null, style: 'SAMPLE-W01' });
  await server.mutate('ladderPublish', { ladderId: products[0].currentScenario.latestLadder.id });
  await server.mutate('saleRecord', { sku: products[0].sku, idempotencyKey: 'sample-sale' });
  expect(await server.query('mutation { sampleCatalogRemove { removed } }')).toEqual({
    sampleCatalogRemove: { removed: products.length },
  });
  expect(
    await server.query(
      '{ products { nodes { sku } } styles { totalCount } labels(kind: COLLECTION) { name } }',
    ),
  ).toEqual({
    products: { nodes: [{ sku: own }] },
    styles: { totalCount: 1 },
    labels: [],
  });
  expect(await server.query('{ prices(skus: ["SAMPLE-COAT"]) { amount } }')).toEqual({ prices: [null] });
});
