import { expect, it } from 'vitest';
import { readDecimal, showDecimal, toDecimalText } from './decimal-text.ts';

it.each([
  ['12,50', '12.50'],
  ['12.50', '12.50'],
  ['1.234,5', '1234.5'],
  ['$1,234.50', '1234.50'],
  ['1 234,50 €', '1234.50'],
  ['1,234,567', '1234567'],
  ['1,23,456.5', '123456.5'],
  ['0,125', '0.125'],
  ['1234,567', '1234.567'],
  ['1.234,567', '1234.567'],
  [',5', '0.5'],
  ['12,', '12'],
  ['007', '7'],
  ['−3', '-3'],
  ['１２', '12'],
])('reads %s the same in every locale', (typed, expected) => {
  for (const locale of ['en-US', 'de-DE', 'fr-FR']) expect(readDecimal(typed, locale)).toBe(expected);
});

it('reads a lone mark before three digits by the locale', () => {
  expect(readDecimal('1,200', 'en-US')).toBe('1200');
  expect(readDecimal('1,200', 'de-DE')).toBe('1.200');
  expect(readDecimal('1.200', 'de-DE')).toBe('1200');
});

it.each(['', 'abc', '1e5', '1,2,3', '1..2', '12,50.3', '-', '.', 'Infinity'])('refuses "%s"', (typed) => {
  expect(readDecimal(typed, 'en-US')).toBeNull();
});

it('reads back what it shows', () => {
  for (const locale of ['en-US', 'de-DE', 'ar-KW']) {
    for (const text of ['1.250', '1200', '0.001'])
      expect(readDecimal(showDecimal(text, locale), locale)).toBe(text);
  }
});

it('writes floats without an exponent', () => {
  expect([1e-7, 1e21, 0.1].map((value) => toDecimalText(value))).toEqual([
    '0.0000001',
    `1${'0'.repeat(21)}`,
    '0.1',
  ]);
});
