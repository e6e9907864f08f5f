import { quoteCell } from '@rungs/tabular';
import type { Column } from '../reading/grid.ts';
import { askForMeaning } from '../reading/questions.ts';
import { resemblanceOf, unexplained } from '../reading/unused-columns.ts';
import { agrees, type SalesDraft } from './sales-draft.ts';
import { isGross, isNet, PLAIN_SALES } from './sales-headings.ts';

type Kind = 'discountPercent' | 'unitDiscount' | 'discount';

const MEANINGS: [Kind, string][] = [
  ['discountPercent', 'A percentage off the price'],
  ['unitDiscount', 'An amount off each unit'],
  ['discount', 'An amount off the whole row'],
];
const OFF_ORDER: [string, string] = ['orderDiscount', 'An amount off the order, to spread over its lines'];
const REDUCED: [string, string] = ['salePrice', 'The reduced price itself'];
const NO_DISCOUNT = /ship|code|id$|flag|^is|^has|applied|date/;
const OF_ORDER = /\b(?:order|cart|basket|invoice|receipt)\b/;
const PRICE_PAID = /paid|net|final|actual|average|^a(?:sp|ur)$|sale(?!s)|promo|discount|reduced/;

const isPercent = ({ english, values }: Column): boolean =>
  /\b(?:percent|rate)\b/.test(english) || values.filled.some((text) => text.includes('%'));

/** Without a price column, the revenue is before discounts if a discounted row brings as much a unit as a full-price one. */
function looksUndiscounted(draft: SalesDraft, units: Column, revenue: Column, discount: Column): boolean {
  const rows = draft.figures({ units, revenue });
  const priceOf = (row: (typeof rows)[number], more = 0): string =>
    `${draft.productAt(row.at)} ${((row.revenue + more) / row.units).toFixed(2)}`;
  const offAt = ({ at }: { at: number }): number => Math.abs(discount.values.byRow[at] ?? 0);
  const full = new Set(rows.filter((row) => offAt(row) === 0).map((row) => priceOf(row)));
  const discounted = rows.filter((row) => offAt(row) > 0);
  const same = discounted.filter((row) => full.has(priceOf(row))).length;
  return (
    same > discounted.length / 2 &&
    same > discounted.filter((row) => full.has(priceOf(row, offAt(row)))).length
  );
}

/** Whether the revenue already has any discount taken off. */
function revenueShowsDiscounts(draft: SalesDraft, discount: Column): boolean {
  const [price, units, revenue] = [draft.column('price'), draft.column('quantity'), draft.column('revenue')];
  if (!revenue || isGross(revenue)) return false;
  if (!units) return true;
  if (!price) return isNet(revenue) || !looksUndiscounted(draft, units, revenue, discount);
  return !draft
    .figures({ price, units, revenue, discount })
    .every((row) => agrees(row.revenue, row.price, row.units));
}

/** The price has the discount off already if putting it back, in any way, gives the product's full price. */
function priceShowsDiscounts(draft: SalesDraft, price: Column, discount: Column): boolean {
  const offAt = (at: number): number => Math.abs(discount.values.byRow[at] ?? 0);
  const rows = draft.figures({ price });
  const full = Map.groupBy(
    rows.filter(({ at }) => offAt(at) === 0),
    ({ at }) => draft.productAt(at),
  );
  const fullPrices = new Map(
    [...full].map(([product, own]) => [product, [...new Set(own.map((row) => row.price))]]),
  );
  const isFull = (at: number, amount: number): boolean =>
    fullPrices.get(draft.productAt(at))?.some((each) => agrees(amount, each, 1)) === true;
  const discounted = rows.filter(({ at }) => offAt(at) > 0);
  const restored = discounted.filter(({ at, price: paid }) => {
    const [off, units] = [offAt(at), draft.column('quantity')?.values.byRow[at] ?? 1];
    return [paid / (1 - off / 100), paid / (1 - off), paid + off, paid + off / units].some((each) =>
      isFull(at, each),
    );
  });
  return restored.length > discounted.filter((row) => isFull(row.at, row.price)).length;
}

/** The one kind of discount that leads from price and units to some other column, such as a total before tax. */
function provenKind(draft: SalesDraft, discount: Column): Kind | undefined {
  const [price, units] = [draft.column('price'), draft.column('quantity')];
  const rows = price && units ? draft.figures({ price, units, discount }) : [];
  const paid: Record<Kind, (row: (typeof rows)[number], off: number) => number> = {
    discountPercent: (row, off) => row.price * (1 - off / 100),
    unitDiscount: (row, off) => row.price - off,
    discount: (row, off) => row.price - off / Math.abs(row.units),
  };
  const kinds = MEANINGS.map(([kind]) => kind);
  const possible = kinds.filter((kind) => rows.every((row) => paid[kind](row, Math.abs(row.discount)) >= 0));
  const proven = possible.filter((kind) =>
    draft.unused.some(({ values }) =>
      rows.every((row) =>
        agrees(values.byRow[row.at] ?? NaN, paid[kind](row, Math.abs(row.discount)), row.units),
      ),
    ),
  );
  return [proven, possible].find((found) => rows.length > 0 && found.length === 1)?.[0];
}

function kindOf(draft: SalesDraft, column: Column, isMoney: boolean): Kind | undefined {
  const singles = draft.column('quantity')?.values.numbers.every((units) => Math.abs(units) <= 1) ?? true;
  if (isPercent(column)) return 'discountPercent';
  if (column.matches(/unit|each/)) return 'unitDiscount';
  const ofRow = !draft.column('price') || (isMoney && singles) || column.matches(/total|line|^discounts$/);
  return ofRow ? 'discount' : provenKind(draft, column);
}

/** A percentage under a heading that says nothing may be a markdown. */
function askAboutPercentage(draft: SalesDraft): void {
  const hasFullPrice = ({ values }: Column): boolean => values.figures < draft.grid.sample.length;
  const column = unexplained(draft.unused).find((each) => isPercent(each) && hasFullPrice(each));
  if (!column || !draft.detected('price') || draft.column('revenue')) return;
  draft.objections.push(
    askForMeaning(column, 'could be a markdown', MEANINGS.slice(0, 1), 'Something else: leave it out'),
  );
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
      resemblanceOf(column) === 'discount' && !column.matches(NO_DISCOUNT) && !OF_ORDER.test(column.english),
  );
  const column =
    named.find((each) => isPercent(each) && each.values.figures > 0) ??
    named.find((each) => each.values.figures > 0 && !each.values.isFlag) ??
    named.find((each) => isPercent(each) && (each.values.isNumeric || each.values.filled.length === 0));
  const [price, revenue] = [draft.column('price'), draft.column('revenue')];
  // To name a price column that would have been found anyway is to say that it holds what was paid.
  const hasRevenue = draft.unused.some((each) => each.isAny(PLAIN_SALES.revenue));
  if (draft.isChosen('price') && (hasRevenue || price?.isAny(PLAIN_SALES.price))) return;
  if (!column) {
    if (!draft.column('salePrice')) askAboutPercentage(draft);
    return;
  }
  const netted = revenueShowsDiscounts(draft, column)
    ? revenue
    : (draft.column('salePrice') ??
      (price && (price.matches(PRICE_PAID) || priceShowsDiscounts(draft, price, column))
        ? price
        : undefined));
  if (netted) {
    if (column.values.figures > 0)
      draft.explain(
        column,
        `${quoteCell(netted.heading)} is taken to be after ${quoteCell(column.heading)}.`,
      );
    return;
  }

  const isMoney =
    column.values.hasCurrencySign || column.currency !== undefined || column.matches(/amount|value/);
  const kind = kindOf(draft, column, isMoney);
  if (kind) {
    draft.set(kind, column);
    draft.notes.push(`${quoteCell(column.heading)} is taken off the price.`);
    return;
  }
  const mayBePrice =
    price && draft.figures({ price, column }).every((row) => row.column > 1 && row.column <= row.price);
  const meanings = [
    ...MEANINGS.slice(isMoney ? 1 : 0),
    ...(draft.column('order') ? [OFF_ORDER] : []),
    ...(mayBePrice ? [REDUCED] : []),
  ];
  draft.objections.push(
    askForMeaning(column, 'is a discount of an unknown kind', meanings, 'It is in the price already'),
  );
}

/** A plain file of order lines may have a discount of the whole order too, as Shopify's has. */
export function checkOrderDiscount(draft: SalesDraft): void {
  const column = draft.unused.find(
    (each) =>
      resemblanceOf(each) === 'discount' &&
      OF_ORDER.test(each.english) &&
      !each.matches(NO_DISCOUNT) &&
      each.values.figures > 0,
  );
  if (!column || !draft.column('order') || draft.isChosen('orderDiscount') || isPercent(column)) return;
  draft.objections.push(
    askForMeaning(
      column,
      'could be a discount on the whole order',
      [OFF_ORDER],
      'It is in the prices already',
    ),
  );
}
