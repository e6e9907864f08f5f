import { parseFlag } from '@rungs/tabular';
import { isChosen, mapColumns, type Mapping, type Suitability, unusedColumns } from '../reading/columns.ts';
import { COMMON_HEADINGS as COMMON } from '../reading/common-headings.ts';
import type { CatalogField } from '../reading/fields.ts';
import { type Column, type Grid, hasHeading } from '../reading/grid.ts';
import type { Objection } from '../reading/objections.ts';
import type { ChosenColumns, ReadingOptions } from '../reading/options.ts';
import { askForColumn, listHeadings, offeringSum } from '../reading/questions.ts';
import { lookalikes, notesOnUnused, unexplained } from '../reading/unused-columns.ts';
import { isOwnExport } from './export-headings.ts';
import { etsy } from './layouts/etsy.ts';
import type { CatalogLayout } from './layouts/layout.ts';
import { lightspeedR, lightspeedX } from './layouts/lightspeed.ts';
import { magento } from './layouts/magento.ts';
import { medusa } from './layouts/medusa.ts';
import { NAMES_AS_SKU, OPTIONS, plain, PLAIN_CATALOG } from './layouts/plain.ts';
import { prestashop } from './layouts/prestashop.ts';
import { shopify } from './layouts/shopify.ts';
import { square } from './layouts/square.ts';
import { woocommerce } from './layouts/woocommerce.ts';
import { checkRepeats } from './repeated-products.ts';
import { locationColumns, mayAddUp, possibleCounts } from './stock-columns.ts';

export const LAYOUTS = [
  medusa,
  shopify,
  magento,
  woocommerce,
  lightspeedX,
  lightspeedR,
  square,
  prestashop,
  etsy,
  plain,
];

const isText = ({ values }: Column): number => (values.isNumeric ? -1 : values.filled.length);

function suitabilityIn(grid: Grid): Suitability<CatalogField> {
  const hasSkuHeading = hasHeading(grid, 'sku');
  return {
    sku(column) {
      const { values } = column;
      const isEmpty = values.filled.every((text) => text === '0');
      if ((isEmpty && grid.complete) || values.roundedCodes > values.filled.length / 2) return -1;
      if (column.isAny(NAMES_AS_SKU) && hasSkuHeading && !column.isAny(COMMON.sku)) return -1;
      // A column that is called a SKU stays one however few rows have it. The other rows get theirs from their names.
      const named =
        column.isAny([...COMMON.sku, ...COMMON.reference]) &&
        (column.matches(/sku/) || values.distinct > values.filled.length / 2);
      return named && values.filled.length > 0 ? 1 : (values.distinct / grid.sample.length) ** 2;
    },
    title: ({ values }) => values.filled.length,
    // "Amount" is a price only where it is written like one.
    price: (column) =>
      column.isAny(['amount']) && column.values.isWhole && !column.values.hasDecimals
        ? -1
        : column.values.figures,
    cost: ({ values }) => values.figures,
    stock({ keys, values, currency }) {
      if (values.hasCurrencySign || currency) return -1;
      const namesPlaces =
        ['lager', 'magazzino'].includes(keys[0]) && !values.isNumeric && values.filled.length > 0;
      // Zeros are counts too, but a column of nothing else is one that the shop does not use.
      const onlyFlags = values.filled.every((text) => parseFlag(text) !== undefined);
      return namesPlaces ? -1 : onlyFlags ? values.numbers.length / 3 : values.numbers.length;
    },
    location: ({ values }) => values.filled.length || -1,
    type: isText,
    vendor: isText,
  };
}

/** The columns of a stock that is counted by location. Empty where one column has it all. */
function stockByLocation(grid: Grid, layout: CatalogLayout): Column[] {
  const own = layout.locations?.(grid) ?? [];
  if (own.length > 0 || [woocommerce, magento, shopify].includes(layout)) return own;
  const headings = layout.headings.stock ?? [];
  // "Stock (Leeds)" is not the whole stock.
  const isWhole = (column: Column): boolean => column.isAny(headings) && !/[([]/.test(column.heading);
  if (grid.columns.some((column) => isWhole(column) && column.values.numbers.some((value) => value > 1)))
    return [];
  const found = locationColumns(grid.columns.filter((column) => !isWhole(column)));
  // By itself, a column with a name after "Stock" is a location's only in a shop's export.
  return found.length > 1 || layout !== plain ? found : [];
}

/** A price or a stock that may be there under a heading not known is asked for, not dropped. */
function askForMissing(
  grid: Grid,
  mapping: Mapping<CatalogField>,
  chosen: ChosenColumns<CatalogField>,
): Objection[] {
  const unused = unusedColumns(grid.columns, mapping);
  const prices = lookalikes(unused, 'price').filter(({ english }) => !/impact|compet/.test(english));
  const amounts = unexplained(unused).filter(({ values }) => values.hasCurrencySign || values.hasDecimals);
  const candidates = { price: prices.length > 0 ? prices : amounts, stock: possibleCounts(unused) };
  // A file of SKUs and one figure can only be meant to update something.
  if (!mapping.price && Object.values(candidates).flat().length === 0)
    candidates.stock = [...lookalikes(unused, 'stock'), ...unexplained(unused)];
  return (['price', 'stock'] as const).flatMap((field) => {
    const found = mapping[field]?.some(({ values }) => values.filled.length > 0 || !grid.complete);
    if (found === true || isChosen(chosen, field) || candidates[field].length === 0) return [];
    const cause = `No column was recognised as the ${field}, but ${listHeadings(candidates[field])} could be it.`;
    const question = askForColumn('AMBIGUOUS', field, cause, candidates[field], `The file has no ${field}`);
    return field === 'stock' && mayAddUp(candidates.stock)
      ? offeringSum(question, candidates.stock)
      : question;
  });
}

function layoutOf(grid: Grid): CatalogLayout {
  if (isOwnExport(grid.table.headers)) return plain;
  return LAYOUTS.find((each) => each.recognises((...anyOf) => hasHeading(grid, ...anyOf), grid)) ?? plain;
}

/** Whether a product's name may stand on the first of its rows only, above its other sizes or locations. */
export function mayGroupRows(grid: Grid): boolean {
  return (
    !isOwnExport(grid.table.headers) &&
    layoutOf(grid) === plain &&
    hasHeading(grid, ...PLAIN_CATALOG.location, ...PLAIN_CATALOG.variant, ...OPTIONS)
  );
}

export function mapCatalogColumns(
  grid: Grid,
  options: ReadingOptions,
  notes: string[],
): { layout: CatalogLayout; mapping: Mapping<CatalogField>; objections: Objection[] } {
  const own = isOwnExport(grid.table.headers);
  const layout = layoutOf(grid);
  for (const [key, found] of Object.entries(layout.translate?.(grid) ?? {})) {
    for (const column of grid.columns) column.disown(key);
    found?.translate(key);
  }
  const chosen: ChosenColumns<CatalogField> = options.columns ?? {};
  const locations = isChosen(chosen, 'stock') ? [] : stockByLocation(grid, layout);
  const { mapping, objections } = mapColumns<CatalogField>(grid.columns, {
    synonyms: locations.length > 0 ? { ...layout.headings, stock: [] } : layout.headings,
    suitability: own ? {} : suitabilityIn(grid),
    chosen,
    currency: options.currency,
  });
  if (locations.length > 0) mapping.stock = locations;
  // With no other counts, figures under "Warehouse" are its stock, not the numbers of warehouses.
  if (!mapping.stock && !isChosen(chosen, 'location') && mapping.location?.[0]?.values.isNumeric)
    mapping.location = undefined;
  if (mapping.stock?.[1]) notes.push(`The stock is the sum of ${listHeadings(mapping.stock)}.`);
  if (objections.length > 0 || own) return { layout, mapping, objections };

  if (!mapping.sku && !mapping.title && !mapping.style) {
    objections.push(
      askForColumn('INVALID', 'sku', 'No column was recognised as a SKU or a title.', grid.columns),
    );
  }
  if (layout === plain) objections.push(...checkRepeats(grid, mapping, chosen, notes));
  objections.push(...askForMissing(grid, mapping, chosen));
  notes.push(...notesOnUnused(unusedColumns(grid.columns, mapping)));
  return { layout, mapping, objections };
}
