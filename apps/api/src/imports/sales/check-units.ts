import { parseFlag, quoteCell } from '@rungs/tabular';
import type { Column } from '../reading/grid.ts';
import { askForColumn, askForMeaning, listHeadings, offeringSum } from '../reading/questions.ts';
import { holdsOtherFigures, resemblanceOf } from '../reading/unused-columns.ts';
import { agrees, type SalesDraft } from './sales-draft.ts';
import { GROSS_REVENUE, NET_REVENUE, VAGUE_REVENUE } from './sales-headings.ts';

const ONE_UNIT = 'Each row is one unit';
const UNITS_OF_PLACE = /^(?:units|quantity|sold)\b|\b(?:units|quantity|sold)$/;
const OTHER_UNITS =
  /\b(?:return\w*|refund\w*|stock|hand|left|remaining|received|ordered|shipped|plan\w*|forecast|budget|target|last|previous|ly|total|net|gross|per|cumulative|ytd)\b/;

/** "Sales" is units where it is too little to be money. Where it could be either, the user is asked. */
function checkVagueSales(draft: SalesDraft, price: Column, sales: Column): void {
  const rows = draft.figures({ price, sales });
  const belowOneUnit = rows.filter((row) => Math.abs(row.sales) < row.price / 2).length;
  if (rows.length > 1 && belowOneUnit > rows.length / 2 && !sales.matches(/amount|value|^total$/)) {
    draft.set('revenue', undefined);
    draft.set('quantity', sales);
    return;
  }
  const meanings: [string, string][] = [
    ['quantity', 'Units sold'],
    ['revenue', 'Money taken'],
  ];
  draft.objections.push(askForMeaning(sales, 'could hold units or money', meanings));
}

/** Finds the units of a file that has no column for them: from its revenue, or one a row, or by asking. */
export function checkUnitsSold(draft: SalesDraft): void {
  const [price, revenue] = [draft.column('price'), draft.column('revenue')];
  if (draft.column('quantity') !== undefined || draft.isChosen('quantity') || !(price ?? revenue)) return;
  const counts = draft.unused.filter(
    (column) =>
      column.values.figures > 0 &&
      !column.values.hasCurrencySign &&
      !holdsOtherFigures(column) &&
      (resemblanceOf(column) ?? 'stock') === 'stock',
  );
  const byPlace = counts.filter(({ english }) => UNITS_OF_PLACE.test(english) && !OTHER_UNITS.test(english));
  const [sold, otherSold] = counts.filter(
    ({ english, values }) => english.endsWith(' sold') && values.isWhole,
  );
  if (sold && !otherSold && byPlace.length === 1 && !OTHER_UNITS.test(sold.english)) {
    draft.set('quantity', sold);
    return;
  }
  if (price && revenue && byPlace.length === 0) {
    const { values } = revenue;
    if (
      draft.detected('revenue') &&
      revenue.isAny(VAGUE_REVENUE) &&
      !values.hasCurrencySign &&
      !values.hasDecimals
    ) {
      checkVagueSales(draft, price, revenue);
      return;
    }
    const rows = draft.figures({ price, revenue });
    const proven = counts.find((units) =>
      rows.some(
        (row) => row.revenue !== row.price && agrees(row.revenue, row.price, units.values.byRow[row.at] ?? 0),
      ),
    );
    const implied = (row: (typeof rows)[number]): number => Math.round(row.revenue / row.price);
    if (!proven && (counts.length === 0 || rows.every((row) => agrees(row.revenue, row.price, implied(row)))))
      return;
    if (proven?.values.isWhole) {
      draft.set('quantity', proven);
      return;
    }
  }

  const namesTickets =
    draft.column('order') ?? draft.unused.find((column) => column.matches(/ticket|attendee|seat|serial/));
  if (namesTickets && counts.length === 0 && (price ?? repeatsAmounts(revenue))) {
    draft.notes.push('No column holds the units sold, so each row counts as one unit.');
    return;
  }
  const offered = byPlace.length > 1 ? byPlace : counts;
  const cause =
    byPlace.length > 1
      ? `${listHeadings(byPlace)} could each hold units sold.`
      : 'No column was recognised as the units sold.';
  const orElse = price && revenue ? `Divide ${quoteCell(revenue.heading)} by the price` : ONE_UNIT;
  const question = askForColumn('AMBIGUOUS', 'quantity', cause, offered, orElse);
  draft.objections.push(byPlace.length > 1 ? offeringSum(question, byPlace) : question);
}

/** The amounts of single tickets repeat, and none is a multiple of another, as the totals of orders would be. */
function repeatsAmounts(revenue: Column | undefined): boolean {
  const amounts = [...new Set(revenue?.values.numbers.filter((amount) => amount > 0))];
  const isMultiple = (total: number): boolean =>
    amounts.some((each) => each < total && agrees(total, each, Math.round(total / each)));
  return (
    amounts.length < (revenue?.values.numbers.length ?? 0) && amounts.length < 50 && !amounts.some(isMultiple)
  );
}

/** Whether gross sales, less discounts and these returns, give the net sales. */
function closesTheGap(draft: SalesDraft, returns: Column): boolean {
  const { columns } = draft.grid;
  const [gross, net] = [GROSS_REVENUE, NET_REVENUE].map((headings) =>
    columns.find((column) => column.isAny(headings)),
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
  if (
    returns &&
    !returns.values.isNumeric &&
    returns.values.filled.some((text) => parseFlag(text) !== undefined)
  ) {
    draft.set('returns', undefined);
    draft.mapping.cancelled ??= [returns];
    return;
  }
  if (!returns || returns.matches(/unit|quantity|items/) || draft.column('refunds')) return;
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
      (priceAt(row) >= (rows.length > 3 ? 2 : 5) &&
        agrees(amount, priceAt(row), Math.round(amount / priceAt(row))))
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
  } else if (values.figures > 0) draft.notes.push(`${quoteCell(returns.heading)} is read as units returned.`);
}
