import { beforeEach, expect, it } from 'vitest';
import { addScenario } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';
import { importFile, lines, problemsOf } from '../testing/files.ts';

const server = useTestServer();
beforeEach(() => server.prisma.$executeRaw`TRUNCATE "Product", "Style", "Collection" CASCADE`);

const importCatalog = (file, options?) => importFile(server, 'catalogImport', file, options);
const styles = async () =>
  (await server.prisma.product.findMany({ orderBy: { sku: 'asc' } })).map(
    ({ sku, styleCode, listPrice }) => `${sku} ${styleCode} ${listPrice}`,
  );
const shopify = (...prices) =>
  lines(
    'Handle,Title,Vendor,Type,Tags,Collection,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Qty,Variant Price',
    ...prices.map(
      (price, at) =>
        `knit,${at === 0 ? 'Knit,Acme,Jumper,"wool, warm",Winter,Size' : ',,,,,'},${at + 36},K${at},5,${price}`,
    ),
  );

it("makes a style of a shop's product, keeps its labels on every size, and changes nothing the second time", async () => {
  await importCatalog(shopify(70, 70));
  expect(await styles()).toEqual(['K0 knit 7000', 'K1 knit 7000']);
  const last = await server.prisma.product.findUnique({
    where: { sku: 'K1' },
    include: { style: true, collections: { include: { collection: true } } },
  });
  expect(last).toMatchObject({
    size: '37',
    vendor: 'Acme',
    type: 'Jumper',
    tags: ['wool', 'warm'],
    style: { title: 'Knit' },
    collections: [{ collection: { name: 'Winter' } }],
  });
  expect((await importCatalog(shopify(70, 70))).report).toMatchObject({ unchanged: 2, problems: [] });
  const own = Buffer.from(await (await server.fetch('/exports/catalog.csv')).arrayBuffer());
  expect((await importCatalog(own)).report).toMatchObject({ unchanged: 2, problems: [] });
});

it('shares a style only among variants with the same list price, also when prices change', async () => {
  await importCatalog(shopify(70, 70, 70, 80, 80, 95));
  expect(await styles()).toEqual([
    'K0 knit 7000',
    'K1 knit 7000',
    'K2 knit 7000',
    'K3 knit/2 8000',
    'K4 knit/2 8000',
    'K5 null 9500',
  ]);
  await importCatalog(shopify(60, 75, 75, 75, 75, 75));
  expect(await styles()).toEqual(['K0 null 6000', ...[1, 2, 3, 4, 5].map((at) => `K${at} knit 7500`)]);
});

it('leaves a product that is planned alone as it is', async () => {
  await addScenario(server, {
    sku: (await server.mutate('productUpsert', { sku: 'K0', listPrice: '70', stock: 5 }, 'product { sku }'))
      .product.sku,
  });
  await importCatalog(shopify(70, 70, 70));
  expect(await styles()).toEqual(['K0 null 7000', 'K1 knit 7000', 'K2 knit 7000']);
  expect((await importCatalog(shopify(70, 70, 70))).report.unchanged).toBe(3);
});

it('takes a Style column, and warns where its prices differ', async () => {
  const result = await importCatalog(
    lines('SKU,Style,Size,Price,Stock', 'A,X,S,5,1', 'B,Y,S,6,1', 'C,X,M,5,1', 'D,X,L,7,1'),
  );
  expect(await styles()).toEqual(['A X 500', 'B Y 600', 'C X 500', 'D null 700']);
  expect(problemsOf(result)).toEqual([[2, null, expect.stringContaining('2 list prices')]]);
});

it('names a new style after what its titles share', async () => {
  await importCatalog(lines('SKU,Title,Style,Price', 'A,Crew knit - S,CREW,5', 'B,Crew knit - M,CREW,5'));
  expect(await server.prisma.style.findMany()).toMatchObject([{ code: 'CREW', title: 'Crew knit' }]);
});

it("finds Magento's children under their parent", async () => {
  await importCatalog(
    lines(
      'sku,attribute_set_code,product_type,name,price,qty,configurable_variations',
      'S,Top,simple,Tee S,9,1,',
      'M,Top,simple,Tee M,9,1,',
      'TEE,Top,configurable,Tee,9,0,"sku=S,size=S|sku=M,size=M"',
    ),
  );
  expect(await styles()).toEqual(['M TEE 900', 'S TEE 900']);
});
