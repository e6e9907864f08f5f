import { cellText, openTable } from '@rungs/tabular';
import { beforeEach, describe, expect, it } from 'vitest';
import { importFile, lines, upload } from '../imports/testing/files.ts';
import { calendar, goLive, manualClock, sell } from '../selling/testing/shop.ts';
import { addLadder, addProduct } from '../testing/fixtures.ts';
import { useTestServer } from '../testing/server.ts';

const clock = manualClock();
const server = useTestServer({ now: clock.now });
const emptyCatalog = () => server.prisma.$executeRaw`TRUNCATE "Product" CASCADE`;
beforeEach(emptyCatalog);

async function download(path) {
  const response = await server.fetch(`/exports/${path}`);
  expect([response.status, response.headers.get('content-disposition')]).toEqual([
    200,
    expect.stringContaining('attachment'),
  ]);
  return Buffer.from(await response.arrayBuffer());
}

/** The rows as objects by heading. */
async function recordsOf(path) {
  const table = await openTable(await download(path));
  const rows = await Array.fromAsync(table.rows());
  return rows.map(({ cells }) =>
    Object.fromEntries(table.headers.map((heading, at) => [heading, cellText(cells[at])])),
  );
}

describe.each(['csv', 'xlsx'])('as %s', (format) => {
  it('the catalogue imports back unchanged, here and into an empty installation', async () => {
    const products = [
      { sku: '00123', title: '=1+1', currency: 'KWD', listPrice: '1.250', unitCost: '0.125' },
      {
        sku: '1E5',
        title: 'Say "hi",\r\nthen;\u00a0go e\u0301 😀',
        currency: 'JPY',
        listPrice: '1980',
        stock: 0,
      },
      { sku: "'quoted", title: "'=not a formula", listPrice: null, stock: null },
      { sku: '-5', title: '@home', listPrice: '0' },
      { sku: 'Total', title: '100', listPrice: '9999999999999.99', unitCost: '9999999999999.99' },
    ];
    for (const product of products) await addProduct(server, product);
    const read = () => server.query('{ products { nodes { sku title currency stock listPrice unitCost } } }');
    const before = await read();
    const file = await download(`catalog.${format}`);
    expect((await importFile(server, 'catalogImport', file)).report).toMatchObject({
      unchanged: 5,
      updated: 0,
    });
    await emptyCatalog();
    await importFile(server, 'catalogImport', file);
    expect(await read()).toEqual(before);
  });

  it('prices and live ladders are those of now', async () => {
    const { sku } = await goLive(server, { startsAt: clock.inDays(0) });
    await sell(server, sku, 5);
    const [posted] = await recordsOf(`prices.${format}`);
    expect([posted.SKU, Number(posted['Posted price']), posted.Stock]).toEqual([sku, 120, '15']);
    const rungs = await recordsOf(`ladders.${format}`);
    expect(rungs.map((rung) => `${rung['From stock']}-${rung['To stock']} ${Number(rung.Price)}`)).toEqual([
      '20-16 100',
      '15-6 120',
      '5-1 200',
    ]);
  });

  it('a simulation has the figures that the API gives', async () => {
    const { ladderId } = await addLadder(server, { policy: { kind: 'FIXED' } });
    const input = { ladderId, simulation: { runs: 50, seed: 7 } };
    const { simulation } = await server.mutate(
      'simulationRun',
      input,
      'simulation { id result { meanRevenue } }',
    );
    const [row] = await recordsOf(`simulations/${simulation.id}.${format}`);
    expect(row).toMatchObject({ Runs: '50', Seed: '7', Policy: 'FIXED' });
    expect(Number(row['Mean revenue'])).toBeCloseTo(simulation.result.meanRevenue, 1);
  });
});

it('keeps a formula from running when a CSV is opened', async () => {
  await addProduct(server, { sku: 'A', title: '=1+1' });
  expect(String(await download('prices.csv'))).toContain("A,'=1+1,150.00");
});

it('shows a calendar at each step, and a paced ladder on each day', async () => {
  const marked = await addLadder(server, { policy: calendar([0, '90.00'], [2.5, '60.00']) });
  expect(await recordsOf(`ladders/${marked.ladderId}.csv`)).toMatchObject([
    { Day: '0', Price: '90.00' },
    { Day: '2.5', Time: '2030-03-03T12:00:00.000Z', Price: '60.00' },
  ]);
  const paced = await addLadder(server, { policy: { kind: 'PACED_LADDER' } });
  const days = (await recordsOf(`ladders/${paced.ladderId}.csv`)).map(({ Day }) => Day);
  expect([...new Set(days)].join()).toBe('0,1,2,3,4,5,6,7,8,9');
});

describe("Shopify's price file", () => {
  const header = 'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price,Status';
  const importShopify = (...rows) =>
    importFile(server, 'catalogImport', lines(header, ...rows), { skipInvalidRows: true });
  const written = async () =>
    String(await download('shopify-prices.csv?currency=USD'))
      .split('\r\n')
      .slice(1, -1);
  const reasons = async () =>
    Object.fromEntries(
      (await recordsOf('shopify-left-out.csv?currency=USD')).map((row) => [
        row.SKU,
        row['Why it is left out'],
      ]),
    );

  it('has options and status exactly as imported, in one currency', async () => {
    await importShopify('lens,Lens,Power,+1.50 D,Z1,20,draft', 'lens,,,-2.00,,22,');
    await addProduct(server, { sku: 'EURO', currency: 'EUR' });
    expect((await server.fetch('/exports/shopify-prices.csv')).status).toBe(400);
    expect(await written()).toEqual([
      'lens,Lens,Power,+1.50 D,,,,,Z1,20.00,draft',
      'lens,,,-2.00,,,,,,22.00,',
    ]);
  });

  it('forgets a variant that a later import dropped', async () => {
    await importShopify('tee,Tee,Size,S,S,9,active', 'tee,,,M,M,9,');
    await importShopify('tee,Tee,Size,M,M,9,active');
    expect(await written()).toEqual(['tee,Tee,Size,M,,,,,M,9.00,active']);
    expect(Object.keys(await reasons())).toEqual(['S']);
  });

  it('leaves out whole products that it cannot write, and says why', async () => {
    await importShopify(
      'half,Half,Size,S,H1,9,active',
      'half,,,M,H2,oops,',
      'free,Free,Size,S,F1,9,active',
      'free,,,M,F2,,',
      'calc,Calc,Size,+1+cmd|x,C1,9,active',
      'vague,Vague,Size,S,V1,9,',
    );
    await addProduct(server, { sku: 'MUG' });
    expect(await written()).toEqual([]);
    expect((await server.fetch('/exports/shopify-prices.csv')).headers.get('rungs-left-out')).toBe('6');
    expect(await reasons()).toEqual({
      H1: expect.stringContaining('Not all of its variants'),
      F1: expect.stringContaining('no price'),
      F2: expect.stringContaining('no price'),
      C1: expect.stringContaining('formula'),
      V1: expect.stringContaining('draft'),
      MUG: expect.stringContaining('as new'),
    });
  });
});

describe('a catalogue that is imported after sales', () => {
  const stockOf = async (sku) => (await server.prisma.product.findUniqueOrThrow({ where: { sku } })).stock;
  const reimport = async (file) =>
    (await importFile(server, 'catalogImport', file)).report.problems.map(({ message }) => message);

  it('brings no sold unit back if it is our own export, and takes an edited count less what has sold', async () => {
    await addProduct(server, { sku: 'A', title: 'Caot', stock: 100 });
    const file = String(await download('catalog.csv'));
    await sell(server, 'A', 100);
    expect(await reimport(file.replace('Caot', 'Coat'))).toEqual([]);
    expect(await server.prisma.product.findFirst()).toMatchObject({ title: 'Coat', stock: 0 });
    for (let times = 0; times < 2; times++) {
      expect(await reimport(file.replace(',100,', ',130,'))).toEqual([expect.stringContaining('becomes 30')]);
      expect(await stockOf('A')).toBe(30);
    }
    await reimport(String(await download('catalog.csv')).replace(',30,', ',100,'));
    expect(await stockOf('A')).toBe(100);
  });

  it('keeps the stock for an export of 0.1.0, and warns for any other file', async () => {
    await addProduct(server, { sku: 'A', stock: 100 });
    await sell(server, 'A', 40);
    await reimport(lines('SKU,Title,Currency,Stock,List price,Unit cost', 'A,Coat,USD,100,150,'));
    expect(await stockOf('A')).toBe(60);
    expect(await reimport(lines('sku,price,stock', 'A,150,100'))).toEqual([
      expect.stringContaining('40 units have sold'),
    ]);
    expect(await stockOf('A')).toBe(100);
  });

  it('shows in a dry run the prices that a mistyped count would raise', async () => {
    const { sku } = await goLive(server, { startsAt: clock.inDays(0) });
    const uploadId = await upload(server, lines('sku,stock', `${sku},2`));
    const fields = 'report { pricesMoved priceMoves { sku before after stays } }';
    const { report } = await server.mutate('catalogImport', { uploadId, dryRun: true }, fields);
    expect(report).toMatchObject({ pricesMoved: 1, priceMoves: [{ sku, stays: true }] });
    expect(Number(report.priceMoves[0].after)).toBeGreaterThan(Number(report.priceMoves[0].before));
    await server.mutate('catalogImport', { uploadId });
    expect((await recordsOf('prices.csv'))[0]['Posted price']).toBe(report.priceMoves[0].after);
  });

  it('shows in a dry run the prices of sizes that join a live style, and of sizes that the file leaves out', async () => {
    const { sku } = await goLive(server, { startsAt: clock.inDays(0) });
    await addProduct(server, { sku: 'OLD', stock: 1 });
    const posted = async () =>
      new Map((await recordsOf('prices.csv')).map((record) => [record.SKU, record['Posted price']]));
    const expectMoves = async (file, skus) => {
      const [uploadId, before] = [await upload(server, file), await posted()];
      const fields = 'report { priceMoves { sku after } }';
      const { report } = await server.mutate('catalogImport', { uploadId, dryRun: true }, fields);
      expect(await posted()).toEqual(before);
      await server.mutate('catalogImport', { uploadId });
      const after = await posted();
      expect(report.priceMoves).toEqual(
        expect.arrayContaining(skus.map((each) => ({ sku: each, after: after.get(each) }))),
      );
      expect(report.priceMoves).toHaveLength(skus.length);
    };
    await expectMoves(lines('sku,style', `${sku},knit`), []);
    await expectMoves(lines('sku,style,stock', 'OLD,knit,0', 'NEW,knit,0'), ['OLD', 'NEW']);
    await expectMoves(lines('sku,stock', `${sku},2`), [sku, 'OLD', 'NEW']);
  });
});

it.each([
  ['ladders/nope.csv', 404],
  ['simulations/nope.xlsx', 404],
  ['ladders/%00.csv', 400],
])('refuses %s', async (path, status) => {
  expect((await server.fetch(`/exports/${path}`)).status).toBe(status);
});
