import { describeAmount, describeDay, hint, inputField, policyKind, say } from '@rungs/pricing-core/internal';
import { expect, it } from 'vitest';
import { createFormat } from '../format/format.ts';
import { inPlainWords } from './messages.ts';

const season = { format: createFormat('Asia/Tokyo', 'de-DE'), startsAt: '2027-02-28T15:00:00Z' };

it.each([
  [say`${inputField('market.stock')} must be a whole number.`, 'The stock must be a whole number.'],
  [say`${inputField('policy.calendar.2.fromDay')} repeats 7.`, 'The date repeats 7.'],
  [say`It needs ${inputField('unitCost', 'a unitCost')}.`, 'It needs the unit cost.'],
  [say`It does not suit ${policyKind('MYOPIC_OPTIMAL')}.`, 'It does not suit “Free-moving price”.'],
  [say`It has no price.${hint(' Set `columns.price`.')}`, 'It has no price.'],
  [say`market.days and FIXED are SKUs.`, 'market.days and FIXED are SKUs.'],
])('names fields and policies as the screens do: %#', (message, expected) => {
  expect(inPlainWords(message)).toBe(expected);
});

it.each([
  ['USD', 102_500, '1.025,00 $'],
  ['JPY', 1980, '1.980 ¥'],
  ['KWD', 1250, '1,250 KWD'],
])('gives dates in the shop’s zone and %s in the viewer’s locale', (currency, minor, expected) => {
  const text = inPlainWords(say`They gain ${describeAmount(minor, currency)}, on ${describeDay(9)}.`, season);
  expect(text.replaceAll('\u00a0', ' ')).toBe(`They gain ${expected}, on 10. März.`);
});

it('shows a message without parameters as it was stored', () => {
  const message = 'They gain $25.00, on day 9.';
  expect(inPlainWords({ message, parameters: null }, season)).toBe(message);
});
