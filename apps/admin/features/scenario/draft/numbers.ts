import { currencyDecimals } from '@rungs/pricing-core';
import { isDecimalText, readDecimal, showDecimal, toDecimalText } from '../../../lib/format/decimal-text.ts';

const BEYOND_ANY_LIMIT = 1e30;

/** NaN for anything but decimal text, so that an empty field is refused rather than read as 0. */
export function numberOf(text: string): number {
  return isDecimalText(text) && Math.abs(Number(text)) < BEYOND_ANY_LIMIT ? Number(text) : NaN;
}

export function textOf(value: number | string | null | undefined): string {
  return typeof value === 'number' ? toDecimalText(value) : (value ?? '');
}

/** A price that Rungs suggests, to three figures and no finer than its currency. */
export function roundPrice(price: number, currency: string): string {
  const decimals = currencyDecimals(currency);
  return toDecimalText(Math.max(Number(Number(price.toPrecision(3)).toFixed(decimals)), 10 ** -decimals));
}

/** For showing: a computed number loses its long tail, a typed one stays as it is. */
export function tidy(text: string): string {
  return isDecimalText(text) && /\.\d{7}/.test(text) ? toDecimalText(Number(text), 5) : text;
}

/** Reads "9,99; 14.99 19.99" or "1, 2, 3". An entry that is no number is kept, to be refused by name. */
export function readList(text: string): string[] {
  return text
    .split(/,?\s+|;/)
    .flatMap((entry) => readDecimal(entry) ?? entry.split(','))
    .filter(Boolean);
}

export function showList(values: readonly (number | string)[] | null): string {
  return (values ?? []).map((value) => showDecimal(textOf(value))).join('; ');
}

/** Scaling by a hundred leaves a tail, as in 0.07 × 100, which would count as an edit. */
const withoutTail = (value: number): number => Number(value.toPrecision(15));

/** Empty for none. */
export function percentOf(share: number | null | undefined): string {
  return share ? textOf(withoutTail(100 * share)) : '';
}

export function shareOf(percent: string): number {
  return percent ? withoutTail(numberOf(percent) / 100) : 0;
}
