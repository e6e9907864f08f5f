import type { Product } from '@rungs/db';
import { isCurrency, parseAmount } from '@rungs/pricing-core';
import { Refusal, refusal } from '../server/errors/refusal.ts';
import { requiredText } from '../server/errors/text.ts';
import { optionalAmount } from './amounts.ts';
import { MAX_SKU_LENGTH, MAX_STOCK, MAX_TITLE_LENGTH } from './limits.ts';
import type { ProductUpsertInput } from './product-types.ts';

export type ProductFields = Pick<Product, 'sku' | 'title' | 'currency' | 'stock' | 'listPrice' | 'unitCost'>;

const AMOUNTS = ['listPrice', 'unitCost'] as const;
type AmountName = (typeof AMOUNTS)[number];

export function checkedSku(text: string, name = 'sku'): string {
  const sku = requiredText(text, ['input', name], MAX_SKU_LENGTH);
  if (/\p{Cc}/u.test(sku))
    throw refusal('INVALID', ['input', name], `${name} must not hold tabs or line breaks.`);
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
  const amount = (name: AmountName): bigint | null => {
    const text = input[name];
    if (text === undefined) return before?.[name] ?? null;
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

/** $100 is not ¥100, and Rungs knows no exchange rates: a new currency needs each amount anew, or its removal. */
export function refuseStaleAmounts(input: ProductUpsertInput, before: ProductFields, currency: string): void {
  if (currency === before.currency) return;
  const problems = AMOUNTS.filter((name) => input[name] === undefined && before[name] !== null).flatMap(
    (name) => {
      const old = `${optionalAmount(before[name], before.currency) ?? ''} ${before.currency}`;
      return refusal('INVALID', ['input', name], `${name} is ${old}. Give it in ${currency}, or remove it.`)
        .problems;
    },
  );
  if (problems.length > 0) throw new Refusal(problems);
}
