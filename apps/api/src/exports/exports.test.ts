import { cellText, openTable } from '@rungs/tabular';
import { beforeEach, describe, expect, it } from 'vitest';
import { importFile, lines } from '../imports/testing/files.ts';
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

it('gives Shopify its own handles and options back, in one currency', async () => {
  const header = 'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price';
  await importFile(server, 'catalogImport', lines(header, 'lens,Lens,Power,+2.00,Z1,20', 'lens,,,Plain,,22'));
  await addProduct(server, { sku: 'Mug 1', title: 'Mug' });
  await addProduct(server, { sku: 'EURO', currency: 'EUR' });
  expect((await server.fetch('/exports/shopify-prices.csv')).status).toBe(400);
  expect(String(await download('shopify-prices.csv?currency=USD')).split('\r\n')).toEqual([
    'Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Option3 Name,Option3 Value,Variant SKU,Variant Price',
    'lens,Lens,Power,+2.00,,,,,Z1,20.00',
    'lens,,,Plain,,,,,,22.00',
    'mug-1,Mug,Title,Default Title,,,,,Mug 1,150.00',
    '',
  ]);
});

it.each([
  ['ladders/nope.csv', 404],
  ['simulations/nope.xlsx', 404],
  ['ladders/%00.csv', 400],
])('refuses %s', async (path, status) => {
  expect((await server.fetch(`/exports/${path}`)).status).toBe(status);
});
