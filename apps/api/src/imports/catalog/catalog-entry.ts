import { type Cell, cellText, isMissing, quoteCell } from '@rungs/tabular';
import { MAX_STOCK, MAX_TITLE_LENGTH } from '../../catalog/limits.ts';
import type { CurrencyClues } from '../reading/currency.ts';
import type { CatalogField } from '../reading/fields.ts';
import type { RowReader } from '../reading/row-reader.ts';
import type { ShopifyVariant, Variant } from './layouts/layout.ts';

/** One product as a file gives it. Null means that the file does not say. Amounts are in major units. */
export interface CatalogEntry extends CurrencyClues {
  row: number;
  sku: string;
  title: string | null;
  stock: number | null;
  price: number | null;
  cost: number | null;
  shopify?: ShopifyVariant | undefined;
}

export function readEntry(
  reader: RowReader<CatalogField>,
  variant: Variant,
  readSku?: (cell: Cell | undefined) => string,
): CatalogEntry | null {
  const written = reader.sku(readSku);
  const sku = written || variant.fallbackSku;
  if (sku === '') reader.fail('sku', 'The row has neither a SKU nor a title to make one from.');
  else if (written === '' && reader.has('sku'))
    reader.warn('sku', `The row has no SKU, so it gets ${quoteCell(sku)}.`);
  if (variant.title.length > MAX_TITLE_LENGTH) {
    reader.fail('title', `A title can be at most ${MAX_TITLE_LENGTH} characters long.`);
  }
  const price = reader.number('price');
  if (price === 0) reader.warn('price', 'The price is zero.');
  if (isMissing(reader.cell('price')) && cellText(reader.cell('price')) !== '') {
    reader.warn('price', `${quoteCell(reader.cell('price'))} is taken as no price.`);
  }
  const entry = {
    row: reader.row.number,
    sku,
    title: variant.title || null,
    stock: variant.untracked ? null : readStock(reader),
    price,
    cost: reader.number('cost'),
    ...reader.currency(),
    shopify: variant.shopify,
  };
  return reader.failed ? null : entry;
}

function readStock(reader: RowReader<CatalogField>): number | null {
  const stock = reader.number('stock');
  if (stock === null) return null;
  if (!Number.isInteger(stock)) return reader.fail('stock', `Stock must be a whole number, not ${stock}.`);
  if (stock > MAX_STOCK)
    return reader.fail('stock', `Stock can be at most ${MAX_STOCK.toLocaleString('en')}.`);
  if (stock < 0) reader.warn('stock', `The stock is ${stock}: more was sold than there was. It counts as 0.`);
  return Math.max(0, stock);
}
