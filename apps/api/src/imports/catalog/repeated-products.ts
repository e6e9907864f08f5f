import { isChosen, type Mapping, unusedColumns } from '../reading/columns.ts';
import type { CatalogField } from '../reading/fields.ts';
import type { Column, Grid } from '../reading/grid.ts';
import type { Objection } from '../reading/objections.ts';
import type { ChosenColumns } from '../reading/options.ts';
import { askForColumn } from '../reading/questions.ts';
import { COLOUR, NAMES_AS_SKU, SIZE } from './layouts/plain.ts';

/** Fewer repeats than this share of the rows are slips, and are reported row by row. */
const OFTEN = 0.2;

/** How many sampled rows have the same texts in these columns as an earlier row. */
function repeatsIn({ sample }: Grid, columns: Column[]): number {
  return (
    sample.length -
    new Set(sample.map((_, at) => columns.map(({ values }) => values.texts[at]).join('\t'))).size
  );
}

/** Where a plain sheet names a product on many rows, they are its variants or its locations. Mends `mapping`, or asks. */
export function checkRepeats(
  grid: Grid,
  mapping: Mapping<CatalogField>,
  chosen: ChosenColumns<CatalogField>,
): Objection[] {
  const options = [
    ...(mapping.variant ?? []),
    ...grid.columns.filter(({ keys }) => [...COLOUR, ...SIZE].includes(keys[0])),
  ];
  const places = mapping.location ?? [];
  const isOften = (columns: Column[]): boolean =>
    repeatsIn(grid, [...columns, ...places]) > OFTEN * grid.sample.length;
  const [code] = isChosen(chosen, 'sku') ? [] : (mapping.sku ?? []);
  if (code && !code.keys[0].includes('sku') && isOften([code]) && !isOften([code, ...options])) {
    // What several sizes share is their name or their style, and no SKU.
    mapping[NAMES_AS_SKU.includes(code.keys[0]) ? 'title' : 'style'] ??= [code];
    mapping.sku = undefined;
  }

  const hasSkus = mapping.sku !== undefined;
  const identity = mapping.sku ?? [...(mapping.title ?? []), ...(mapping.style ?? []), ...options];
  const field = hasSkus ? 'location' : 'variant';
  if (identity.some(({ values }) => hasSkus && values.filled.length < grid.sample.length)) return [];
  if (!isOften(identity) || isChosen(chosen, field) || (hasSkus && !mapping.stock)) return [];
  const apart = unusedColumns(grid.columns, mapping).filter(
    (column) =>
      !options.includes(column) &&
      repeatsIn(grid, [...identity, ...places, column]) === 0 &&
      (hasSkus ? column.values.distinct < grid.sample.length : !column.values.isNumeric),
  );
  if (apart.length === 0) return [];
  const cause = hasSkus
    ? 'Products stand on several rows. If those are locations, their stock is added up.'
    : 'Several rows have the same name and no SKU. If those are variants, each becomes a product.';
  return [askForColumn('AMBIGUOUS', field, cause, apart, 'None: the rows are repeats')];
}
