import { expect, it } from 'vitest';
import { inPlainWords, messageAt } from './problems.ts';

it.each([
  ['market.stock must be a whole number.', 'The stock must be a whole number.'],
  ['rules.minPrice is above rules.maxPrice.', 'The lowest price is above the highest price.'],
  ['policy.calendar.2.fromDay repeats 7.', 'The date repeats 7.'],
  ['estimates give too steep a curve of the EXPONENTIAL family.', 'The estimates give too steep a curve.'],
  ['rules.maxRungs does not suit MYOPIC_OPTIMAL.', 'The most rungs does not suit “Free-moving price”.'],
  ['listPrice has too many decimals.', 'The list price has too many decimals.'],
  ['No product has the sku "market.days".', 'No product has the sku "market.days".'],
])('names the fields of "%s" as the screens do', (message, expected) => {
  expect(inPlainWords(message)).toBe(expected);
});

it('finds a problem at or under a field, and not at one with a longer name', () => {
  const problems = [
    { code: 'INVALID', field: ['input', 'policy', 'rungs', '10', 'price'], message: 'wrong' },
  ];
  expect(messageAt(problems, 'policy.rungs')).toBe('Wrong');
  expect(messageAt(problems, 'policy.rungs.1')).toBeUndefined();
});
