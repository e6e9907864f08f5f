import { isoDate } from '@rungs/tabular';
import { beforeEach, describe, expect, it } from 'vitest';
import { salesHistory } from '../../sales-history/index.ts';
import { useTestServer } from '../../testing/server.ts';
import { importFile, lines, problemsOf } from '../testing/files.ts';

const server = useTestServer();
beforeEach(() => server.prisma.$executeRaw`TRUNCATE "Product", "SavedImportAnswers" CASCADE`);

const importSales = (file, options?) =>
  importFile(server, 'salesImport', file, { createMissingProducts: true, ...options });

/** Each period of product A as "start +days: units at price". */
async function history() {
  const product = await server.prisma.product.findUniqueOrThrow({ where: { sku: 'A' } });
  const { periods } = await salesHistory(server.services, product);
  return periods.map(
    (p) => `${p.dated ? isoDate(p.day).slice(5) : p.day} +${p.days}: ${p.units} at ${p.price}`,
  );
}

describe('period totals', () => {
  const weekly = lines(
    'date,sku,price,units',
    '2024-01-08,A,10.5,1200',
    '2024-01-15,A,12,0',
    '2024-01-29,A,12,5',
  );
  const expected = ['01-08 +7: 1200 at 10.5', '01-15 +7: 0 at 12', '01-29 +7: 5 at 12'];

  it.each(
    Object.entries({
      clean: weekly,
      'day-first, unsorted': lines(
        'Datum;Artikel;Preis;Menge',
        '29.01.24;A;12;5',
        '08.01.24;A;10,50;1.200',
        '15.01.24;A;12;0',
      ),
      'month-first': lines(
        'Week of,Item,Avg. Price,Qty Sold',
        '1/8/2024,A,$10.50,"1,200"',
        '1/15/2024,A,$12,0',
        '1/29/2024,A,$12,5',
      ),
      'as spreadsheet serials': lines(
        'date,sku,price,units',
        '45299,A,10.5,1200',
        '45306,A,12,0',
        '45320,A,12,5',
      ),
      'by their last day': lines(
        'Week ending,sku,price,units',
        '2024-01-14,A,10.5,1200',
        '2024-01-21,A,12,0',
        '2024-02-04,A,12,5',
      ),
      'by year and week': lines(
        'year,week,sku,price,units',
        '2024,2,A,10.5,1200',
        '2024,3,A,12,0',
        '2024,5,A,12,5',
      ),
      'with returns': lines(
        'date,sku,price,units,returns',
        '2024-01-08,A,10.5,1203,3',
        '2024-01-15,A,12,1,1',
        '2024-01-29,A,12,5,',
      ),
      'with a stock-out': lines(
        'date,sku,price,units,in stock',
        '2024-01-08,A,10.5,1200,yes',
        '2024-01-15,A,12,0,yes',
        '2024-01-22,A,,,no',
        '2024-01-29,A,12,5,yes',
      ),
      'by shop': lines(
        'date,sku,price,units',
        '2024-01-08,A,10,600',
        '2024-01-08,A,11,600',
        '2024-01-15,A,12,0',
        '2024-01-29,A,12,5',
      ),
    }),
  )('imports weeks %s', async (_quirk, file) => {
    const { userErrors, report } = await importSales(file);
    expect([userErrors, report.problems]).toEqual([[], []]);
    expect(await history()).toEqual(expected);
  });

  it('takes the price from revenue, and carries it through a day without sales', async () => {
    await importSales(
      lines(
        'day,sku,units,revenue,stock',
        '2024-03-01,A,3,59.97,5',
        '2024-03-02,A,0,0,5',
        '2024-03-03,A,5,90,0',
      ),
    );
    expect(await history()).toEqual(['03-01 +1: 3 at 19.99', '03-02 +1: 0 at 19.99']);
  });

  it('gives each month its own length, and numbered periods no date', async () => {
    await importSales(lines('date,sku,price,units', '2024-01-31,A,5,9', '2024-02-29,A,6,7'));
    expect(await history()).toEqual(['01-01 +31: 9 at 5', '02-01 +29: 7 at 6']);
    await server.mutate('importedSalesDelete', { sku: 'A' });
    await importSales(lines('period,price,units', '1,5,9', '3,6,7'), { sku: 'A', period: 'DAY' });
    expect(await history()).toEqual(['1 +1: 9 at 5', '3 +1: 7 at 6']);
  });

  it.each([
    ['2026-02-01', '2026-05-04'],
    ['2026-02-01', '2026-03-04'],
    ['2026-02-01', '2026-02-22'],
  ])('takes scattered dates such as %s and %s for single days', async (first, second) => {
    await importSales(lines('date,sku,price,units', `${first},A,5,9`, `${second},A,6,7`));
    expect(await history()).toEqual([`${first.slice(5)} +1: 9 at 5`, `${second.slice(5)} +1: 7 at 6`]);
  });

  it.each([
    ['days', 1, 1, {}, 3],
    ['weeks', 7, 1, {}, 3],
    ['days that all sell many', 1, 200, {}, 0],
    ['days, when told not to', 1, 1, { missingPeriods: 'UNKNOWN' }, 0],
    ['days that all sell many, when told to', 1, 200, { missingPeriods: 'NO_SALES' }, 3],
  ])(
    'fills in the quiet periods of a report by %s only where they were left out',
    async (_kind, step, units, options, zeros) => {
      const rows = [0, 1, 3, 4, 7, 8].map(
        (at) => `${isoDate(20_458 + at * step)},A,${units},${at < 4 ? 9 : 6}`,
      );
      await importSales(lines('Datum,Artikel,Menge,Preis', ...rows), options);
      const quiet = (await history()).filter((period) => period.includes(': 0 at'));
      expect(quiet.map((period) => period.at(-1))).toEqual(['9', '6', '6'].slice(0, zeros));
    },
  );

  it('replaces the periods that a later file has too', async () => {
    await importSales(weekly);
    const later = lines(
      'date,sku,price,units',
      '2024-01-15,A,12,0',
      '2024-01-29,A,12,8',
      '2024-02-05,A,12,2',
    );
    expect((await importSales(later)).report).toMatchObject({ created: 1, updated: 1, unchanged: 1 });
    await importSales(lines('month,sku,price,units', '2024-01,A,11,1208'));
    expect(await history()).toEqual([...expected.slice(0, 2), '01-29 +7: 8 at 12', '02-05 +7: 2 at 12']);
  });
});

describe('order lines', () => {
  const HEADER =
    'Name,Email,Financial Status,Currency,Created at,Lineitem quantity,Lineitem name,Lineitem price,Lineitem sku,Cancelled at,Lineitem discount';
  const first = [
    '#1,ann@example.com,paid,EUR,2024-03-01 23:30:00 -0500,1,Cap,5,B,,0',
    '#1,,,,,4,Tee,20,A,,8',
  ];
  const second = (cancelled) => [
    `#2,bo@example.com,paid,EUR,2024-03-02 10:00:00 -0500,1,Cap,5,B,${cancelled},0`,
    '#2,,,,,9,Tee,20,A,,0',
  ];
  const third = '#3,cy@example.com,paid,EUR,2024-03-04 10:00:00 -0500,1,Tee,20,A,,0';

  it("reads Shopify's export, and keeps nothing about the customer", async () => {
    const { report } = await importSales(
      lines(HEADER, ...first, ...second('2024-03-03 08:00:00 -0500'), third),
    );
    expect(report).toMatchObject({ created: 3, skips: [{ reason: 'Cancelled orders', rows: 2 }] });
    expect(await history()).toEqual([
      '03-01 +1: 4 at 18',
      '03-02 +1: 0 at 18',
      '03-03 +1: 0 at 18',
      '03-04 +1: 1 at 20',
    ]);
    expect(await server.query('{ product(sku: "A") { title currency stock } }')).toEqual({
      product: { title: 'Tee', currency: 'EUR', stock: null },
    });
    const tables = await server.prisma
      .$queryRaw`SELECT schema_to_xml('public', true, false, '')::text AS dump`;
    expect(tables[0].dump).not.toMatch(/example\.com|#1/);
  });

  it('does not double an overlap, and takes back an order that was cancelled since', async () => {
    await importSales(lines(HEADER, ...first, ...second('')));
    expect((await importSales(lines(HEADER, ...second(''), third))).report).toMatchObject({
      created: 1,
      unchanged: 2,
    });
    expect((await history())[1]).toBe('03-02 +1: 9 at 20');
    expect((await importSales(lines(HEADER, ...second('2024-03-09')))).report).toMatchObject({ updated: 2 });
    expect((await history())[1]).toBe('03-02 +1: 0 at 20');
  });

  it("never takes a customer's name for a product's", async () => {
    await importSales(lines('order,date,Name,sku,price,qty', '1,2024-03-01,Ann Lee,A,5,1'));
    expect(await server.query('{ product(sku: "A") { title } }')).toEqual({ product: { title: 'A' } });
  });

  it('keeps equal lines apart without order numbers, and leaves a gap between two files', async () => {
    const march = lines('date,sku,price,qty', '2024-03-01,A,5,1', '2024-03-01,A,5,1', '2024-03-03,A,6,2');
    await importSales(march);
    await importSales(march);
    await importSales(
      lines(
        'date,sku,price,qty',
        '2024-06-01 09:00,A,7,3',
        '2024-06-02 17:10,A,7,1',
        '2024-06-05 11:00,A,7,-3',
      ),
    );
    expect(await history()).toEqual([
      '03-01 +1: 2 at 5',
      '03-02 +1: 0 at 5',
      '03-03 +1: 2 at 6',
      '06-01 +1: 0 at 7',
      '06-02 +1: 1 at 7',
    ]);
  });
});

describe('a refusal', () => {
  it('asks about dates that read both ways', async () => {
    const file = lines('Sold on,sku,price,units', '01/02/2024,A,5,1', '02/02/2024,A,5,2');
    const columns = { date: 'sold on' };
    expect((await importSales(file, { columns })).userErrors).toEqual([
      {
        code: 'AMBIGUOUS',
        field: ['input', 'dateOrder'],
        message: expect.stringMatching(/"Sold on".*dateOrder/),
      },
    ]);
    await importSales(file, { columns, dateOrder: 'DAY_FIRST' });
    expect(await history()).toEqual(['02-01 +1: 1 at 5', '02-02 +1: 2 at 5']);
  });

  it.each([
    ['date,region,price,units', {}, 'AMBIGUOUS', 'sku'],
    ['date,sku,price,sales', {}, 'AMBIGUOUS', 'quantity'],
    ['date,sku,price,Price,units', {}, 'AMBIGUOUS', 'price'],
    ['sku,price,units', {}, 'INVALID', 'date'],
    ['date,sku,price,units', { columns: { price: 'Cost' } }, 'INVALID', 'price'],
  ])('names the column option for %s', async (header, options, code, field) => {
    const { userErrors, file } = await importSales(lines(header, '1,2,3'), options);
    expect(userErrors).toMatchObject([{ code, field: ['input', 'columns', field] }]);
    expect(file.headers).toEqual(header.split(','));
  });

  it('stores neither sales nor products when a row is bad, or in a dry run', async () => {
    const file = lines(
      'date,sku,price,units',
      '2024-01-13,A,5,1',
      '2024-02-30,A,5,1',
      '2024-01-15,A,,1',
      '2024-01-16,A,-5,1',
      '2024-01-17,A,5,x',
    );
    expect(problemsOf(await importSales(file)).map(([row, column]) => `${row} ${column}`)).toEqual([
      '3 date',
      '4 price',
      '5 price',
      '6 units',
    ]);
    expect((await importSales(file, { dryRun: true })).report).toMatchObject({
      created: 1,
      errorRows: 4,
      productsCreated: 1,
    });
    expect(await server.prisma.product.count()).toBe(0);
  });

  it('names an unknown SKU, and a currency that is not the product’s', async () => {
    await server.mutate('productUpsert', { sku: 'A' });
    const file = lines('date,sku,price,units', '2024-01-13,A,5,1', '2024-01-13,B,5,1');
    expect(problemsOf(await importSales(file, { createMissingProducts: false, currency: 'GBP' }))).toEqual([
      [2, 'price', '"A" is priced in USD, not GBP.'],
      [3, 'sku', expect.stringContaining('createMissingProducts')],
    ]);
  });
});

it('matches a product that is only named to the SKU that a catalogue made from that name', async () => {
  await importFile(server, 'catalogImport', lines('Name,Price', 'Wool Hat,12'));
  const file = lines('Date,Product,Price,Units', '2026-03-02,Wool Hat,12,4');
  const { report } = await importFile(server, 'salesImport', file);
  expect(report).toMatchObject({ created: 1, productsCreated: 0, problems: [] });
});
