import { describe, expect, it } from 'vitest';
import { lines } from '../testing/files.ts';
import { answering, catalogIn } from '../testing/read.ts';

async function expectRows(file, rows, options = {}) {
  const read = await catalogIn(file, options);
  expect([read.questions.map(({ message }) => message), read.errors, read.rows]).toEqual([[], [], rows]);
  return read;
}

const TWO = ['A 12.5 7', 'B 30 2'];

describe('the right column', () => {
  it.each(
    Object.entries({
      'an empty one': lines('SKU,List price,Price,Stock,Qty', 'A,,12.5,,7', 'B,,30,,2'),
      'one of zeros': lines(
        'Reference,Regular price,Selling price,Inventory,On hand',
        'A,0,12.5,7,7',
        'B,0,30,2,2',
      ),
      'an ID and a price by the litre': lines(
        'ID;Nom;Référence;Prix unitaire;Prix TTC;Quantité',
        '1;Huile;A;25;12,5;7',
        '2;Miel;B;60;30;2',
      ),
      'a rounded barcode': lines('EAN,ID,Price,Stock', '8.4E+11,A,12.5,7', '8.4E+11,B,30,2'),
      'a code that repeats': lines('Product code,Barcode,Price,Stock', 'X,A,12.5,7', 'X,B,30,2'),
      'the value of the stock': lines('SKU,Price,Stock,Units', 'A,12.5,$87.50,7', 'B,30,$60.00,2'),
    }),
  )('wins over %s', (_kind, file) => expectRows(file, TWO));

  it('is asked for where a heading only resembles it', async () => {
    const file = lines(
      'SKU,Shelf price,Opening stock,Closing stock,Reorder qty',
      'A,12.5,9,7,5',
      'B,30,4,2,5',
    );
    const asked = await catalogIn(file);
    expect(asked.questions.map(({ choices }) => choices)).toEqual([
      ['Shelf price', ''],
      ['Opening stock', 'Closing stock', ''],
    ]);
    expect(asked.questions[1].answers[1]).toMatchObject({ label: 'Closing stock', examples: ['7', '2'] });
    await expectRows(file, TWO, { columns: { price: 'Shelf price', stock: 'Closing stock' } });
  });

  it('is missed aloud', async () => {
    const { warnings, notes } = await expectRows(lines('SKU,Price,Freight cost', 'A,5,2'), ['A 5 null']);
    expect([warnings, notes]).toEqual([
      [expect.stringContaining('No stock column')],
      expect.stringContaining('"Freight cost"'),
    ]);
  });
});

describe('locations', () => {
  it.each(
    Object.entries({
      "Square's columns": lines(
        'Item Name,Variation Name,SKU,Price,Current Quantity New York,New Quantity New York,Stock Alert Count New York,Current Quantity Birmingham',
        'Hat,Regular,A,12.5,3,50,2,4',
        'Bag,Regular,B,30,2,,2,',
      ),
      'columns in brackets': lines(
        'Artikelnummer;Preis;Bestand (Köln);Bestand (Bonn);Mindestbestand',
        'A;12,5;3;4;9',
        'B;30;0;2;9',
      ),
      'columns that end in stock': lines(
        'SKU,Price,Leeds stock,York stock',
        'A,12.5,3,4',
        'B,30,not stocked,2',
      ),
      'columns beside their total': lines(
        'SKU,Price,Stock Leeds,Stock York,Total stock',
        'A,12.5,3,4,7',
        'B,30,0,2,2',
      ),
      rows: lines(
        'Lager;Artikelnummer;Preis;Menge',
        'Nord;A;12,5;3',
        'Nord;B;30;1',
        'Süd;A;12,5;4',
        'Süd;B;30;1',
      ),
    }),
  )('are added up from %s', (_kind, file) => expectRows(file, TWO));

  it('are asked about under an unknown heading, and one can be chosen', async () => {
    const file = lines(
      'SKU,Where,Price,Stock',
      'A,Attic,12.5,3',
      'A,Cellar,12.5,4',
      'B,Attic,30,1',
      'B,Cellar,30,1',
    );
    const options = answering(await catalogIn(file), 'Where');
    await expectRows(file, TWO, options);
    await expectRows(file, ['A 12.5 4', 'B 30 1'], { ...options, location: 'Cellar' });
  });

  it("are the last columns of Shopify's short inventory export", () =>
    expectRows(
      lines(
        'Handle,Title,Option1 Name,Option1 Value,SKU,HS Code,COO,Shop,Barn',
        'hat,Hat,Size,S,A,650500,GB,3,not stocked',
        'hat,Hat,Size,M,B,650500,GB,1,1',
      ),
      ['A null 3', 'B null 2'],
    ));
});

describe('variants without SKUs', () => {
  it.each(
    Object.entries({
      'a variation': lines('Product,Variation,Price', 'Tea,Green,4', 'Tea,Black,4'),
      'a colour in French': lines('Nom;Couleur;Prix', 'Tea;Green;4', 'Tea;Black;4'),
      'a style code': lines('Style code,Colour,Price', 'TEA,Green,4', 'TEA,Black,4'),
    }),
  )('are told apart by %s', (_kind, file) => expectRows(file, ['tea-green 4 null', 'tea-black 4 null']));

  it('are asked about under an unknown heading', async () => {
    const file = lines('Name,Leaf,Price', 'Tea,Green,4', 'Tea,Black,4');
    await expectRows(
      file,
      ['tea-green 4 null', 'tea-black 4 null'],
      answering(await catalogIn(file), 'Leaf'),
    );
  });

  it('get none from a cell that lists several', async () => {
    const { warnings } = await expectRows(
      lines('SKU,Name,Price,Stock', 'PIN-1; PIN-2,Pin,4,9', '"10,5 cm",Nail,1,9'),
      ['pin 4 9', '10,5 cm 1 9'],
    );
    expect(warnings).toEqual([expect.stringMatching(/^2: .*lists several/)]);
  });
});

describe("a shop's export", () => {
  it('from Lightspeed X', async () => {
    const file = lines(
      'id,handle,sku,name,variant_option_one_name,variant_option_one_value,supply_price,retail_price,brand_name,track_inventory,inventory_Main_Outlet,restock_level_Main_Outlet',
      'u1,cap,A,Cap,Size,S,4,12.5,Acme,1,7,20',
      'u2,cap,B,Cap,Size,L,4,12.5,Acme,0,0,20',
    );
    const { entries, source } = await expectRows(file, ['A 12.5 7 4', 'B 12.5 null 4']);
    expect([source, entries[0]]).toMatchObject([
      'LIGHTSPEED',
      { title: 'Cap - S', style: { code: 'cap' }, labels: { size: 'S', vendor: 'Acme' } },
    ]);
  });

  it('from Lightspeed R', () =>
    expectRows(
      lines(
        'System ID,UPC,Custom SKU,Manufact. SKU,Item,Qty.,Price,MSRP,Default Cost',
        '210000000001,8.4E+11,A,,Hat,7,$12.50,$0.00,4',
        '210000000002,,,,Bag,2,$30.00,$35.00,9',
      ),
      ['A 12.5 7 4', '210000000002 30 2 9'],
    ));

  it('from Square, with a price that varies', () =>
    expectRows(
      lines(
        'Token,Item Name,Variation Name,SKU,Price,Default Unit Cost,Current Quantity Cafe',
        't,Tip,Regular,,variable,,',
        'u,Mug,Big,M,9,3,5',
      ),
      ['tip null null', 'M 9 5 3'],
    ));

  it("from PrestaShop's product list", () =>
    expectRows(
      lines(
        'Product ID;Image;Name;Reference;Category;Price (tax excl.);Price (tax incl.);Quantity',
        '7;x.jpg;Hat;A;Hats;10.00;12.50;7',
        '8;y.jpg;Bag;;Bags;24;30;2',
      ),
      ['A 12.5 7', 'prestashop-8 30 2'],
    ));

  const woo = (tax) => [
    `10,variable,P,Sál,1,${tax}1,,0,0.2,,,Ruha,téli,,0`,
    `11,variation,A,Sál - Kék,1,${tax}1,7,0,0.2,9,12.5,,,P,1`,
    `12,variation,,Sál - Zöld,1,${tax}1,parent,0,0.2,,12.5,,,id:10,2`,
    `13,"simple, virtual",B,Doboz,1,${tax}1,2,0,1.5,,30,Konyha,,,0`,
  ];
  it.each([
    ['in full', 'Adó státusz,Adó osztály,', 'taxable,,'],
    ['in part', '', ''],
  ])('from WooCommerce in a language that no list has, %s', async (_kind, taxHeadings, tax) => {
    const header = `Azonosító,Típus,Cikkszám,Név,Közzétéve,${taxHeadings}Raktáron?,Készlet,Függő rendelés?,Tömeg (kg),Akciós ár,Normál ár,Kategóriák,Címkék,Szülő,Pozíció`;
    const { entries } = await expectRows(lines(header, ...woo(tax)), [
      'A 12.5 7',
      'woo-12 12.5 null',
      'B 30 2',
    ]);
    expect(entries.map(({ style }) => style?.code)).toEqual(['P', 'P', undefined]);
  });
});
