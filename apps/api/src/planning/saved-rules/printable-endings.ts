import { currencyDecimals, formatAmount, minorPerMajor } from '@rungs/pricing-core';

/** Prices about this share apart lose little revenue, and still read as chosen. */
const WIDEST_STEP = 0.07;
/** In minor units, a currency with cents prints one of these after the mark. */
const USUAL_CENTS = new Set([0, 50, 90, 95, 99]);

/** The largest of 1, 5, 10, 50, 100… that is not above `most`. */
function roundStep(most: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(most, 1)));
  return 5 * power <= most ? 5 * power : power;
}

/** A price that the others are to resemble: the shop's own, unless that looks like an average or a conversion. */
function model(price: number, step: number, major: number): number {
  const roundTens = price - (price % step);
  if (major !== 100) return price % 10 === 0 || price % 10 === 9 ? price : roundTens;
  if (!USUAL_CENTS.has(price % 100)) return step >= 100 || price % 5 !== 0 ? roundTens + step - 1 : price;
  // 68.00 is followed by 70.00 and 75.00, but 69.00 by 74.00 and 79.00.
  const lastWhole = Math.floor(price / 100) % 5;
  return step <= 100 || lastWhole === 0 || lastWhole === 4 ? price : roundTens - 100 + (price % 100);
}

/** Endings for prices that a shop would print beside `price`, in minor units: 49.99 gives ".99", and 79.00 "4.00" and "9.00". */
export function printableEndings(price: number, currency: string): string[] | null {
  const step = roundStep(WIDEST_STEP * price);
  if (step === 1) return null;
  const digits = String(step - 1).length;
  const period = 10 ** digits;
  const first = model(price, step, minorPerMajor(currency)) % step;
  const decimals = currencyDecimals(currency);
  return (step === period ? [first] : [first, first + step]).map((ending) =>
    // The added period keeps the leading zeros of the ending.
    digits < decimals || decimals === 0
      ? String(period + ending).slice(1)
      : formatAmount(period + ending, currency).slice(1),
  );
}
