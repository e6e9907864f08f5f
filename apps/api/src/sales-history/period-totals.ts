import type { ImportedRecord } from './imported-records.ts';
import type { Observation } from './observations.ts';

/** A missing period stays a gap. A period without a price takes the last one, and net returns come off those before. */
export function totalsObservations(records: ImportedRecord[], dated: boolean): Observation[] {
  return [
    ...Map.groupBy(records, ({ days }) =>
      days === 1 || days === 7 ? days : Math.round(days / 7) * 7,
    ).values(),
  ].flatMap((series) => {
    let price: number | null = null;
    const priced = series.map((record) => ({ ...record, price: (price = record.price ?? price) }));
    let returned = 0;
    for (const record of priced.toReversed()) {
      const net = record.units - returned;
      record.units = Math.max(0, net);
      returned = Math.max(0, -net);
    }
    return priced.flatMap(({ day: number, days, price, units, soldOut }): Observation[] => {
      const day = dated ? number : number * days;
      if (soldOut) return [{ day, length: days, periods: [] }];
      return price === null ? [] : [{ day, length: days, periods: [{ day, days, dated, price, units }] }];
    });
  });
}
