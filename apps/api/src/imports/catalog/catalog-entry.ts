import { cellText, isMissing, quoteCell } from '@rungs/tabular';
import type { Labels } from '../../catalog/labels.ts';
import { MAX_STOCK, MAX_TITLE_LENGTH } from '../../catalog/limits.ts';
import type { StyleChoice } from '../../selling/products/product-change.ts';
import { isRoundedCode } from '../reading/column-values.ts';
import type { CurrencyClues } from '../reading/currency.ts';
import type { CatalogField } from '../reading/fields.ts';
import type { RowReader } from '../reading/row-reader.ts';
import { readStockMark } from './export-headings.ts';
import { type RowTexts, type ShopifyVariant, type Variant } from './layouts/layout.ts';
import { asLabel, verbatim } from './row-texts.ts';

/** One product as a file gives it. Null means that the file does not say. Amounts are in major units. */
export interface CatalogEntry extends CurrencyClues {
  row: number;
  sku: string;
  title: string | null;
  stock: number | null;
  price: number | null;
  cost: number | null;
  labels: Labels;
  /** Null for a variant that must be in none, as its list price is its own. */
  style?: StyleChoice | null | undefined;
  /** From our own export: the last entry of the ledger that `stock` includes. */
  stockMark?: string | undefined;
  shopify?: ShopifyVariant | undefined;
}

/** "PIN-G,PIN-S": a list of what look like codes, or any list where a row holds all of a listing's variations. */
function listsSeveral(sku: string, texts: RowTexts): boolean {
  const codes = sku.split(/[,;|\n]| \/ /).map((code) => code.trim());
  const isCode = (code: string): boolean =>
    /^(?:\S{3,}|[A-Z]\d)$/.test(code) && /[\d_-]|^[A-Z]{4,}$/.test(code);
  if (codes.length > 1) return texts.under('variation1values') !== undefined || codes.every(isCode);
  // One SKU may hold slashes and spaces, so there the parts must start alike.
  const [first = '', ...others] = sku.split(/[ /]/);
  return (
    others.length >= (/\p{L}/u.test(first) ? 1 : 2) &&
    [first, ...others].every((code) => isCode(code) && code.length > 3 && code.startsWith(first.slice(0, 3)))
  );
}

/** The row's SKU, or one made from its name where it has none that can be used. */
function skuOf(reader: RowReader<CatalogField>, texts: RowTexts, { fallbackSku }: Variant): string {
  const flaw = isRoundedCode(texts.sku)
    ? 'is a long code that a spreadsheet has rounded'
    : listsSeveral(texts.sku, texts)
      ? 'lists several SKUs'
      : undefined;
  const written = flaw !== undefined || /^(?:-+|n\/a|null)$/i.test(texts.sku) ? '' : reader.sku();
  if (written !== '') return written;
  // Variants that share a SKU have their options added to it. This product has none.
  if (!flaw && texts.sku !== '' && texts.sku === texts.of('style')) return texts.sku;
  const cause = flaw ? `${quoteCell(texts.sku)} ${flaw}` : 'The row has no SKU';
  if (fallbackSku === '') reader.fail('sku', `${cause}, and there is no title to make one from.`);
  else if (reader.has('sku'))
    reader.warn('sku', `${cause}, so the product gets the SKU ${quoteCell(fallbackSku)}.`);
  return fallbackSku;
}

function styleOf(texts: RowTexts, { parent }: Variant): StyleChoice | undefined {
  const named = asLabel(texts.of('style'));
  if (named !== undefined) return { code: named, automatic: false };
  const code = parent && asLabel(parent.code);
  return code === undefined
    ? undefined
    : { code, title: parent?.title.slice(0, MAX_TITLE_LENGTH) || code, automatic: true };
}

export function readEntry(
  reader: RowReader<CatalogField>,
  texts: RowTexts,
  variant: Variant,
  own: boolean,
): CatalogEntry | null {
  const sku = (own && reader.sku(verbatim)) || skuOf(reader, texts, variant);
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
    labels: {
      ...(variant.labels ?? texts.labels()),
      size: asLabel(variant.options?.filter(Boolean).join(' / ') ?? ''),
    },
    style: styleOf(texts, variant),
    stockMark: own ? readStockMark(texts.under('stockmark')) : undefined,
    shopify: variant.shopify,
  };
  return reader.failed ? null : entry;
}

const SOLD_OUT =
  /^(?:sold ?out|out ?of ?stock|oos|ausverkauft|épuisée?|rupture(?: de stock)?|agotado|esaurito|non disponibile|uitverkocht)$/i;
const IN_STOCK =
  /^(?:[ie]n ?stock|available|auf lager|vorrätig|disponib(?:le|ile)|op voorraad|> ?\d+|\d+\+)$/i;

function readStock(reader: RowReader<CatalogField>): number | null {
  const word = cellText(reader.cell('stock'));
  if (SOLD_OUT.test(word)) return 0;
  if (IN_STOCK.test(word)) {
    reader.warn('stock', `${quoteCell(word)} gives no count, so the stock is taken as unknown.`);
    return null;
  }
  const stock = reader.total('stock');
  if (stock === null) return null;
  if (!Number.isInteger(stock)) return reader.fail('stock', `Stock must be a whole number, not ${stock}.`);
  if (stock > MAX_STOCK)
    return reader.fail('stock', `Stock can be at most ${MAX_STOCK.toLocaleString('en')}.`);
  if (stock < 0) reader.warn('stock', `The stock is ${stock}: more was sold than there was. It counts as 0.`);
  return Math.max(0, stock);
}
