import { expect, it } from 'vitest';
import { solve } from '../index.ts';
import { problemsOf } from '../testing/helpers.ts';
import { hint, inputField, type Message, rewordMessage, say } from './message.ts';

const market = { stock: 50, days: 30, arrivalsPerDay: 10, curve: { exponential: { mean: 900 } } };
const located = ({ message, parameters = [] }: Message) =>
  parameters.map(({ name, value, start, end }) => [name, value, message.slice(start, end)]);

it('locates the money and the days of a finding', () => {
  const calendar = [
    { fromDay: 0, price: '2025' },
    { fromDay: 9, price: '1000' },
  ];
  const { feasibility } = solve({ market, policy: { kind: 'CALENDAR', calendar } });
  expect(located(feasibility.findings[0])).toEqual([
    ['fromDay', '0', 'day 0'],
    ['gain', '1025', '$1,025.00'],
    ['price', '1000', '$1,000.00'],
    ['day', '9', 'day 9'],
  ]);
});

it('locates every field that an input problem names', () => {
  const [problem] = problemsOf(() => solve({ market, rules: { minPrice: '20', maxPrice: '10' } }));
  expect(located(problem)).toEqual([
    ['field', 'rules.minPrice', 'rules.minPrice'],
    ['amount', '20', '$20.00'],
    ['field', 'rules.maxPrice', 'rules.maxPrice'],
    ['amount', '10', '$10.00'],
  ]);
});

it('keeps the place of a parameter when one before it is reworded', () => {
  const message = say`${hint('First, ')}👗 needs ${inputField('unitCost', 'a unitCost')}.`;
  const reworded = rewordMessage(message, ({ kind }) => (kind === 'HINT' ? '' : undefined));
  expect(reworded.message).toBe('👗 needs a unitCost.');
  expect(located(reworded)).toEqual([['field', 'unitCost', 'a unitCost']]);
});
