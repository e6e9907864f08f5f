// To the API, an ending without a point is the last digits of the minor units: "9" allows $12.39. Someone who types 9
// means $89. So the form writes that as "9.00", and shows the API's "9" as ".x9".
import { currencyDecimals } from '@rungs/pricing-core';

function readEnding(typed: string, decimals: number): string {
  if (decimals === 0) return typed;
  const [whole = '', fraction] = typed.split('.');
  if (fraction === undefined) return whole.length === decimals ? whole : `${whole}.${'0'.repeat(decimals)}`;
  if (whole === '' && /^x+\d+$/.test(fraction)) return fraction.replaceAll('x', '');
  return /^\d+$/.test(fraction) ? typed.padEnd(whole.length + 1 + decimals, '0') : typed;
}

/** Endings are not numbers: ".99" and "0.99" differ. */
export function readEndings(text: string, currency: string): string[] {
  return text
    .split(/,?\s+|;|,(?=\.)/)
    .filter(Boolean)
    .map((ending) => readEnding(ending.replace(',', '.'), currencyDecimals(currency)));
}

export function showEndings(endings: readonly string[], currency: string): string {
  const decimals = currencyDecimals(currency);
  const shown = (ending: string): string =>
    ending.length < decimals && !ending.includes('.') ? `.${ending.padStart(decimals, 'x')}` : ending;
  return endings.map(shown).join('; ');
}

/** A price that ends so, in major units: 89 for "9.00". Null for text that is no ending. */
export function exampleOf(ending: string, currency: string): number | null {
  const decimals = currencyDecimals(currency);
  const digits = ending.replace('.', '');
  if (!/^\d{1,12}$/.test(digits)) return null;
  const lead = '8245'.slice(0, Math.max(1, Math.max(decimals, 2) + 2 - digits.length));
  return Number(lead + digits) / 10 ** decimals;
}
