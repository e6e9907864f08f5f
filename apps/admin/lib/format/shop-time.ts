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
