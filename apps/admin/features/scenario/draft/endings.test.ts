import { expect, it } from 'vitest';
import { exampleOf, readEndings, showEndings } from './endings.ts';

it.each([
  ['9', 'USD', '9.00', 89],
  ['99', 'USD', '99', 82.99],
  ['999', 'USD', '999.00', 8999],
  [',9', 'EUR', '.90', 82.9],
  ['9.95', 'USD', '9.95', 89.95],
  ['.x9', 'USD', '9', 82.49],
  ['9', 'JPY', '9', 8249],
  ['99', 'KWD', '99.000', 899],
])('reads %s in %s as %s, as in %d', (typed, currency, ending, example) => {
  expect(readEndings(typed, currency)).toEqual([ending]);
  expect(exampleOf(ending, currency)).toBe(example);
});

it('keeps the meaning of endings that a program stored', () => {
  const stored = ['9', '99', '.49', '5.00'];
  expect(readEndings(showEndings(stored, 'USD'), 'USD')).toEqual(stored);
});
