import { hint, say } from '@rungs/pricing-core/internal';
import { parseDate } from '@rungs/tabular';
import { mapColumns, type Mapping, type Suitability } from '../reading/columns.ts';
import type { SalesField } from '../reading/fields.ts';
import { type Column, type Grid, hasHeading } from '../reading/grid.ts';
import type { Objection } from '../reading/objections.ts';
import type { ReadingOptions } from '../reading/options.ts';
import { askForColumn, listHeadings } from '../reading/questions.ts';
import { notesOnUnused } from '../reading/unused-columns.ts';
import { checkDiscount, checkOrderDiscount } from './check-discounts.ts';
import { checkRevenue, checkSalePrice, findTakings } from './check-prices.ts';
import { checkStatus } from './check-status.ts';
import { checkLineTotals, checkOrderTotals, checkPerUnit } from './check-totals.ts';
import { checkReturns, checkUnitsSold } from './check-units.ts';
import { SalesDraft } from './sales-draft.ts';
import { plainSales, SALES_LAYOUTS, type SalesLayout } from './sales-headings.ts';

const figures = ({ values }: Column): number => values.figures;
/** For a column that the file can do without. */
const figuresOrNone = ({ values }: Column): number =>
  (values.isNumeric && !(values.isFlag && values.figures > 0)) || values.filled.length === 0
    ? values.figures
    : -1;
const datesIn = ({ values }: Column): number => values.filled.filter((text) => parseDate(text)).length;

const SUITABILITY: Suitability<SalesField> = {
  sku: ({ values }) => (values.roundedCodes > 0 ? 0 : values.filled.length),
  date: datesIn,
  price: figures,
  salePrice: figuresOrNone,
  quantity: ({ values, currency }) => (values.hasCurrencySign || currency ? -1 : values.figures),
  // "Paid" also heads a yes or a no.
  revenue: (column) => (column.isAny(['paid']) ? figuresOrNone(column) : figures(column)),
};

/** A shop's export has lines without a SKU among the others, so its SKU column stays however empty it is. */
const ANY_SKUS: Suitability<SalesField> = { ...SUITABILITY, sku: undefined };

/** In this order: each may rely on what the ones before it have settled. */
const CHECKS = [
  checkUnitsSold,
  checkReturns,
  checkSalePrice,
  checkOrderTotals,
  checkPerUnit,
  findTakings,
  checkRevenue,
  checkLineTotals,
  checkDiscount,
  checkOrderDiscount,
  checkStatus,
];

const EVENTS = ['event', 'eventname', 'eventtitle', 'show'];
const TICKET_KINDS = ['tickettype', 'ticketclass', 'ticketcategory', 'ticketname', 'tier'];

function holdsDates(column: Column): boolean {
  const { filled, isNumeric } = column.values;
  return !isNumeric && filled.length > 0 && datesIn(column) === filled.length;
}

/** Asks for what no sales file can do without. */
function checkEssentials(draft: SalesDraft, { source }: SalesLayout, options: ReadingOptions): void {
  const { columns } = draft.grid;
  if (!draft.column('sku') && options.sku == null && !(source !== 'PLAIN' && draft.column('title'))) {
    const cause = say`No column was recognised as the product.${hint(' If the file is about one product, set `sku`.')}`;
    draft.objections.push(askForColumn('AMBIGUOUS', 'sku', cause, columns));
  }
  if (!draft.column('date')) {
    const dated = draft.isChosen('date') ? [] : draft.unused.filter(holdsDates);
    if (dated.length === 1) draft.set('date', dated[0]);
    else
      draft.objections.push(
        askForColumn(
          'INVALID',
          'date',
          'No column was recognised as the date.',
          dated.length > 0 ? dated : columns,
        ),
      );
  }
  if (!draft.column('price') && !draft.column('revenue')) {
    const cause = 'No column was recognised as the price or the revenue.';
    const amounts = draft.unused.filter(({ values }) => values.figures > 0);
    draft.objections.push(askForColumn('INVALID', 'price', cause, amounts.length > 0 ? amounts : columns));
  }
}

/** An event's kinds of ticket have prices of their own, so each is a product. */
function checkTicketTypes(draft: SalesDraft): void {
  const event = draft.detected('sku');
  const kind = draft.unused.find((column) => column.isAny(TICKET_KINDS));
  const name = draft.unused.find((column) => column.isAny(EVENTS));
  const pair =
    event?.isAny(EVENTS) && kind ? [event, kind] : event?.isAny(TICKET_KINDS) && name ? [name, event] : [];
  const [first, second] = pair.filter(({ values }) => values.filled.length === draft.grid.sample.length);
  if (!first || !second) return;
  draft.mapping.sku = [first, second];
  draft.notes.push(`A product is named by ${listHeadings(pair)} together.`);
}

export function mapSalesColumns(
  grid: Grid,
  options: ReadingOptions,
  notes: string[],
): { layout: SalesLayout; mapping: Mapping<SalesField>; objections: Objection[] } {
  const layout =
    SALES_LAYOUTS.find((each) => each.recognises((...anyOf) => hasHeading(grid, ...anyOf))) ?? plainSales;
  const chosen = { ...options.columns, ...(options.sku != null && { sku: '' }) };
  const { mapping, objections } = mapColumns(grid.columns, {
    synonyms: layout.headings,
    suitability: layout === plainSales ? SUITABILITY : ANY_SKUS,
    chosen,
    currency: options.currency,
  });
  if (objections.length > 0) return { layout, mapping, objections };

  const draft = new SalesDraft(grid, mapping, chosen, notes);
  checkEssentials(draft, layout, options);
  // Several variants share a name, so beside a variant column the name is no SKU by itself.
  const name = draft.detected('sku');
  if (
    name &&
    mapping.variant?.[0]?.values.filled.length &&
    !mapping.title &&
    name.isAny(layout.headings.title ?? [])
  ) {
    draft.set('title', name);
    draft.set('sku', undefined);
  }
  checkTicketTypes(draft);
  const price = draft.detected('price');
  // The French "Tarif" heads the kind of a ticket as well as its price.
  if (price && draft.column('revenue') && !price.values.isNumeric && price.values.filled.length > 0)
    draft.set('price', undefined);
  if (layout.exact && draft.isChosen('price') && draft.detected('revenue')) draft.set('revenue', undefined);
  for (const check of layout.exact ? [checkStatus] : CHECKS) check(draft);
  notes.push(...notesOnUnused(draft.unused));
  return { layout, mapping, objections: draft.objections };
}
