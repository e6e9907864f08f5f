import type { Format } from '../../lib/format/format.ts';
import { seasonInstant } from '../../lib/format/shop-time.ts';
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
  return {
    label: 'Date',
    unlabelled: true,
    domain: [0, days],
    step: brief ? undefined : 1,
    format: dated(days < 50 ? format.dateTime : format.date),
    tick: dated(brief ? format.time : days > 400 ? format.date : format.shortDate),
  };
}
