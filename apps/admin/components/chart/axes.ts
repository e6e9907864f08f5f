import type { Format } from '../../lib/format/format.ts';
import { calendarInstant, seasonInstant } from '../../lib/format/shop-time.ts';
import type { Axis } from './types.ts';

export function moneyAxis(
  format: Format,
  label: string,
  currency: string,
  kind: 'price' | 'total' = 'price',
): Axis {
  return {
    label,
    format: (amount) => (kind === 'price' ? format.money : format.roughMoney)(amount, currency),
    tick: (amount) => format.shortMoney(amount, currency),
  };
}

export function unitsAxis(format: Format, label: string): Axis {
  return {
    label,
    format: (units) => format.number(units, units < 10 ? 1 : 0),
    tick: format.shortNumber,
    zero: true,
    step: 1,
  };
}

/** Days of the season, shown as dates. */
export function seasonAxis(format: Format, startsAt: string, days: number): Axis {
  const dated = (write: (instant: number) => string) => (day: number) => write(seasonInstant(startsAt, day));
  const brief = days < 3;
  const date = days > 400 ? format.date : format.shortDate;
  return {
    label: 'Date',
    unlabelled: true,
    domain: [0, days],
    step: brief ? undefined : 1,
    format: dated(days < 50 ? format.dateTime : format.date),
    // Ticks stand on whole days, which are an hour short of their dates once the clocks have gone back.
    tick: brief
      ? dated(format.time)
      : (day) => date(calendarInstant(Date.parse(startsAt), day, format.timeZone)),
  };
}
