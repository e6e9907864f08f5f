import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { NumberSurvey, provenMark } from './number-survey.ts';
import { numberValue, parseNumber } from './number.ts';

const read = (text, mark?) => {
  const written = parseNumber(text);
  return written && numberValue(written, mark);
};

it.each([
  ['12,50', 12.5],
  ['$1,234.50', 1234.5],
  ['1.234,50 €', 1234.5],
  ['1\u202f234,5', 1234.5],
  ["CHF 1'234.50", 1234.5],
  ['12,34,567.5', 1234567.5],
  ['0,125', 0.125],
  ['($5.00)', -5],
  ['5-', -5],
  ['12,-', 12],
  ['−3', -3],
  ['1.234e3', 1234],
  ['１２．５', 12.5],
  ['.5', 0.5],
  ['12 pcs', 12],
])('reads %s', (text, value) => {
  expect(read(text)).toBe(value);
});

it.each([
  '',
  'NaN',
  'Infinity',
  '1e999',
  '0x10',
  '12abc',
  'ca. 12',
  '1,2,3',
  '1.2.3',
  '12 34',
  '--1',
  '5%',
  '1,200',
])('gives no value for "%s"', (text) => {
  expect(read(text)).toBeUndefined();
});

const LOCALES = {
  'en-US': '.',
  'en-IN': '.',
  'de-CH': '.',
  'de-DE': ',',
  'fr-FR': ',',
  'sv-SE': ',',
  'pt-BR': ',',
};

it('reads back any amount as any locale prints it, and never proves the wrong mark', async () => {
  const formats = Object.entries(LOCALES).flatMap(([locale, mark]) =>
    [{}, { style: 'currency', currency: 'EUR' }].map((style) => [new Intl.NumberFormat(locale, style), mark]),
  );
  const cents = fc.array(fc.integer({ min: -2e9, max: 2e9 }), { minLength: 1 });
  const property = fc.property(fc.constantFrom(...formats), cents, ([format, mark], amounts) => {
    const survey = new NumberSurvey();
    for (const amount of amounts) {
      const text = format.format(amount / 100);
      survey.add(text, 1);
      expect(read(text, mark), text).toBe(amount / 100);
      expect([amount / 100, undefined]).toContain(read(text));
    }
    expect([mark, undefined]).toContain(provenMark([survey]));
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

it('never gives a number that is not finite', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'0123456789.,-e $()') });
  await fc.assert(
    fc.property(text, (written) => Number.isFinite(read(written, '.') ?? 0)),
    { seed: 2, numRuns: 3000 },
  );
});
