import { cellText, isMissing, isTotalsLabel, quoteCell, type Row } from '@rungs/tabular';
import { MAX_TITLE_LENGTH } from '../../catalog/limits.ts';
import { orderReference } from '../../sales-history/order-reference.ts';
import { isRoundedCode, roundedCodeMessage } from '../reading/column-values.ts';
import type { CurrencyClues } from '../reading/currency.ts';
import { derivedSku, namedVariant, variantTitle } from '../reading/derived-sku.ts';
import type { SalesField } from '../reading/fields.ts';
import { addSkip } from '../reading/findings.ts';
import { watchForLookalikes } from '../reading/lookalike-skus.ts';
import { type Reading, RowReader } from '../reading/row-reader.ts';
import type { OrderFields } from './orders.ts';
import { amountsReader, NOTHING } from './sale-amounts.ts';
import type { Calendar } from './sale-dates.ts';
import { appendLine, emptyLines, type SalesLines } from './sales-lines.ts';
import { wholeOrders } from './whole-orders.ts';

/** A product as a sales file names it. */
export interface SoldProduct extends CurrencyClues {
  sku: string;
  title: string;
  /** The file gave no SKU, and this one is made from the line's name. */
  derived: boolean;
  firstRow: number;
  /** Its lines, and those of them that were not cancelled. */
  lines: number;
  sales: number;
}

export interface LineSource {
  reading: Reading<SalesField>;
  rowCount: number;
  calendar: Calendar;
  orderOf: (row: Row) => OrderFields;
  /** For a file about one product. */
  sku: string | null;
  /** A shop's export has lines that name no product, such as tips and shipping. */
  hasOtherLines: boolean;
  grossRevenue: boolean;
}

export async function collectLines(
  rows: AsyncIterable<Row>,
  source: LineSource,
): Promise<{ products: SoldProduct[]; lines: SalesLines; paidOtherwise: number }> {
  const { reading, calendar } = source;
  const lines = emptyLines(source.rowCount);
  const products: SoldProduct[] = [];
  const indexes = new Map<string, number>();
  const amountsOf = amountsReader(reading.mapping, source.grossRevenue);
  const orders = wholeOrders();
  let paidOtherwise = 0;
  const lookalike = watchForLookalikes();

  for await (const row of rows) {
    const reader = new RowReader<SalesField>(reading, row);
    const order = source.orderOf(row);
    const written = source.sku ?? reader.sku();
    const variant = cellText(reader.cell('variant'));
    const name = written === '' ? cellText(reader.cell('title')) : '';
    const sku = name === '' ? written : derivedSku(name, namedVariant(variant));
    if (isTotalsLabel(order.date)) {
      addSkip(reading.findings, 'Rows of totals');
      continue;
    }
    // Square gives that name to a sum that was keyed in.
    if (source.hasOtherLines && written === '' && (sku === '' || sku === 'custom-amount')) {
      addSkip(reading.findings, 'Lines that name no product');
      continue;
    }
    if (sku === '') reader.fail('sku', 'The product is missing.');
    else if (isRoundedCode(sku)) reader.fail('sku', roundedCodeMessage(sku));
    const day = calendar.dayOfRow(reader, order.date);
    // Amazon has no amounts for a line that is cancelled or not yet paid.
    const unpaid =
      (order.undone || source.grossRevenue) && !reader.has('price') && isMissing(reader.cell('revenue'));
    const amounts = unpaid ? NOTHING : amountsOf(reader, order.returned);
    const clues = reader.currency(order.currency);
    const reference =
      order.id === '' ? 0 : orderReference(order.id, (amounts?.units ?? 0) < 0 ? 'return' : 'sale');
    orders.add(reader, reference, amounts?.discount ?? 0);
    if (reader.failed || day === null || !amounts) continue;
    if (amounts.paidOtherwise) paidOtherwise++;
    if (amounts.price === 0) {
      reader.warn(
        'price',
        `The ${reader.has('price') ? 'price is zero' : 'row took no money'}, which says nothing about demand. The row is left out.`,
      );
      addSkip(reading.findings, 'Rows with a price of zero');
      continue;
    }

    let index = indexes.get(sku);
    if (index === undefined) {
      const title = cellText(
        variantTitle(cellText(reader.cell('title')), [namedVariant(variant)]).slice(0, MAX_TITLE_LENGTH),
      );
      index =
        products.push({
          sku,
          title,
          derived: written === '',
          firstRow: row.number,
          lines: 0,
          sales: 0,
          ...clues,
        }) - 1;
      indexes.set(sku, index);
      const warning = lookalike(sku);
      if (warning) reader.warn('sku', warning);
    }
    if (!sharesCurrency(products[index] ?? clues, clues)) {
      reader.fail('currency', `Earlier rows of ${quoteCell(sku)} are in another currency.`);
      continue;
    }
    const { units, price, soldOut } = amounts;
    appendLine(lines, {
      row: row.number,
      product: index,
      day,
      reference,
      occurrence: 0,
      price: price ?? NaN,
      units,
      soldOut: Number(soldOut),
      // A refund written as a line of its own is a return, whatever its status says.
      cancelled: Number(unpaid || (order.undone && units >= 0)),
    });
  }
  orders.apply(lines, reading.findings);
  return { products, lines, paidOtherwise };
}

/** Also fills in what the product's earlier rows left open. */
function sharesCurrency(known: CurrencyClues, { stated, sign }: CurrencyClues): boolean {
  known.stated ??= stated;
  known.sign ??= sign;
  return (stated ?? known.stated) === known.stated && (sign ?? known.sign) === known.sign;
}
