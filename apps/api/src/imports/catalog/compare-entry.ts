import { currencyDecimals, InputError, parseAmount, type Wording } from '@rungs/pricing-core/internal';
import { optionalAmount } from '../../catalog/amounts.ts';
import type { ProductFields } from '../../catalog/product-fields.ts';
import type { ProductChange } from '../../selling/products/store-products.ts';
import { settleCurrency } from '../reading/currency.ts';
import type { CatalogField } from '../reading/fields.ts';
import type { ImportPreviewValue } from '../report-types.ts';
import type { CatalogEntry } from './catalog-entry.ts';
import { changedLabels, type StoredProduct, styleAfter, styleChoice } from './compare-grouping.ts';

export interface EntryFault {
  field: CatalogField;
  fault: Wording;
}

/** A change, with the product's style after it. */
export interface EntryChange extends ProductChange {
  readonly before: StoredProduct | null;
  readonly styleCode: string | null;
}

const COMPARED = ['title', 'currency', 'stock', 'listPrice', 'unitCost'] as const;
const LABELS = ['size', 'type', 'vendor', 'tags', 'collections'] as const;

/** The product after the import. What the file leaves empty stays as it is. */
export function changeFor(
  entry: CatalogEntry,
  before: StoredProduct | null,
  own: boolean,
): EntryChange | EntryFault {
  const { currency, conflict } = settleCurrency(entry, before?.currency);
  if (conflict !== null) return { field: 'price', fault: conflict };
  const kept = before?.currency === currency ? before : null;
  // Costs are often averages with more decimals than money has. A price is charged, so it is never rounded.
  const listPrice = minorUnits('price', entry.price?.toString(), currency);
  const unitCost = minorUnits('cost', entry.cost?.toFixed(currencyDecimals(currency)), currency);
  if (typeof listPrice === 'object') return listPrice;
  if (typeof unitCost === 'object') return unitCost;
  const after = {
    sku: entry.sku,
    title: entry.title ?? before?.title ?? entry.sku,
    currency,
    stock: entry.stock ?? before?.stock ?? null,
    listPrice: listPrice ?? kept?.listPrice ?? null,
    unitCost: unitCost ?? kept?.unitCost ?? null,
  };
  if (before && !kept && listPrice === undefined && before.listPrice !== null) {
    return {
      field: 'currency',
      fault: `The product is priced in ${before.currency}, and the row has no ${currency} price.`,
    };
  }
  if (before?.hasScenarios && !kept) {
    return {
      field: 'currency',
      fault: `The product has scenarios in ${before.currency}, so its currency cannot change.`,
    };
  }
  const change = {
    before,
    after,
    labels: changedLabels(entry, before, own),
    style: styleChoice(entry, before, after.listPrice),
  };
  return { ...change, styleCode: styleAfter(change, before) };
}

function minorUnits(
  field: CatalogField,
  text: string | undefined,
  currency: string,
): bigint | undefined | EntryFault {
  try {
    return text === undefined ? undefined : BigInt(parseAmount(text, currency, [field]));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      field,
      fault: `The ${error.problems[0]?.message.replace(/\.$/, '') ?? ''} (found ${text ?? ''}).`,
    };
  }
}

export function isChange({ before, after, labels, styleCode }: EntryChange): boolean {
  return (
    !before ||
    labels !== undefined ||
    styleCode !== before.styleCode ||
    COMPARED.some((field) => before[field] !== after[field])
  );
}

export function previewValues({ before, after, labels, styleCode }: EntryChange): ImportPreviewValue[] {
  const shown = (product: ProductFields | null, field: (typeof COMPARED)[number]): string | null => {
    const value = product?.[field] ?? null;
    return typeof value === 'bigint'
      ? optionalAmount(value, product?.currency ?? '')
      : (value?.toString() ?? null);
  };
  const listed = (value: string | readonly string[] | null | undefined): string | null =>
    [value ?? []].flat().join(', ') || null;
  return [
    ...COMPARED.map((field) => ({ field, before: shown(before, field), after: shown(after, field) })),
    { field: 'style', before: before?.styleCode ?? null, after: styleCode },
    ...LABELS.map((field) => ({
      field,
      before: listed(before?.[field]),
      after: listed(labels?.[field] ?? before?.[field]),
    })),
  ];
}
