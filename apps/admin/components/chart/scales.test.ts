import { expect, it } from 'vitest';
import { scaleFor } from './scales.ts';

const axis = { label: '', format: String };

it.each([6000, 60_000, 900_000])('spans times that are %i ms apart, forwards', (span) => {
  const from = Date.parse('2027-03-04T10:15:20.400Z');
  expect(scaleFor(axis, [from, from + span]).domain()).toEqual([from, from + span]);
});

it('does not let a rounding error push the axis out to the next tick', () => {
  expect(scaleFor({ ...axis, zero: true }, [150.00000001], 3).domain()).toEqual([0, 150]);
});
