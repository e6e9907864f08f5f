import type { ImportedSpan } from '@rungs/db';
import type { ImportedRecord } from './imported-records.ts';
import { type Lines, netReturns } from './net-returns.ts';
import type { Observation } from './observations.ts';

/**
 * Turns order lines into days. Between the product's first and last line, a day that a file covered without a line is
 * a zero at the last price, unless the stock had run out.
 */
export function lineObservations(
  records: ImportedRecord[],
  spans: Pick<ImportedSpan, 'firstDay' | 'lastDay'>[],
): { observations: Observation[]; orders: Lines[] } {
  // The same days exported once with order numbers and once without are the same sales.
  const side = ({ day, units }: ImportedRecord): string => `${day} ${Math.sign(units)}`;
  const numbered = new Set(records.filter(({ kind }) => kind === 'ORDER_LINE').map(side));
  const distinct = records.filter((record) => record.kind === 'ORDER_LINE' || !numbered.has(side(record)));
  const orders = netReturns(
    distinct.map(({ day, price, units, count }) => ({ day, price: price ?? 0, units, count })),
  );

  const salesByDay = Map.groupBy(orders, ({ day }) => day);
  const offered = distinct.filter(({ units }) => units >= 0);
  const recordsByDay = Map.groupBy(offered, ({ day }) => day);
  const observations: Observation[] = [];
  let price: number | null = null;
  let soldOut = false;
  for (let day = offered[0]?.day ?? 0, last = offered.at(-1)?.day ?? -1; day <= last; day++) {
    const recorded = recordsByDay.get(day);
    if (!recorded && !spans.some(({ firstDay, lastDay }) => firstDay <= day && day <= lastDay)) continue;
    if (recorded) soldOut = recorded.some((record) => record.soldOut);
    const sales = salesByDay.get(day) ?? [];
    const units = sales.reduce((sum, sale) => sum + sale.units * sale.count, 0);
    price = units > 0 ? meanPrice(sales, units) : (recorded?.[0]?.price ?? price);
    if (price === null) continue;
    const periods = soldOut ? [] : [{ day, days: 1, dated: true, price, units }];
    observations.push({ day, length: 1, periods, inferred: !recorded });
  }
  return { observations, orders };
}

/** Measured from the first price, so that a day with one price gives exactly that price. */
function meanPrice(sales: Lines[], units: number): number {
  const first = sales[0]?.price ?? 0;
  return first + sales.reduce((sum, sale) => sum + (sale.price - first) * sale.units * sale.count, 0) / units;
}
