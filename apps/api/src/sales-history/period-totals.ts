import type { ImportedSpan } from '@rungs/db';
import { monthStart } from '@rungs/tabular';
import type { ImportedRecord } from './imported-records.ts';
import type { Observation } from './observations.ts';

type Span = Pick<ImportedSpan, 'firstDay' | 'lastDay'>;

/** Adds a zero for each period between two rows that a file left out because nothing sold. Not after a stock-out. */
function withQuietPeriods(
  series: ImportedRecord[],
  spans: Span[],
): (ImportedRecord & { inferred?: boolean })[] {
  return series.flatMap((record, at) => {
    const next = series[at + 1];
    if (!next || record.soldOut) return record;
    const quiet = [];
    const lengthFrom = (day: number): number =>
      record.days > 28 ||
      (record.days === 28 && monthStart(record.day) === record.day && monthStart(next.day) === next.day)
        ? monthStart(day, Math.round(record.days / 30)) - day
        : record.days;
    for (let day = record.day + record.days; day + lengthFrom(day) <= next.day; day += lengthFrom(day)) {
      const covered = spans.some(({ firstDay, lastDay }) => firstDay <= day && day <= lastDay);
      if (covered)
        quiet.push({ ...record, day, days: lengthFrom(day), price: null, units: 0, inferred: true });
    }
    return [record, ...quiet];
  });
}

/** Outside `quietSpans` a missing period stays a gap. A period without a price takes the last one, and net returns come off those before. */
export function totalsObservations(
  records: ImportedRecord[],
  dated: boolean,
  quietSpans: Span[] = [],
): Observation[] {
  return [
    ...Map.groupBy(records, ({ days }) =>
      days === 1 || days === 7 ? days : Math.round(days / 7) * 7,
    ).values(),
  ].flatMap((series) => {
    let price: number | null = null;
    const priced = withQuietPeriods(series, quietSpans).map((record) => ({
      ...record,
      price: (price = record.price ?? price),
    }));
    let returned = 0;
    for (const record of priced.toReversed()) {
      const net = record.units - returned;
      record.units = Math.max(0, net);
      returned = Math.max(0, -net);
    }
    return priced.flatMap(({ day: number, days, price, units, soldOut, inferred }): Observation[] => {
      const day = dated ? number : number * days;
      if (soldOut) return [{ day, length: days, periods: [] }];
      return price === null
        ? []
        : [{ day, length: days, periods: [{ day, days, dated, price, units }], inferred }];
    });
  });
}
