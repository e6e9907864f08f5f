import { quoteCell } from '@rungs/tabular';
import type { Column } from '../reading/grid.ts';
import { askForColumn, askForMeaning } from '../reading/questions.ts';
import { lookalikes, resemblanceOf } from '../reading/unused-columns.ts';
import { agrees, type SalesDraft } from './sales-draft.ts';
import { GROSS_REVENUE, NET_REVENUE, PLAIN_SALES } from './sales-headings.ts';

/** A revenue under this share of price times units is more likely something else than a markdown. */
const DEEPEST_MARKDOWN = 0.1;
const ADDED_CHARGES = /tax|vat|mwst|tva|iva|btw|gst|shipping|delivery|versand|fee/;
const OTHER_PRICES =
  /compet|rival|list|regular|original|full|compare|rrp|msrp|uvp|min|max|old|prev|last|index|ship|tax|change|member|trade/;
const PERCENT = /%|percent|pct|prozent|pourcent|porcent|\brate\b/i;

export const isNet = (revenue: Column): boolean =>
  revenue.keys.some((key) => NET_REVENUE.includes(key)) || revenue.matches(/^net/);
export const isGross = (revenue: Column): boolean => revenue.keys.some((key) => GROSS_REVENUE.includes(key));

/** A second price is what was paid, where it is filled in and not above the first. */
export function checkSalePrice(draft: SalesDraft): void {
  const price = draft.detected('price');
  if (!price) {
    if (draft.detected('salePrice')) draft.set('salePrice', undefined);
    return;
  }
  const isLower = (other: Column): boolean => {
    const rows = draft.figures({ price, other });
    return rows.filter((row) => row.other > row.price).length <= rows.length / 2;
  };
  const sale = draft.detected('salePrice');
  if (sale && isLower(sale)) {
    draft.notes.push(
      `Where ${quoteCell(sale.heading)} has a price, that is what was paid, not ${quoteCell(price.heading)}.`,
    );
  } else if (sale) {
    draft.objections.push(
      askForColumn('AMBIGUOUS', 'price', 'Two columns could be what a shopper paid for one unit.', [
        price,
        sale,
      ]),
    );
  } else if (!draft.isChosen('salePrice') && !draft.column('revenue')) {
    const differs = (other: Column): boolean =>
      draft.figures({ price, other }).some((row) => row.other !== row.price);
    const unknown = lookalikes(draft.unused, 'price').find(
      (other) =>
        !other.matches(OTHER_PRICES) &&
        !other.currency === !price.currency &&
        isLower(other) &&
        differs(other),
    );
    const doubt = `is lower than ${quoteCell(price.heading)}, and could be what shoppers paid`;
    if (unknown)
      draft.objections.push(
        askForMeaning(unknown, doubt, [['salePrice', 'The price paid']], 'Something else: leave it out'),
      );
  }
}

/** Where price, units and revenue are all there, the rows take what was paid, unless that seems to be something else. */
export function checkRevenue(draft: SalesDraft): void {
  const [price, units, revenue] = [
    draft.column('price'),
    draft.column('quantity'),
    draft.detected('revenue'),
  ];
  if (!price || !units || !revenue) return;
  if (draft.isChosen('price', 'salePrice')) {
    draft.set('revenue', undefined);
    return;
  }
  const rows = draft.figures({ price, units, revenue });
  const ratios = rows
    .filter((row) => !agrees(row.revenue, row.price, row.units) && !agrees(row.revenue, row.price, 1))
    .map((row) => Math.abs(row.revenue / (row.price * row.units)));
  const above = ratios.filter((ratio) => ratio > 1).length;
  const odd = above + ratios.filter((ratio) => ratio < DEEPEST_MARKDOWN).length;
  if (odd <= rows.length / 4) return;
  if (
    above > 0 &&
    !isNet(revenue) &&
    draft.unused.some((column) => column.matches(ADDED_CHARGES) && column.values.figures > 0)
  ) {
    draft.notes.push(`${quoteCell(revenue.heading)} seems to include tax or shipping, and is not used.`);
    draft.set('revenue', undefined);
    return;
  }
  const doubt = `is not ${quoteCell(price.heading)} times ${quoteCell(units.heading)}`;
  draft.objections.push(
    askForMeaning(
      revenue,
      doubt,
      [['revenue', 'What was paid for these units']],
      `Something else: go by ${quoteCell(price.heading)}`,
    ),
  );
}

/** A "price" that grows with the units of a line is the line's total. */
export function checkLineTotals(draft: SalesDraft): void {
  const [price, units] = [draft.detected('price'), draft.column('quantity')];
  if (!price || !units || draft.column('revenue') !== undefined || draft.isChosen('revenue')) return;
  const rows = draft.figures({ price, units });
  /** How many rows share this amount with another size of line of their product. */
  const repeats = (amountOf: (row: (typeof rows)[number]) => number): number => {
    const groups = Map.groupBy(
      rows,
      (row) => `${draft.column('sku')?.values.texts[row.at] ?? ''} ${amountOf(row).toPrecision(6)}`,
    );
    const mixed = [...groups.values()].filter(
      (group) => new Set(group.map((row) => Math.abs(row.units))).size > 1,
    );
    return mixed.flat().length;
  };
  const asTotals = repeats((row) => Math.abs(row.price / row.units));
  if (asTotals < rows.length / 4 || asTotals <= repeats((row) => row.price)) return;
  const meanings: [string, string][] = [
    ['revenue', 'The total of the row'],
    ['price', 'The price of one unit'],
  ];
  draft.objections.push(askForMeaning(price, 'grows with the units sold, as a total would', meanings));
}

/** Whether the revenue already has any discount taken off. */
function revenueShowsDiscounts(draft: SalesDraft, discount: Column): boolean {
  const [price, units, revenue] = [draft.column('price'), draft.column('quantity'), draft.column('revenue')];
  if (!revenue || isGross(revenue)) return false;
  if (!price || !units) return true;
  return !draft
    .figures({ price, units, revenue, discount })
    .every((row) => agrees(row.revenue, row.price, row.units));
}

/** A discount is a percentage, an amount off the line or an amount off each unit. Its heading may not say which. */
export function checkDiscount(draft: SalesDraft): void {
  if (draft.isChosen('discount', 'unitDiscount', 'discountPercent')) return;
  const ofLine = draft.unused.find((column) => column.matches(/^line(?:item)?discount$/));
  if (ofLine) {
    draft.set('discount', ofLine);
    return;
  }
  const named = draft.unused.filter(
    (column) =>
      resemblanceOf(column) === 'discount' &&
      !column.matches(/ship|code|id$|flag|^is|^has|applied|^order|date/),
  );
  const isPercent = ({ heading, values }: Column): boolean =>
    PERCENT.test(heading) || values.filled.some((text) => text.endsWith('%'));
  const column =
    named.find((each) => isPercent(each) && (each.values.isNumeric || each.values.filled.length === 0)) ??
    named.find((each) => each.values.figures > 0 && !each.values.isFlag);
  const [price, revenue] = [draft.column('price'), draft.column('revenue')];
  // To name a price column that would have been found anyway is to say that it holds what was paid.
  const insists = draft.isChosen('price') && price?.keys.some((key) => PLAIN_SALES.price.includes(key));
  if (!column || insists || revenueShowsDiscounts(draft, column)) return;
  // A sale price, or a price that is named as paid, has the discount in it already.
  if (
    draft.column('salePrice') ??
    price?.matches(/paid|net|final|actual|av[eg]|^a(?:sp|ur)$|sale(?!s)|promo|discount|reduced/)
  )
    return;

  const singles = draft.column('quantity')?.values.numbers.every((units) => Math.abs(units) <= 1) ?? true;
  const isMoney =
    column.values.hasCurrencySign ||
    column.currency !== undefined ||
    column.matches(/amount|value|betrag|montant|importe/);
  const field = isPercent(column)
    ? 'discountPercent'
    : column.matches(/unit|each/)
      ? 'unitDiscount'
      : (revenue && !price) || (isMoney && singles) || column.matches(/total|line/)
        ? 'discount'
        : undefined;
  if (field) {
    draft.set(field, column);
    draft.notes.push(`${quoteCell(column.heading)} is taken off the price.`);
    return;
  }
  const meanings: [string, string][] = [
    ['discountPercent', 'A percentage off the price'],
    ['unitDiscount', 'An amount off each unit'],
    ['discount', 'An amount off the whole row'],
  ];
  draft.objections.push(
    askForMeaning(
      column,
      'is a discount of an unknown kind',
      meanings.slice(isMoney ? 1 : 0),
      'It is in the price already',
    ),
  );
}
