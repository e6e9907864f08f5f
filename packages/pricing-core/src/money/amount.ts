import { type InputProblem, refuse } from '../validation/errors.ts';
import { LIMITS } from '../validation/limits.ts';
import { type Message, parameter } from '../validation/message.ts';
import { currencyDecimals, minorPerMajor } from './currency.ts';

/** "19.99" to 1999, exactly. Throws an InputError at `path` rather than round or accept a negative amount. */
export function parseAmount(text: string, currency: string, path: InputProblem['path'] = ['amount']): number {
  const decimals = currencyDecimals(currency);
  if (/^-\d/.test(text)) refuse(path, 'must not be negative');
  if (!/^\d+(\.\d+)?$/.test(text))
    refuse(path, `must be an amount such as "${formatAmount(1999, currency)}"`);
  const [whole = '', fraction = ''] = text.split('.');
  if (/[1-9]/.test(fraction.slice(decimals))) {
    refuse(path, `has too many decimals: ${currency} has ${decimals || 'none'}`);
  }
  const minor = Number(whole + fraction.slice(0, decimals).padEnd(decimals, '0'));
  if (minor > LIMITS.minorUnits) {
    refuse(path, `must be at most ${formatAmount(LIMITS.minorUnits, currency)}`, 'TOO_LARGE');
  }
  return minor;
}

/** 1999 to "19.99", with the currency's own decimals. */
export function formatAmount(minor: number | bigint, currency: string): string {
  const decimals = currencyDecimals(currency);
  const whole = typeof minor === 'bigint' ? minor : BigInt(Math.round(minor));
  const digits = (whole < 0 ? -whole : whole).toString().padStart(decimals + 1, '0');
  const text = decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
  return whole < 0 ? `-${text}` : text;
}

const formats = new Map<string, Intl.NumberFormat>();

/** 123456 to "$1,234.56", as the parameter `name` of a message. */
export function describeAmount(minor: number, currency: string, name = 'amount'): Message {
  let format = formats.get(currency);
  if (!format) {
    const digits = currencyDecimals(currency);
    format = new Intl.NumberFormat('en-US', {
      style: 'currency',
      currency,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
    formats.set(currency, format);
  }
  const major = minor / minorPerMajor(currency);
  return parameter(format.format(major), { name, kind: 'MONEY', value: String(major), currency });
}
