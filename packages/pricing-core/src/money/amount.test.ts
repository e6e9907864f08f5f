import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CURRENCIES, formatAmount, parseAmount } from '../index.ts';
import { forAll } from '../testing/arbitraries.ts';
import { problemsOf } from '../testing/helpers.ts';

describe('amounts', () => {
  it.each([
    ['19.99', 'USD', 1999],
    ['0.07', 'EUR', 7],
    ['1980', 'JPY', 1980],
    ['1.005', 'KWD', 1005],
  ])('reads and writes %s %s', (text, currency, minor) => {
    expect([parseAmount(text, currency), formatAmount(minor, currency)]).toEqual([minor, text]);
  });

  it('takes missing and surplus zeros', () => {
    expect([parseAmount('5', 'KWD'), parseAmount('5.500', 'USD'), parseAmount('80.00', 'JPY')]).toEqual([
      5000, 550, 80,
    ]);
  });

  it.each(['19.999', '-1', '1e3', '', ' 5', '1,200', 'NaN'])('refuses "%s"', (text) => {
    expect(problemsOf(() => parseAmount(text, 'USD', ['price']))[0].path).toEqual(['price']);
  });

  it('loses nothing on a round trip', () => {
    return forAll(
      [fc.integer({ min: 0, max: 1e15 }), fc.constantFrom(...CURRENCIES)],
      300,
      (minor, currency) => {
        expect(parseAmount(formatAmount(minor, currency), currency)).toBe(minor);
      },
    );
  });
});
