import { writeXlsx } from '@rungs/tabular';
import { describe, expect, it } from 'vitest';
import { lines } from '../testing/files.ts';
import { answering, salesIn } from '../testing/read.ts';

const MARKDOWNS = ['A 4 at 80', 'A 10 at 60', 'A 25 at 40'];
const weeks = (header, ...rows) =>
  lines(
    header,
    ...rows.map(
      (row, at) => `2026-03-${String(2 + 7 * at).padStart(2, '0')}${header.includes(';') ? ';' : ','}${row}`,
    ),
  );

async function expectRows(file, rows, options = {}) {
  const read = await salesIn(await file, options);
  expect([read.questions.map(({ message }) => message), read.errors, read.rows]).toEqual([[], [], rows]);
  return read;
}

describe('what was paid', () => {
  it.each(
    Object.entries({
      'revenue beside a list price': weeks(
        'Woche;Artikelnummer;Listenpreis;Absatz;Umsatz',
        'A;80,00;4;320,00',
        'A;80,00;10;600,00',
        'A;80,00;25;1.000,00',
      ),
      'net beside gross sales': weeks(
        'Week,SKU,Gross sales,Discounts,Net sales,Qty',
        'A,320,0,320,4',
        'A,800,-200,600,10',
        'A,2000,-1000,1000,25',
      ),
      'gross sales less discounts': weeks(
        'Week,SKU,Gross sales,Discounts,Qty',
        'A,320,0,4',
        'A,800,-200,10',
        'A,2000,-1000,25',
      ),
      'a sale price': weeks(
        'Semaine;Référence;Prix soldé;Prix;Quantité',
        'A;;80;4',
        'A;60;80;10',
        'A;40;80;25',
      ),
      'a sale price of zero for none': weeks(
        'Week,SKU,RRP,Promo price,Units',
        'A,80,0,4',
        'A,80,60,10',
        'A,80,40,25',
      ),
      'a percentage in the heading': weeks(
        'Week,SKU,Price,Markdown %,Units',
        'A,80,0,4',
        'A,80,25,10',
        'A,80,50,25',
      ),
      'a percentage in the cells': weeks(
        'Semana;Código;Precio;Descuento;Unidades',
        'A;80;;4',
        'A;80;25 %;10',
        'A;80;50%;25',
      ),
      'a share': weeks('Week,SKU,Price,Discount rate,Units', 'A,80,0,4', 'A,80,0.25,10', 'A,80,0.5,25'),
      'a discount that the revenue has too': weeks(
        'Week,SKU,Price,% off,Units,Revenue',
        'A,80,0,4,320',
        'A,80,25,10,600',
        'A,80,50,25,1000',
      ),
      'a total with tax': weeks(
        'Week,SKU,Price,Units,VAT,Total',
        'A,80,4,64,384',
        'A,60,10,120,720',
        'A,40,25,200,1200',
      ),
      'an empty price column': weeks('Week,SKU,Unit price,Price,Units', 'A,,80,4', 'A,,60,10', 'A,,40,25'),
      'money under Sold': weeks(
        'Week,SKU,Units,Items sold,Price',
        'A,$320,4,80',
        'A,$600,10,60',
        'A,$1000,25,40',
      ),
    }),
  )('is found in %s', (_kind, file) => expectRows(file, MARKDOWNS));

  it.each([
    ['percentage', weeks('Week,SKU,Price,Discount,Units', 'A,80,0,4', 'A,80,25,10', 'A,80,50,25')],
    ['each unit', weeks('Week,SKU,Price,Markdown amount,Units', 'A,80,0,4', 'A,80,20,10', 'A,80,40,25')],
    ['price paid', weeks('Week,SKU,Price,Till price,Units', 'A,80,80,4', 'A,80,60,10', 'A,80,40,25')],
    ['go by', weeks('Week,SKU,Price,Units,Total', 'A,80,4,900', 'A,60,10,1500', 'A,40,25,3100')],
  ])('is asked about, and "%s" settles it', async (label, file) => {
    const asked = await salesIn(file);
    expect(asked.questions).toMatchObject([{ code: 'AMBIGUOUS' }]);
    expect(
      asked.questions[0].title + asked.questions[0].answers.map((each) => each.label).join(),
    ).not.toMatch(/`|columns\./);
    await expectRows(file, MARKDOWNS, answering(asked, label));
  });

  it('is what an option says', async () => {
    const file = weeks('Week,SKU,Price,Sale price,Units,Net sales', 'A,80,70,4,240');
    await expectRows(file, ['A 4 at 80'], { columns: { price: 'Price' } });
    await expectRows(file, ['A 4 at 60'], { columns: { revenue: 'Net sales' } });
  });

  it('is asked about where a price grows with the units', async () => {
    const file = lines(
      'Order,Date,SKU,Qty,Price',
      '1,2026-03-02,A,1,6',
      '2,2026-03-03,A,3,18',
      '3,2026-03-04,A,2,10',
    );
    await expectRows(file, ['A 1 at 6', 'A 3 at 6', 'A 2 at 5'], answering(await salesIn(file), 'total'));
  });

  it('leaves a note on each column that is not used', async () => {
    const { notes } = await expectRows(
      weeks('Week,SKU,Price,Units,Unit cost,Competitor price', 'A,80,4,30,70'),
      ['A 4 at 80'],
    );
    expect(notes).toMatch(/"Unit cost" looks like a cost.*"Competitor price" looks like a price/);
  });
});

describe('returns', () => {
  const kept = ['A 40 at 12', 'A 28 at 12'];
  it.each(
    Object.entries({
      'money that closes the gap': weeks(
        'Week,SKU,Returns,Units,Gross sales,Net sales',
        'A,0,40,480,480',
        'A,24,30,360,336',
      ),
      'money with decimals': weeks('Datum;Artikel;Menge;Preis;Retouren', 'A;40;12;0,00', 'A;30;12;24,00'),
      'money beside net units': weeks(
        'Week,SKU,Net items sold,Returns,Net sales',
        'A,40,0.00,480.00',
        'A,28,-24.00,336.00',
      ),
      units: weeks('Week,SKU,Units,Returns,Net sales', 'A,40,0,480', 'A,30,2,336'),
    }),
  )('are read as %s', (_kind, file) => expectRows(file, kept));

  it('are asked about where they could be either', async () => {
    const file = weeks('Week,SKU,Units,Price,Returns', 'A,40,12,0', 'A,30,12,24');
    await expectRows(file, kept, answering(await salesIn(file), 'Money'));
  });
});

describe('a sheet laid out for people', () => {
  const both = ['A 4 at 80', 'A 10 at 60', 'B 1 at 9', 'B 3 at 7'];
  it.each(
    Object.entries({
      'blocks of rows': lines(
        'Kennzahl;Artikel;02.03.2026;16.03.2026;Gesamt',
        'Preis;A;80;60;',
        'Preis;B;9;7;',
        'Menge;A;4;10;14',
        'Menge;B;1;3;4',
      ),
      'pairs of rows with one label': lines(
        'SKU,Metric,Jan-26,Feb-26',
        'A,Units sold,4,10',
        ',Revenue,320,600',
        'B,Units sold,1,3',
        ',Revenue,9,21',
      ),
      'pairs of columns': lines(
        'SKU,Wk 1 units,Wk 1 price,Wk 2 units,Wk 2 price',
        'A,4,80,10,60',
        'B,1,9,3,7',
      ),
      'columns by measure': lines(
        'Item,Qty (2026-03),Qty (2026-04),Price_2026-03,Price_2026-04',
        'A,4,10,80,60',
        'B,1,3,9,7',
      ),
      'headings without spaces': lines('SKU,UnitsW1,PriceW1,UnitsW2,PriceW2', 'A,4,80,10,60', 'B,1,9,3,7'),
      'dates over measures': lines(
        ',2026-03-02,,2026-03-09,,Total,',
        'SKU,Units,Price,Units,Price,Units,Price',
        'A,4,80,10,60,14,',
        'B,1,9,3,7,4,',
      ),
      'measures over dates': lines(
        ',Units,,Price,',
        'SKU,2026-03-02,2026-03-09,2026-03-02,2026-03-09',
        'A,4,10,80,60',
        'B,1,3,9,7',
      ),
      'a workbook': writeXlsx('Sales', [
        ['SKU', 'Measure', 'March 2026', 'April 2026'],
        ['A', 'Units', 4, 10],
        ['A', 'Price', 80, 60],
        ['B', 'Units', 1, 3],
        ['B', 'Price', 9, 7],
      ]),
      'a German pivot table': lines(
        'Artikel;Woche;Summe von Menge;Summe von Umsatz',
        'A;2026-03-02;4;320',
        ';2026-03-09;10;600',
        'A Ergebnis;;14;920',
        'B;2026-03-02;1;9',
        ';2026-03-09;3;21',
        'B Ergebnis;;4;30',
        'Gesamtergebnis;;18;950',
      ),
      'a pivot table by date': lines(
        'Week,SKU,Units,Revenue',
        '2026-03-02,A,4,320',
        ',B,1,9',
        'Total 2026-03-02,,5,329',
        '2026-03-09,A,10,600',
        ',B,3,21',
      ),
      'a pivot table in outline': lines(
        'SKU,Week,Units,Revenue',
        'A,,14,920',
        ',2026-03-02,4,320',
        ',2026-03-09,10,600',
        'B,,4,30',
        ',2026-03-02,1,9',
        ',2026-03-09,3,21',
      ),
      'a compact pivot table': lines(
        'Row Labels,Sum of Qty,Average of Price',
        'A,14,70',
        '2026-03-02,4,80',
        '2026-03-09,10,60',
        'B,4,8',
        '2026-03-02,1,9',
        '2026-03-09,3,7',
        'Grand Total,18,39',
      ),
    }),
  )('is read from %s', (_kind, file) => expectRows(file, both));

  it('takes bare figures for units beside one price', () =>
    expectRows(lines('SKU,Price,2026-03,2026-04,2026-05', 'A,5,4,,6'), ['A 4 at 5', 'A 6 at 5']));

  it('counts its cells towards the limit', async () => {
    const header = ['SKU', ...Array.from({ length: 2000 }, (_, at) => `Week ${at + 1}`)].join();
    const { questions } = await salesIn(lines(header, ...Array.from({ length: 501 }, (_, at) => `S${at},1`)));
    expect(questions).toMatchObject([{ code: 'TOO_LARGE' }]);
  });

  it('does not fill in a product that one row lacks', async () => {
    const { errors } = await salesIn(
      lines('SKU,Date,Price,Units', 'A,2026-03-02,5,1', 'A,2026-03-03,5,1', ',2026-03-04,5,1'),
    );
    expect(errors).toEqual(['4: The product is missing.']);
  });
});

describe('a row for each unit', () => {
  it('is counted where rows are tickets', () =>
    expectRows(
      lines(
        'Datum;Bestellung;Ticket-ID;Produkt;Preis;Status',
        '2026-03-02;X;901;Gala;30;bezahlt',
        '2026-03-02;X;902;Gala;30;bezahlt',
        '2026-03-03;Y;903;Gala;30;storniert',
      ),
      ['Gala 1 at 30', 'Gala 1 at 30'],
    ));

  it('is asked about where another column may count them', async () => {
    const file = lines('Order,Date,SKU,Price,Pax', '1,2026-03-02,A,30,2');
    await expectRows(file, ['A 2 at 30'], answering(await salesIn(file), 'Pax'));
    await expectRows(file, ['A 1 at 30'], answering(await salesIn(file), 'one unit'));
  });
});

describe("a shop's export", () => {
  it('from Amazon has line totals, and none for a cancelled line', () =>
    expectRows(
      lines(
        ...[
          'order-id,order-item-id,purchase-date,sku,quantity-purchased,currency,item-price,item-promotion-discount,order-status',
          '1,1,2026-03-02T08:00:00Z,A,3,EUR,30.00,-6.00,Shipped',
          '2,2,2026-03-03T09:30:00Z,A,1,,,,Cancelled',
        ].map((row) => row.replaceAll(',', '\t')),
      ),
      ['A 3 at 8'],
    ));

  it('from Square names variations without SKUs, and has refunds as rows', () =>
    expectRows(
      lines(
        'Date,Time,Item,Qty,Price Point Name,SKU,Gross Sales,Discounts,Net Sales,Tax,Transaction ID,Event Type',
        '2026-03-02,10:00:00,Soap,2,Rose,,$16.00,-$4.00,$12.00,$1.00,t1,Payment',
        '2026-03-03,11:00:00,Soap,-1,Rose,,-$8.00,$2.00,-$6.00,-$0.50,t2,Refund',
        '2026-03-03,12:00:00,Brush,1,Regular,,$5.00,$0.00,$5.00,$0.40,t3,Payment',
      ),
      ['soap-rose 2 at 6', 'soap-rose -1 at 6', 'brush 1 at 5'],
    ));

  it('from Etsy spreads a coupon over the order', () =>
    expectRows(
      lines(
        'Sale Date,Item Name,Quantity,Price,Coupon Code,Discount Amount,Item Total,Currency,Listing ID,Order ID,SKU',
        '03/22/26,Pin,2,10,TEN,3,20,USD,5,77,A',
        '03/22/26,Patch,1,10,,0,10,USD,6,77,B',
      ),
      ['A 2 at 9', 'B 1 at 9'],
    ));

  const order = (totals, ...items) =>
    lines(
      'Name,Financial Status,Created at,Subtotal,Shipping,Taxes,Discount Amount,Refunded Amount,Lineitem sku,Lineitem quantity,Lineitem price,Lineitem discount',
      ...items.map((item, at) => `#1,${at === 0 ? `paid,2026-03-02 10:00:00,${totals}` : ',,,,,,'},${item}`),
    );
  it.each([
    ['a discount on the order', order('80,5,0,20,0', 'A,2,30,0', 'B,1,40,0'), ['A 2 at 24', 'B 1 at 32']],
    [
      'a discount on a line, counted once',
      order('90,5,0,10,0', 'A,2,30,10', 'B,1,40,0'),
      ['A 2 at 25', 'B 1 at 40'],
    ],
    ['both', order('45,5,0,55,0', 'A,2,30,10', 'B,1,40,0'), ['A 2 at 12.5', 'B 1 at 20']],
    ['free shipping', order('60,5,0,5,0', 'A,2,30,0'), ['A 2 at 30']],
    [
      'a unit refunded with its tax',
      order('100,5,10,0,33', 'A,2,30,0', 'B,1,40,0'),
      ['A 1 at 30', 'B 1 at 40'],
    ],
    ['a price adjusted afterwards', order('60,5,0,0,12', 'A,2,30,0'), ['A 2 at 24']],
    ['refunded shipping', order('60,5,0,0,5', 'A,2,30,0'), ['A 2 at 30']],
  ])('from Shopify has %s', (_kind, file, rows) => expectRows(file, rows));

  it('from Shopify warns of a refund that fits no line', async () => {
    const { warnings } = await expectRows(order('100,5,0,0,7', 'A,2,30,0', 'B,1,40,0'), [
      'A 2 at 30',
      'B 1 at 40',
    ]);
    expect(warnings).toEqual([expect.stringContaining('not applied')]);
  });
});

it('takes no rounded barcode for a SKU', async () => {
  await expectRows(weeks('Week,Barcode,Product,Price,Units', '8.4E+11,Mug,5,1'), ['Mug 1 at 5']);
  expect((await salesIn(weeks('Week,SKU,Price,Units', '8.4E+11,5,1'))).errors).toEqual([
    expect.stringContaining('rounded'),
  ]);
});
