import { quoteCell } from '@rungs/tabular';
import type { Column } from '../reading/grid.ts';
import { askForColumn, askForMeaning } from '../reading/questions.ts';
import { resemblanceOf } from '../reading/unused-columns.ts';
import { agrees, type SalesDraft } from './sales-draft.ts';
import { GROSS_REVENUE, NET_REVENUE, VAGUE_REVENUE } from './sales-headings.ts';

const ONE_UNIT = 'Each row is one unit';
const IDENTIFIER =
  /(?:id|no|nr|number|nummer|numero|code|ref|reference)$|seat|row|zip|phone|position|year|tax|fee/;

const isAmong = (column: Column, headings: string[]): boolean =>
  column.keys.some((key) => headings.includes(key));

/** Finds the units of a file that has no column for them: from its revenue, or one a row, or by asking. */
export function checkUnitsSold(draft: SalesDraft): void {
  const [price, revenue] = [draft.column('price'), draft.detected('revenue')];
  if (
    draft.column('quantity') !== undefined ||
    draft.isChosen('quantity') ||
    !(price ?? draft.column('revenue'))
  )
    return;
  if (
    price &&
    revenue &&
    isAmong(revenue, VAGUE_REVENUE) &&
    !revenue.values.hasCurrencySign &&
    !revenue.values.hasDecimals
  ) {
    const meanings: [string, string][] = [
      ['quantity', 'Units sold'],
      ['revenue', 'Money taken'],
    ];
    draft.objections.push(askForMeaning(revenue, 'could hold units or money', meanings));
    return;
  }
  if (price && draft.column('revenue')) return;

  const counts = draft.unused.filter(
    (column) =>
      column.values.figures > 0 &&
      !column.matches(IDENTIFIER) &&
      !['price', 'cost', 'discount'].includes(resemblanceOf(column) ?? ''),
  );
  const namesTickets =
    draft.column('order') ?? draft.unused.find((column) => column.matches(/ticket|attendee|seat|serial/));
  if (price && namesTickets && counts.length === 0) {
    draft.notes.push('No column holds the units sold, so each row counts as one unit.');
  } else {
    draft.objections.push(
      askForColumn('AMBIGUOUS', 'quantity', 'No column was recognised as the units sold.', counts, ONE_UNIT),
    );
  }
}

/** Whether gross sales, less discounts and these returns, give the net sales. */
function closesTheGap(draft: SalesDraft, returns: Column): boolean {
  const { columns } = draft.grid;
  const [gross, net] = [GROSS_REVENUE, NET_REVENUE].map((headings) =>
    columns.find((column) => isAmong(column, headings)),
  );
  const discount = columns.find((column) => resemblanceOf(column) === 'discount');
  const rows = gross && net ? draft.figures({ returns }) : [];
  const less = (column: Column | undefined, at: number): number => Math.abs(column?.values.byRow[at] ?? 0);
  return (
    rows.length > 0 &&
    rows.every(({ returns: amount, at }) =>
      agrees(less(gross, at) - less(discount, at) - (net?.values.byRow[at] ?? 0), amount, 1),
    )
  );
}

/** "Returns" heads units in some reports and money in others. */
export function checkReturns(draft: SalesDraft): void {
  const [returns, quantity] = [draft.detected('returns'), draft.column('quantity')];
  if (!returns || returns.matches(/unit|qty|quantity|items/) || draft.column('refunds')) return;
  const { values } = returns;
  if (
    values.hasCurrencySign ||
    returns.currency ||
    (values.hasDecimals && !quantity?.values.hasDecimals) ||
    closesTheGap(draft, returns)
  ) {
    draft.set('returns', undefined);
    draft.set('refunds', returns);
    draft.notes.push(`${quoteCell(returns.heading)} is read as money given back, not as units.`);
    return;
  }
  const rows = quantity ? draft.figures({ returns, quantity }) : [];
  const priceAt = ({ at, quantity: units }: (typeof rows)[number]): number =>
    draft.column('price')?.values.byRow[at] ?? (draft.column('revenue')?.values.byRow[at] ?? 0) / units;
  const asMoney = rows.filter((row) => {
    const amount = Math.abs(row.returns);
    return (
      amount > Math.abs(row.quantity) ||
      (priceAt(row) >= 5 && agrees(amount, priceAt(row), Math.round(amount / priceAt(row))))
    );
  });
  const negativeBesideMoney =
    draft.column('revenue') !== undefined && values.numbers.some((value) => value < 0);
  if (
    asMoney.length > rows.length / 2 ||
    negativeBesideMoney ||
    (returns.matches(/refund|reversal/) && values.figures > 0)
  ) {
    const meanings: [string, string][] = [
      ['refunds', 'Money given back'],
      ['returns', 'Units returned'],
    ];
    draft.objections.push(askForMeaning(returns, 'could hold units or money', meanings));
  }
}
