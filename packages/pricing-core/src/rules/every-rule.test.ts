import { expect, it } from 'vitest';
import { RULE_NAMES, RULES, solve } from '../internal.ts';

const input = {
  market: { stock: 10, days: 30, arrivalsPerDay: 3, curve: { exponential: { mean: 40 } } },
  policy: { kind: 'STOCK_LADDER' },
  unitCost: '30',
};

const TRIALS = {
  amount: ['20', '200'],
  amounts: [['49', '99']],
  share: [1, 90],
  percent: [0.1, 500],
  count: [1, 50],
  endings: [['9.00']],
};

// A rule that is described but never applied would be accepted and ignored.
it.each(RULE_NAMES)('%s changes the ladder at some value', (name) => {
  const free = solve(input).policy.schedule;
  const ruled = TRIALS[RULES[name].type].map(
    (value) => solve({ ...input, rules: { [name]: value } }).policy.schedule,
  );
  expect(ruled).not.toEqual(ruled.map(() => free));
});
