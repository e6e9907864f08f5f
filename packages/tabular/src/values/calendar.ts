const MS_PER_DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;
const [FIRST_YEAR, LAST_YEAR] = [1901, 2200];

/** A date outside these is a slip, or a time of day without a date. */
export const FIRST_DAY = Date.UTC(FIRST_YEAR, 0, 1) / MS_PER_DAY;
export const LAST_DAY = Date.UTC(LAST_YEAR, 11, 31) / MS_PER_DAY;

/** Days since 1970-01-01, or undefined for a date that does not exist. Months count from 1. */
export function dayOf(year: number, month: number, day: number): number | undefined {
  if (year < FIRST_YEAR || year > LAST_YEAR || month < 1 || month > 12 || day < 1) return undefined;
  const time = Date.UTC(year, month - 1, day);
  return day <= 28 || time < Date.UTC(year, month, 1) ? time / MS_PER_DAY : undefined;
}

export function dayOfSerial(serial: number): number {
  return serial - SERIAL_OF_1970;
}

export function isoDate(day: number): string {
  return new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
}

/** The Monday of an ISO week. */
export function dayOfWeekNumber(year: number, week: number): number | undefined {
  const fourth = dayOf(year, 1, 4);
  if (fourth === undefined || week < 1 || week > 53) return undefined;
  return fourth - ((new Date(fourth * MS_PER_DAY).getUTCDay() + 6) % 7) + (week - 1) * 7;
}

/** The first day of the month that holds `day`, or of the month that many later. */
export function monthStart(day: number, monthsLater = 0): number {
  const date = new Date(day * MS_PER_DAY);
  return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + monthsLater, 1) / MS_PER_DAY;
}
