import { writeXlsx } from '@rungs/tabular';
import { beforeEach, describe, expect, it } from 'vitest';
import { addScenario } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';
import { importFile, lines, problemsOf } from '../testing/files.ts';

const server = useTestServer();
beforeEach(() => server.prisma.$executeRaw`TRUNCATE "Product", "SavedImportAnswers" CASCADE`);

const importCatalog = (file, options?) => importFile(server, 'catalogImport', file, options);

/** Each product as "sku | title | stock | price currency | cost". */
async function catalog() {
  const { products } = await server.query(
    '{ products { nodes { sku title stock listPrice currency unitCost } } }',
  );
  return products.nodes.map(
    (p) => `${p.sku} | ${p.title} | ${p.stock} | ${p.listPrice} ${p.currency} | ${p.unitCost}`,
  );
}

describe('a plain sheet', () => {
  const clean = lines('sku,title,price,stock,cost', '00123,Coat,1234.50,1200,600', '1E5,Cap,9.90,,');
  const expected = ['00123 | Coat | 1200 | 1234.50 EUR | 600.00', '1E5 | Cap | null | 9.90 EUR | null'];

  it.each(
    Object.entries({
      clean,
      'with synonyms in another order': lines(
        'Qty on hand,Unit Cost,Item Code,Retail price,NAME',
        '1200,600,00123,1234.5,Coat',
        'n/a,,1E5,9.9,Cap',
      ),
      'in German': lines(
        'Artikelnummer;Bezeichnung;Preis;Bestand;Kosten',
        '00123;Coat;1.234,50 €;1.200;600',
        '1E5;Cap;9,90 €;;',
      ),
      'with signs and separators': lines(
        'sku,title,price,stock,cost',
        `'00123,Coat,"€1,234.50","1,200",€600`,
        '"=""1E5""",Cap,€9.90,,',
      ),
      'with a title and totals': `Stock list\n\n${clean}\nTotal,,,1200,\n`,
      'as a workbook': writeXlsx('Stock', [
        ['sku', 'title', 'price', 'stock', 'cost'],
        ['00123', 'Coat', 1234.5, 1200, 600],
        ['1E5', 'Cap', 9.9],
      ]),
    }),
  )('imports %s', async (_quirk, file) => {
    const { report } = await importCatalog(await file, { currency: 'EUR' });
    expect(report).toMatchObject({ stored: true, created: 2, updated: 0, skipped: 0, problems: [] });
    expect(await catalog()).toEqual(expected);
  });

  it('changes nothing the second time', async () => {
    await importCatalog(clean);
    const before = await server.prisma.product.findMany();
    expect((await importCatalog(clean)).report).toMatchObject({
      created: 0,
      updated: 0,
      skipped: 2,
      unchanged: 2,
    });
    expect(await server.prisma.product.findMany()).toEqual(before);
  });

  it('shows the mapping and the changes in a dry run, and keeps what a file leaves empty', async () => {
    await importCatalog(clean, { currency: 'EUR' });
    const file = lines('SKU,Price,Stock', '00123,999,', 'NEW,5,1');
    const { report, file: read } = await importCatalog(file, { dryRun: true });
    expect(read.mapping).toContainEqual({ field: 'price', columns: ['Price'] });
    expect(report).toMatchObject({ stored: false, created: 1, updated: 1 });
    expect(report.preview[0].values).toContainEqual({
      field: 'listPrice',
      before: '1234.50',
      after: '999.00',
    });
    expect(await catalog()).toEqual(expected);
    await importCatalog(file);
    expect(await catalog()).toContain('00123 | Coat | 1200 | 999.00 EUR | 600.00');
  });

  it('counts negative stock as none, a repeat once, and a flag as unknown stock', async () => {
    const result = await importCatalog(lines('sku,price,stock', 'A,1,-3', 'B,2,1', 'B,2,1'));
    expect(problemsOf(result).map(([row, column]) => [row, column])).toEqual([
      [2, 'stock'],
      [4, 'sku'],
    ]);
    await importCatalog(lines('sku,price,In stock?', 'C,1,1'));
    expect((await catalog()).map((product) => product.split(' | ')[2])).toEqual(['0', '1', 'null']);
  });
});

describe('a file with errors', () => {
  const file = lines(
    'sku,price,stock',
    'A,1.50,1',
    'B,abc,1.5',
    'A,2,1',
    'C,1.9999,1',
    'D,-1,1',
    'E,1,50,1',
    'F,1e30,1',
    ',1,1',
  );

  it('stores nothing, and names each row and column', async () => {
    const result = await importCatalog(file);
    expect(result.userErrors).toMatchObject([
      { code: 'INVALID', message: expect.stringContaining('skipInvalidRows') },
    ]);
    expect(result.report).toMatchObject({ stored: false, created: 0, skipped: 8, errorRows: 7 });
    expect(
      problemsOf(result)
        .map(([row, column]) => `${row} ${column}`)
        .join(),
    ).toBe('3 price,3 stock,4 sku,5 price,6 price,7 null,8 price,9 sku');
    expect(await catalog()).toEqual([]);
  });

  it('stores the good rows on request', async () => {
    expect((await importCatalog(file, { skipInvalidRows: true })).report).toMatchObject({
      created: 1,
      skipped: 7,
    });
    expect(await catalog()).toEqual(['A | A | 1 | 1.50 USD | null']);
  });

  it('keeps the currency of a product with scenarios, and never takes euros for dollars', async () => {
    const { sku } = await addScenario(server);
    expect(problemsOf(await importCatalog(lines('sku,price,currency,stock', `${sku},5,EUR,1`)))).toEqual([
      [2, 'currency', expect.stringContaining('scenarios')],
    ]);
    expect(problemsOf(await importCatalog(lines('sku,price,stock', `${sku},€5,1`)))).toEqual([
      [2, 'price', expect.stringContaining('marked €')],
    ]);
  });
});

describe('a doubtful number', () => {
  const file = lines('sku;price', 'A;1,200');

  it('is asked about by column and option, and read as told', async () => {
    const { userErrors, questions } = await importCatalog(file);
    expect(userErrors).toEqual([
      { code: 'AMBIGUOUS', field: ['input', 'decimalMark'], message: expect.stringContaining('"price"') },
    ]);
    expect(questions).toEqual([{ option: ['decimalMark'], column: 'price', choices: ['POINT', 'COMMA'] }]);
    await importCatalog(file, { decimalMark: 'COMMA' });
    expect(await catalog()).toEqual(['A | A | null | 1.20 USD | null']);
  });

  it.each([
    ['sku;price\nA;1,200\nB;3.50', 'USD', '1200.00 USD'],
    ['sku;price\nA;1,200', 'JPY', '1200 JPY'],
    ['sku,price\nA,1.200', 'KWD', '1.200 KWD'],
  ])('is settled by its neighbours or its currency in %j', async (settled, currency, price) => {
    await importCatalog(settled, { currency });
    expect((await catalog())[0]).toContain(price);
  });
});

describe("a shop's export", () => {
  it('from Shopify', async () => {
    const { report, file } = await importCatalog(
      lines(
        'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Qty,Variant Price,Cost per item,Image Src',
        "tee,Tee,Size,S,'001,4,20.00,8.00,a.png",
        'tee,,,XL,,,22.00,,',
        'tee,,,,,,,,b.png',
      ),
    );
    expect([file.source, report.skipped]).toEqual(['SHOPIFY', 1]);
    expect(await catalog()).toEqual([
      '001 | Tee - S | 4 | 20.00 USD | 8.00',
      'tee-xl | Tee - XL | null | 22.00 USD | null',
    ]);
  });

  it('from WooCommerce', async () => {
    await importCatalog(
      lines(
        'ID,Type,SKU,Name,In stock?,Stock,Sale price,Regular price',
        '1,variable,P,Tee,1,9,,',
        '2,variation,,Tee - Red,1,parent,15,20',
        '3,"simple, virtual",S,Song,1,7,,2',
      ),
    );
    expect(await catalog()).toEqual([
      'S | Song | 7 | 2.00 USD | null',
      'woo-2 | Tee - Red | null | 20.00 USD | null',
    ]);
  });

  it('from Magento', async () => {
    await importCatalog(
      lines(
        'sku,store_view_code,attribute_set_code,product_type,name,price,qty,manage_stock,use_config_manage_stock',
        'A,de,Default,simple,Tasche,,,,',
        'A,,Default,simple,Bag,34.000000,100.0000,0,1',
        'B,,Default,simple,Voucher,10.0000,0.0000,0,0',
        'P,,Default,configurable,Bags,34.0000,0.0000,1,1',
      ),
    );
    expect(await catalog()).toEqual([
      'A | Bag | 100 | 34.00 USD | null',
      'B | Voucher | null | 10.00 USD | null',
    ]);
  });

  it('from Medusa, once the currency is chosen', async () => {
    const file = lines(
      'Product Handle;Product Title;Variant Title;Variant Sku;Variant Price EUR;Variant Price USD',
      'mug;Mug;Large;;9;11',
    );
    expect((await importCatalog(file)).questions).toMatchObject([
      { option: ['currency'], choices: ['EUR', 'USD'] },
    ]);
    expect((await importCatalog(file, { currency: 'GBP' })).userErrors).toMatchObject([{ code: 'INVALID' }]);
    await importCatalog(file, { currency: 'eur' });
    expect(await catalog()).toEqual(['mug-large | Mug - Large | null | 9.00 EUR | null']);
  });
});
