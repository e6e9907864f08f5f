// Whether an amount is that of one unit, of its row or of its whole order.
import { quoteCell } from '@rungs/tabular';
import type { Column } from '../reading/grid.ts';
import { askForMeaning } from '../reading/questions.ts';
import { agrees, type SalesDraft } from './sales-draft.ts';

const OF_ROW: [string, string] = ['revenue', 'The total of the row'];

/** Counts the rows whose amount recurs in another size of line of their product: as it stands, and divided by the units. */
function recurrences(
  draft: SalesDraft,
  amount: Column,
  units: Column,
): { asPrices: number; asTotals: number; rows: number } {
  const rows = draft.figures({ amount, units });
  const count = (priceOf: (row: (typeof rows)[number]) => number): number => {
    const groups = Map.groupBy(
      rows,
      (row) => `${draft.productAt(row.at)} ${Math.abs(priceOf(row)).toPrecision(6)}`,
    );
    return [...groups.values()]
      .filter((group) => new Set(group.map((row) => Math.abs(row.units))).size > 1)
      .flat().length;
  };
  return {
    asPrices: count((row) => row.amount),
    asTotals: count((row) => row.amount / row.units),
    rows: rows.length,
  };
}

/** A "price" that grows with the units of a line is the line's total. */
export function checkLineTotals(draft: SalesDraft): void {
  const [price, units] = [draft.detected('price'), draft.column('quantity')];
  if (!price || !units || draft.column('revenue') !== undefined || draft.isChosen('revenue')) return;
  const { asPrices, asTotals, rows } = recurrences(draft, price, units);
  const isSummed = /^s[ou]m+[ae]? /i.test(price.heading) && units.values.numbers.some((count) => count > 1);
  if (isSummed ? asPrices > asTotals : asTotals < rows / 4 || asTotals <= asPrices) return;
  draft.objections.push(
    askForMeaning(price, isSummed ? 'is a sum of prices' : 'grows with the units sold, as a total would', [
      OF_ROW,
      ['price', 'The price of one unit'],
    ]),
  );
}

/** A "total price" that does not grow with them is that of one unit. */
export function checkPerUnit(draft: SalesDraft): void {
  const [price, units, revenue] = [
    draft.column('price'),
    draft.column('quantity'),
    draft.detected('revenue'),
  ];
  if (!units || !revenue || draft.isChosen('price', 'salePrice')) return;
  const several = price
    ? draft.figures({ price, units, revenue }).filter((row) => Math.abs(row.units) > 1)
    : [];
  const isOneUnit =
    several.some((row) => row.revenue === row.price || revenue.isAny(['paid'])) &&
    several.every((row) => row.revenue < 1.5 * row.price) &&
    several.some((row) => row.units > 3);
  if (isOneUnit && !draft.column('salePrice')) {
    draft.set('revenue', undefined);
    draft.set('salePrice', revenue);
    draft.notes.push(`${quoteCell(revenue.heading)} is read as what was paid for one unit.`);
  } else if (!price) {
    const { asPrices, asTotals, rows } = recurrences(draft, revenue, units);
    if (asPrices <= rows / 2 || asTotals >= asPrices / 4) return;
    draft.objections.push(
      askForMeaning(revenue, 'does not grow with the units sold', [
        ['price', 'The price of one unit'],
        OF_ROW,
      ]),
    );
  }
}

/** An amount that is the same on all lines of an order, or stands on one of them only, is the order's. */
export function checkOrderTotals(draft: SalesDraft): void {
  const [price, units, order] = [draft.column('price'), draft.column('quantity'), draft.column('order')];
  const revenue = draft.detected('revenue');
  if (!price || !units || !order || !revenue) return;
  const orders = [
    ...Map.groupBy(draft.figures({ price, units }), ({ at }) => order.values.texts[at]).values(),
  ];
  const mixed = orders.filter((lines) => new Set(lines.map((line) => line.price * line.units)).size > 1);
  const totalOf = (lines: (typeof mixed)[number]): number | undefined => {
    const [total, other] = new Set(lines.flatMap(({ at }) => revenue.values.byRow[at] ?? []));
    return other === undefined ? total : undefined;
  };
  if (mixed.length === 0 || mixed.some((lines) => totalOf(lines) === undefined)) return;
  draft.set('revenue', undefined);
  const isBelowLines = orders.some((lines) => {
    const worth = lines.reduce((sum, line) => sum + line.price * line.units, 0);
    const total = totalOf(lines) ?? worth;
    return total < worth && !agrees(total, worth, 1);
  });
  const hides = isBelowLines
    ? ' It is at times below the worth of the lines, so they may not show every discount.'
    : '';
  draft.explain(
    revenue,
    `${quoteCell(revenue.heading)} is the total of a whole order, and is not used.${hides}`,
  );
}
