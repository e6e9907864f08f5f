import type { Product } from '@rungs/db';
import { currencyDecimals, InputError, parseAmount } from '@rungs/pricing-core';
import { optionalAmount } from '../../catalog/amounts.ts';
import type { ProductFields } from '../../catalog/product-fields.ts';
import type { ProductChange } from '../../selling/products/store-products.ts';
import { settleCurrency } from '../reading/currency.ts';
import type { CatalogField } from '../reading/fields.ts';
import type { ImportPreviewValue } from '../report-types.ts';
import type { CatalogEntry } from './catalog-entry.ts';

export interface EntryFault {
  field: CatalogField;
  message: string;
}

const COMPARED = ['title', 'currency', 'stock', 'listPrice', 'unitCost'] as const;

/** The product after the import. What the file leaves empty stays as it is. */
export function changeFor(entry: CatalogEntry, before: Product | null): ProductChange | EntryFault {
  const { currency, conflict } = settleCurrency(entry, before?.currency);
  if (conflict !== null) return { field: 'price', message: conflict };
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
      message: `The product is priced in ${before.currency}, and the row has no ${currency} price.`,
    };
  }
  return { before, after };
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
      message: `The ${error.problems[0]?.message.replace(/\.$/, '') ?? ''} (found ${text ?? ''}).`,
    };
  }
}

export function isChange({ before, after }: ProductChange): boolean {
  return !before || COMPARED.some((field) => before[field] !== after[field]);
}

export function previewValues({ before, after }: ProductChange): ImportPreviewValue[] {
  const shown = (product: ProductFields | null, field: (typeof COMPARED)[number]): string | null => {
    const value = product?.[field] ?? null;
    return typeof value === 'bigint'
      ? optionalAmount(value, product?.currency ?? '')
      : (value?.toString() ?? null);
  };
  return COMPARED.map((field) => ({ field, before: shown(before, field), after: shown(after, field) }));
}
