import { expect, it } from 'vitest';
import { instantAt, seasonInstant, toCalendarDays, toSeasonDays, wallTime } from './shop-time.ts';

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

it.each([
  ['2027-10-15T00:00:00', 28, 'Europe/Berlin', '2027-11-12T00:00:00'],
  ['2027-03-15T00:00:00', 28, 'Europe/Berlin', '2027-04-12T00:00:00'],
  ['2027-09-20T09:30:00', 14.5, 'Australia/Lord_Howe', '2027-10-04T21:30:00'],
  ['2027-06-01T00:00:00', 0.1234567891, 'Europe/Berlin', '2027-06-01T02:57:46'],
])('keeps %s and %d days in %s on its dates, and reopens it as typed', (from, days, zone, to) => {
  const start = instantAt(from, zone);
  const stored = toSeasonDays(start, days, zone);
  expect(wallTime(seasonInstant(new Date(start).toISOString(), stored), zone)).toBe(to);
  expect(toCalendarDays(start, stored, zone)).toBe(days);
});

it('leaves what is no length of a season for the form to refuse', () => {
  expect([NaN, 1e20].map((days) => toSeasonDays(0, days, 'Europe/Berlin'))).toEqual([NaN, 1e20]);
});
