import { refusal } from '../server/errors/refusal.ts';
import { DAY_MILLISECONDS } from '../server/runtime/time.ts';

export function seasonEnd(startsAt: Date, days: number): Date {
  return new Date(startsAt.getTime() + Math.round(days * DAY_MILLISECONDS));
}

export function checkedStart(startsAt: Date): Date {
  const year = startsAt.getUTCFullYear();
  if (year >= 1970 && year < 3000) return startsAt;
  throw refusal('INVALID', ['input', 'startsAt'], 'startsAt must be in a year from 1970 to 2999.');
}
