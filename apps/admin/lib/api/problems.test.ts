import { expect, it } from 'vitest';
import { messageAt } from './problems.ts';

it('finds a problem at or under a field, and not at one with a longer name', () => {
  const problems = [
    { code: 'INVALID', field: ['input', 'policy', 'rungs', '10', 'price'], message: 'wrong' },
  ];
  expect(messageAt(problems, 'policy.rungs')).toBe('wrong');
  expect(messageAt(problems, 'policy.rungs.1')).toBeUndefined();
});
