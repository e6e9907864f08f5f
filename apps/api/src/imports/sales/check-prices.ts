import { quoteCell } from '@rungs/tabular';
import type { Column } from '../reading/grid.ts';
import { askForColumn, askForMeaning, listHeadings, offeringSum } from '../reading/questions.ts';
import {
  holdsFigures,
  holdsOtherFigures,
  lookalikes,
  resemblanceOf,
  unexplained,
} from '../reading/unused-columns.ts';
import { agrees, type SalesDraft } from './sales-draft.ts';
import { isNet, PLAIN_SALES } from './sales-headings.ts';

/** A revenue under this share of price times units is more likely something else than a markdown. */
const DEEPEST_MARKDOWN = 0.1;
const ADDED_CHARGES = /tax|shipping|delivery|versand|fee/;
const OTHER_PRICES =
  /compet|rival|list|regular|original|full|compare|rrp|msrp|min|max|old|prev|last|index|ship|tax|change|member|trade/;
/** What is left of a price without its sales tax, at rates from 5% to 27%. */
const [MOST_TAX, LEAST_TAX] = [1 / 1.275, 1 / 1.045];

const PAID = 'What was paid for these units';
const goBy = (price: Column): string => `Something else: go by ${quoteCell(price.heading)}`;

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
    // Under a heading that says nothing, it must look like the price until the first markdown: equal to it, or empty.
    const followsPrice = (other: Column): boolean => {
      const rows = draft.figures({ price, other });
      const full = other.values.byRow.filter(
        (value, at) => value === null || value === price.values.byRow[at],
      ).length;
      return (
        full > 0 && rows.every((row) => row.other <= row.price && row.other >= DEEPEST_MARKDOWN * row.price)
      );
    };
    const unknown = [
      ...lookalikes(draft.unused, 'price').filter((other) => !other.matches(OTHER_PRICES)),
      ...unexplained(draft.unused).filter((other) => !/percent/.test(other.english) && followsPrice(other)),
    ].filter((other) => !other.currency === !price.currency && isLower(other) && differs(other));
    const doubt = `is lower than ${quoteCell(price.heading)}, and could be what shoppers paid`;
    const [first, second] = unknown;
    if (second) {
      const cause = `${listHeadings(unknown)} are lower than ${quoteCell(price.heading)}, and could be what shoppers paid.`;
      const question = askForColumn('AMBIGUOUS', 'salePrice', cause, unknown, 'None of these');
      draft.objections.push(offeringSum(question, unknown, 'The lowest of these in each row'));
    } else if (first) {
      draft.objections.push(
        askForMeaning(first, doubt, [['salePrice', 'The price paid']], 'Something else: leave it out'),
      );
    }
  }
}

/** Looks for what was paid under any heading: price times units on some rows, and less on the others. */
export function findTakings(draft: SalesDraft): void {
  const [price, units, revenue] = [draft.column('price'), draft.column('quantity'), draft.column('revenue')];
  if (!price || !units || draft.isChosen('revenue', 'salePrice')) return;
  // A named price wins. Only where no heading is understood may it have been named for want of a better question.
  const isNamed = draft.isChosen('price');
  if (isNamed && (revenue ?? price.isAny(PLAIN_SALES.price))) return;
  const priced = draft.figures({ price });
  const neverMoves =
    new Set(priced.map((row) => `${draft.productAt(row.at)} ${row.price}`)).size ===
    new Set(priced.map((row) => draft.productAt(row.at))).size;
  const showsMarkdowns = (paid: Column): boolean => {
    const rows = draft.figures({ price, units, paid });
    const others = rows.filter((row) => !agrees(row.paid, row.price, row.units));
    const shares = others.map((row) => row.paid / (row.price * row.units));
    const lower = shares.filter((share) => share < 1 && share >= DEEPEST_MARKDOWN).length;
    const named = resemblanceOf(paid) === 'revenue' && !revenue;
    const varies = neverMoves && !isNamed && Math.max(...shares) - Math.min(...shares) > 0.05;
    return lower > 0 && lower >= 0.9 * others.length && (named || varies || others.length < rows.length);
  };
  const atListPrice = (paid: Column): boolean =>
    draft.figures({ price, units, paid }).every((row) => agrees(row.paid, row.price, row.units));
  if ((revenue && !atListPrice(revenue)) || draft.column('salePrice')) return;
  const found = draft.unused.filter(
    (column) =>
      holdsFigures(column) &&
      (column.isAny(PLAIN_SALES.revenue) ||
        (!holdsOtherFigures(column) && (resemblanceOf(column) ?? 'revenue') === 'revenue')) &&
      showsMarkdowns(column),
  );
  const known = found.find((column) => column.isAny(PLAIN_SALES.revenue));
  if (known && !isNamed) draft.set('revenue', known);
  else if (found[0]) {
    const doubt = `is at times less than ${quoteCell(price.heading)} times ${quoteCell(units.heading)}`;
    draft.objections.push(askForMeaning(found[0], doubt, [['revenue', PAID]], goBy(price)));
  }
}

function isOneTaxRate(shares: number[]): boolean {
  const [least, most] = [Math.min(...shares), Math.max(...shares)];
  return shares.length > 1 && least > MOST_TAX && most < LEAST_TAX && most - least < 0.005;
}

/** Beside prices with tax, revenue without it looks like a markdown on every row. True if that has been dealt with. */
function checkTax(draft: SalesDraft, price: Column, units: Column, revenue: Column): boolean {
  const rows = draft.figures({ price, units, revenue });
  if (rows.some((row) => agrees(row.revenue, row.price, row.units))) return false;
  const replaceBy = (column: Column | undefined): true => {
    draft.set('revenue', column);
    draft.explain(
      revenue,
      `${quoteCell(revenue.heading)} is without the tax that the price has, and is not used.`,
    );
    return true;
  };
  for (const tax of draft.unused.filter(({ english }) => /\btax\b/.test(english))) {
    const taxed = rows.map((row) => ({ ...row, revenue: row.revenue + (tax.values.byRow[row.at] ?? 0) }));
    const atPrice = taxed.filter((row) => agrees(row.revenue, row.price, row.units)).length;
    const total = draft.unused.find(({ values }) =>
      taxed.every((row) => agrees(values.byRow[row.at] ?? NaN, row.revenue, 1)),
    );
    if (atPrice > 0 && (total ?? atPrice === rows.length)) return replaceBy(total);
  }
  const withTax = lookalikes(draft.unused, 'revenue').find((gross) => {
    const both = draft.figures({ price, units, revenue, gross });
    const atPrice = both.filter((row) => agrees(row.gross, row.price, row.units)).length;
    return atPrice > 0 && atPrice < both.length && isOneTaxRate(both.map((row) => row.revenue / row.gross));
  });
  if (withTax) return replaceBy(withTax);
  const shares = rows.map((row) => row.revenue / (row.price * row.units));
  if (!isOneTaxRate(shares)) return false;
  const doubt = `is always ${Math.round(100 * (1 - (shares[0] ?? 1)))}% below ${quoteCell(price.heading)} times the units`;
  draft.objections.push(
    askForMeaning(
      revenue,
      doubt,
      [['revenue', PAID]],
      `It is without tax: go by ${quoteCell(price.heading)}`,
    ),
  );
  return true;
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
  if (checkTax(draft, price, units, revenue)) return;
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
    draft.set('revenue', undefined);
    draft.explain(
      revenue,
      `${quoteCell(revenue.heading)} seems to include tax or shipping, and is not used.`,
    );
    return;
  }
  const doubt = `is not ${quoteCell(price.heading)} times ${quoteCell(units.heading)}`;
  draft.objections.push(askForMeaning(revenue, doubt, [['revenue', PAID]], goBy(price)));
}
