import { expect, it } from 'vitest';
import { createFormat } from '../../../lib/format/format.ts';
import { localise } from './localise.ts';

it.each([
  ['USD', '$1,025.00', '1.025,00 $'],
  ['JPY', '¥1,980', '1.980 ¥'],
  ['KWD', 'KWD\u00a01.250', '1,250 KWD'],
])('gives dates in the shop’s zone and %s in the viewer’s locale', (currency, written, expected) => {
  const format = createFormat('Asia/Tokyo', 'de-DE');
  const text = localise(`They gain ${written}, on day 9.`, format, currency, '2027-02-28T15:00:00Z');
  expect(text.replaceAll('\u00a0', ' ')).toBe(`They gain ${expected}, on 10. März.`);
});
