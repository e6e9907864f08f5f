export const DAY_MS = 86_400_000;
export const USUAL_SEASON_DAYS = 56;

const clocks = new Map<string, Intl.DateTimeFormat>();

/** What a clock in that zone shows at an instant: "2027-03-01T09:00:00". */
export function wallTime(instant: string | number, timeZone: string): string {
  const clock =
    clocks.get(timeZone) ??
    new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
  clocks.set(timeZone, clock);
  return clock.format(new Date(instant)).replace(' ', 'T').padStart(19, '0');
}

/** The instant, in milliseconds, at which that zone's clock shows `wall`. A skipped time moves forward; NaN for no date. */
export function instantAt(wall: string, timeZone: string): number {
  const asUtc = Date.parse(`${wall}Z`);
  if (Number.isNaN(asUtc)) return NaN;
  const offsetAt = (instant: number): number => Date.parse(`${wallTime(instant, timeZone)}Z`) - instant;
  const [before, after] = [offsetAt(asUtc - DAY_MS), offsetAt(asUtc + DAY_MS)];
  const afterChange = offsetAt(asUtc - before) !== before && offsetAt(asUtc - after) === after;
  return asUtc - (afterChange ? after : before);
}

/** The instant of a day of the season. */
export function seasonInstant(startsAt: string, day: number): number {
  return Date.parse(startsAt) + Math.round(day * DAY_MS);
}

export function startOfToday(timeZone: string): number {
  return instantAt(`${wallTime(Date.now(), timeZone).slice(0, 10)}T00:00`, timeZone);
}

/*
 * People count a season in calendar days, of which one has 23 or 25 hours when the clocks change. The API counts days
 * of 24 hours. Forms hold calendar days, and are converted on their way in and out.
 */

const onClock = (instant: number, timeZone: string): number =>
  Date.parse(`${wallTime(instant, timeZone)}Z`) + (instant % 1000);
/** Past this nothing is a season, and dates may leave the range that can be written. */
const MOST_DAYS = 100_000;

/** The instant that is `days` calendar days after `start`. */
export function calendarInstant(start: number, days: number, timeZone: string): number {
  if (days === 0 || !(Math.abs(days) < MOST_DAYS)) return start + days * DAY_MS;
  const wall = onClock(start, timeZone) + Math.round(days * DAY_MS);
  return instantAt(new Date(wall).toISOString().slice(0, 19), timeZone) + (wall % 1000);
}

/** The calendar days from `start` to `instant`. */
export function calendarDaysTo(start: number, instant: number, timeZone: string): number {
  return (onClock(instant, timeZone) - onClock(start, timeZone)) / DAY_MS;
}

/** Calendar days as the API's days. */
export function toSeasonDays(start: number, days: number, timeZone: string): number {
  const shift = calendarInstant(start, days, timeZone) - start - Math.round(days * DAY_MS);
  return Math.abs(shift) >= 1 ? days + shift / DAY_MS : days;
}

/** The API's days as calendar days. */
export function toCalendarDays(start: number, days: number, timeZone: string): number {
  const elapsed = Math.round(days * DAY_MS);
  const onCalendar = calendarDaysTo(start, start + elapsed, timeZone);
  return Math.round(onCalendar * DAY_MS) === elapsed ? days : onCalendar;
}
