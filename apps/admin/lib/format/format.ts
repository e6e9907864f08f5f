import { currencyDecimals } from '@rungs/pricing-core';

type Amount = string | number | null | undefined;
type Instant = string | number | Date;

export interface Format {
  readonly timeZone: string;
  /** A price, with all of its currency's decimals. A dash for none. */
  money: (amount: Amount, currency: string) => string;
  /** A projected amount: no decimals from 100 up. `signed` adds a plus to gains. */
  roughMoney: (amount: Amount, currency: string, options?: { signed?: boolean }) => string;
  /** For axes: $120K. */
  shortMoney: (amount: number, currency: string) => string;
  currencySign: (currency: string) => string;
  number: (value: number | null | undefined, decimals?: number) => string;
  /** For axes: 120K. */
  shortNumber: (value: number) => string;
  /** "1 unit", "1,200 units". */
  count: (value: number, one: string, many?: string) => string;
  /** From a share: 0.25 is 25%. */
  percent: (share: number | null | undefined, decimals?: number) => string;
  date: (instant: Instant) => string;
  /** Without the year. */
  shortDate: (instant: Instant) => string;
  dateTime: (instant: Instant) => string;
  time: (instant: Instant) => string;
}

const NONE = '–';

export function createFormat(timeZone: string, locale?: string): Format {
  // Making a formatter takes far longer than using one.
  const formats = new Map<string, Intl.NumberFormat>();
  function write(value: Amount, options: Intl.NumberFormatOptions): string {
    if (value == null || !Number.isFinite(Number(value))) return NONE;
    const key = JSON.stringify(options);
    const format = formats.get(key) ?? new Intl.NumberFormat(locale, { signDisplay: 'negative', ...options });
    formats.set(key, format);
    return format.format(value as number | `${number}`);
  }
  const priced = (currency: string, digits: number): Intl.NumberFormatOptions => ({
    style: 'currency',
    currency,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
  const short = (value: number): Intl.NumberFormatOptions => ({
    notation: Math.abs(value) >= 100_000 ? 'compact' : 'standard',
    maximumSignificantDigits: 5,
  });
  const dated = (options: Intl.DateTimeFormatOptions): ((instant: Instant) => string) => {
    const format = new Intl.DateTimeFormat(locale, { timeZone, ...options });
    return (instant) => format.format(new Date(instant));
  };
  const number: Format['number'] = (value, decimals = 0) => write(value, { maximumFractionDigits: decimals });

  return {
    timeZone,
    money: (amount, currency) => write(amount, priced(currency, currencyDecimals(currency))),
    roughMoney: (amount, currency, { signed = false } = {}) =>
      write(amount, {
        ...priced(
          currency,
          Math.abs(Number(amount)) >= 100 || !Number(amount) ? 0 : currencyDecimals(currency),
        ),
        ...(signed && { signDisplay: 'exceptZero' }),
      }),
    shortMoney: (amount, currency) =>
      write(
        amount,
        Number.isInteger(amount)
          ? { style: 'currency', currency, ...short(amount) }
          : priced(currency, currencyDecimals(currency)),
      ),
    currencySign: (currency) =>
      new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay: 'narrowSymbol' })
        .formatToParts(0)
        .find(({ type }) => type === 'currency')?.value ?? currency,
    number,
    shortNumber: (value) => write(value, short(value)),
    count: (value, one, many = `${one}s`) => `${number(value)} ${Math.round(value) === 1 ? one : many}`,
    percent: (share, decimals = 0) =>
      write(share, { style: 'percent', minimumFractionDigits: decimals, maximumFractionDigits: decimals }),
    date: dated({ dateStyle: 'medium' }),
    shortDate: dated({ month: 'short', day: 'numeric' }),
    dateTime: dated({ dateStyle: 'medium', timeStyle: 'short' }),
    time: dated({ timeStyle: 'short' }),
  };
}
