import type { Product } from '@rungs/db';
import { isCurrency, parseAmount } from '@rungs/pricing-core';
import { refusal } from '../server/errors/refusal.ts';
import { requiredText } from '../server/errors/text.ts';
import { optionalAmount } from './amounts.ts';
import { MAX_SKU_LENGTH, MAX_STOCK, MAX_TITLE_LENGTH } from './limits.ts';
import type { ProductUpsertInput } from './product-types.ts';

export type ProductFields = Pick<Product, 'sku' | 'title' | 'currency' | 'stock' | 'listPrice' | 'unitCost'>;

export function checkedSku(text: string): string {
  const sku = requiredText(text, ['input', 'sku'], MAX_SKU_LENGTH);
  if (/\p{Cc}/u.test(sku))
    throw refusal('INVALID', ['input', 'sku'], 'sku must not hold tabs or line breaks.');
  return sku;
}

export function checkedCurrency(text: string): string {
  const currency = text.trim().toUpperCase();
  if (isCurrency(currency)) return currency;
  const shown = JSON.stringify(text.slice(0, 20));
  throw refusal(
    'INVALID',
    ['input', 'currency'],
    `currency must be an ISO 4217 code such as USD, not ${shown}.`,
  );
}

function checkedStock(stock: number): number {
  if (stock < 0) throw refusal('INVALID', ['input', 'stock'], 'stock must not be negative.');
  if (stock > MAX_STOCK)
    throw refusal('TOO_LARGE', ['input', 'stock'], `stock must be at most ${MAX_STOCK}.`);
  return stock;
}

/** The product as it would be after `input`. Throws at the first field that is not acceptable. */
export function fieldsAfter(input: ProductUpsertInput, before: ProductFields | null): ProductFields {
  const sku = checkedSku(input.sku);
  const currency = input.currency == null ? (before?.currency ?? 'USD') : checkedCurrency(input.currency);
  // An amount that is kept is read again as written, since a new currency may have other decimals.
  const amount = (name: 'listPrice' | 'unitCost'): bigint | null => {
    const text =
      input[name] === undefined ? before && optionalAmount(before[name], before.currency) : input[name];
    return text === null ? null : BigInt(parseAmount(text, currency, [name]));
  };
  return {
    sku,
    title:
      input.title == null
        ? (before?.title ?? sku)
        : requiredText(input.title, ['input', 'title'], MAX_TITLE_LENGTH),
    currency,
    stock: input.stock == null ? (before?.stock ?? null) : checkedStock(input.stock),
    listPrice: amount('listPrice'),
    unitCost: amount('unitCost'),
  };
}
