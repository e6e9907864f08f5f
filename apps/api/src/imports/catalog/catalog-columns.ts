import { parseFlag } from '@rungs/tabular';
import { isRoundedCode } from '../reading/column-values.ts';
import { isChosen, mapColumns, type Mapping, type Suitability, unusedColumns } from '../reading/columns.ts';
import { COMMON_HEADINGS as COMMON } from '../reading/common-headings.ts';
import type { CatalogField } from '../reading/fields.ts';
import { type Column, type Grid, hasHeading } from '../reading/grid.ts';
import type { Objection } from '../reading/objections.ts';
import type { ChosenColumns, ReadingOptions } from '../reading/options.ts';
import { askForColumn, listHeadings } from '../reading/questions.ts';
import { lookalikes, notesOnUnused } from '../reading/unused-columns.ts';
import { isOwnExport } from './export-headings.ts';
import { etsy } from './layouts/etsy.ts';
import type { CatalogLayout } from './layouts/layout.ts';
import { lightspeedR, lightspeedX } from './layouts/lightspeed.ts';
import { magento } from './layouts/magento.ts';
import { medusa } from './layouts/medusa.ts';
import { NAMES_AS_SKU, plain } from './layouts/plain.ts';
import { prestashop } from './layouts/prestashop.ts';
import { shopify } from './layouts/shopify.ts';
import { square } from './layouts/square.ts';
import { woocommerce } from './layouts/woocommerce.ts';
import { checkRepeats } from './repeated-products.ts';
import { locationColumns, possibleCounts } from './stock-columns.ts';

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
    sku({ keys, values }) {
      const rounded = values.filled.filter(isRoundedCode).length;
      if ((values.filled.length === 0 && grid.complete) || rounded > values.filled.length / 2) return -1;
      if (NAMES_AS_SKU.includes(keys[0]) && hasSkuHeading) return -1;
      // A column that is called a SKU stays one however few rows have it. The other rows get theirs from their names.
      const named =
        COMMON.sku.includes(keys[0]) &&
        (keys[0].includes('sku') || values.distinct > values.filled.length / 2);
      return named && values.filled.length > 0 ? 1 : (values.distinct / grid.sample.length) ** 2;
    },
    title: ({ values }) => values.filled.length,
    price: ({ values }) => values.figures,
    cost: ({ values }) => values.figures,
    stock({ keys, values, currency }) {
      if (values.hasCurrencySign || currency) return -1;
      const namesPlaces = keys[0] === 'lager' && !values.isNumeric && values.filled.length > 0;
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
  const headings = layout.headings.stock ?? [];
  if (
    grid.columns.some(
      ({ keys, values }) => headings.includes(keys[0]) && values.numbers.some((value) => value > 1),
    )
  )
    return [];
  const own = layout.locations?.(grid);
  const found =
    own ??
    (layout === woocommerce || layout === magento
      ? []
      : locationColumns(grid.columns.filter(({ keys }) => !headings.includes(keys[0]))));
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
  const candidates = { price: lookalikes(unused, 'price'), stock: possibleCounts(unused) };
  return (['price', 'stock'] as const).flatMap((field) => {
    const found = mapping[field]?.some(({ values }) => values.filled.length > 0 || !grid.complete);
    if (found === true || isChosen(chosen, field) || candidates[field].length === 0) return [];
    const cause = `No column was recognised as the ${field}, but ${listHeadings(candidates[field])} could be it.`;
    return askForColumn('AMBIGUOUS', field, cause, candidates[field], `The file has no ${field}`);
  });
}

export function mapCatalogColumns(
  grid: Grid,
  options: ReadingOptions,
  notes: string[],
): { layout: CatalogLayout; mapping: Mapping<CatalogField>; objections: Objection[] } {
  const own = isOwnExport(grid.table.headers);
  const layout =
    (own
      ? undefined
      : LAYOUTS.find((each) => each.recognises((...anyOf) => hasHeading(grid, ...anyOf), grid))) ?? plain;
  for (const [key, column] of Object.entries(layout.translate?.(grid) ?? {})) column?.translate(key);
  const chosen: ChosenColumns<CatalogField> = options.columns ?? {};
  const locations = isChosen(chosen, 'stock') ? [] : stockByLocation(grid, layout);
  const { mapping, objections } = mapColumns<CatalogField>(grid.columns, {
    synonyms: locations.length > 0 ? { ...layout.headings, stock: [] } : layout.headings,
    suitability: own ? {} : suitabilityIn(grid),
    chosen,
    currency: options.currency,
  });
  if (locations.length > 0) mapping.stock = locations;
  if (locations.length > 1) notes.push(`The stock is the sum of ${listHeadings(locations)}.`);
  if (objections.length > 0 || own) return { layout, mapping, objections };

  if (!mapping.sku && !mapping.title && !mapping.style) {
    objections.push(
      askForColumn('INVALID', 'sku', 'No column was recognised as a SKU or a title.', grid.columns),
    );
  }
  if (layout === plain) objections.push(...checkRepeats(grid, mapping, chosen));
  objections.push(...askForMissing(grid, mapping, chosen));
  notes.push(...notesOnUnused(unusedColumns(grid.columns, mapping), grid));
  return { layout, mapping, objections };
}
