import { expect, it } from 'vitest';
import { instantAt, wallTime } from './shop-time.ts';

it.each([
  ['2027-03-01T00:00:00', 'Europe/Paris', '2027-02-28T23:00:00Z'],
  ['2027-03-28T12:00:00', 'Europe/Paris', '2027-03-28T10:00:00Z'],
  ['2027-11-07T00:00:00', 'America/New_York', '2027-11-07T04:00:00Z'],
  ['2027-06-01T09:30:00', 'Asia/Kathmandu', '2027-06-01T03:45:00Z'],
])('finds %s in %s, and back', (wall, zone, instant) => {
  expect(instantAt(wall, zone)).toBe(Date.parse(instant));
  expect(wallTime(instant, zone)).toBe(wall);
});

it('moves a time that the clocks skip forward', () => {
  expect(wallTime(instantAt('2027-03-28T02:30', 'Europe/Paris'), 'Europe/Paris')).toBe('2027-03-28T03:30:00');
});
