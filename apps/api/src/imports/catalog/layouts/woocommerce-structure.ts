// WooCommerce translates its headings, but neither the order of its columns nor words such as "simple" and "taxable".
import { cellText } from '@rungs/tabular';
import { COMMON_HEADINGS as COMMON } from '../../reading/common-headings.ts';
import type { Column, Grid } from '../../reading/grid.ts';

const TYPE = /^(?:simple|variable|variation|grouped|external)(?:, ?(?:downloadable|virtual))*$/;
const TAX_STATUS = /^(?:taxable|shipping|none)$/;
const IN_STOCK = /^(?:[01]|backorder)$/;

const all = ({ values }: Column, pattern: RegExp): boolean =>
  values.filled.length > 0 && values.filled.every((text) => pattern.test(text));

/** As written: to a column's `values`, "variable" is a word for no value. */
const textsIn = ({ sample }: Grid, { index }: Column): string[] =>
  sample.map(({ cells }) => cellText(cells[index]));

/** Extensions add types of their own, so most rows are enough. */
export function typeColumn(grid: Grid): Column | undefined {
  const isType = (column: Column): boolean =>
    textsIn(grid, column).filter((text) => TYPE.test(text)).length > grid.sample.length / 2;
  return grid.columns.find(isType);
}

export function isEnglish({ columns }: Grid): boolean {
  return columns.some(({ keys }) => keys[0] === 'regularprice');
}

/** Any sheet may call a product "simple". These words are WooCommerce's own. */
export function hasOwnWords(grid: Grid): boolean {
  return grid.columns.some((column) =>
    textsIn(grid, column).some((text) => /^(?:variation|taxable)$/.test(text)),
  );
}

/** The regular price is the last column that prices what is sold and no parent. The sale price stands just before it. */
function priceColumn(columns: Column[], types: string[]): Column | undefined {
  const isParent = types.map((type) => /^(?:variable|grouped)/.test(type));
  const sold = isParent.filter((parent) => !parent).length;
  const priced = columns.filter(
    ({ heading, values }) =>
      !/[:\d]/.test(heading) &&
      values.figures > sold / 2 &&
      !values.numbers.some((value) => value < 0) &&
      values.texts.every((text, at) => !isParent[at] || text === ''),
  );
  const followsSalePrice = (column: Column): boolean => {
    const before = columns[columns.indexOf(column) - 1]?.values;
    return (
      before?.texts.every(
        (text, at) =>
          text === '' ||
          ((before.byRow[at] ?? 0) > 0 && (before.byRow[at] ?? 0) <= (column.values.byRow[at] ?? 0)),
      ) === true
    );
  };
  return priced.findLast(followsSalePrice) ?? priced.at(-1);
}

/** The count follows "In stock?", which follows the tax status and class. */
function stockColumn(columns: Column[], price: Column | undefined): Column | undefined {
  const tax = columns.findIndex((column) => all(column, TAX_STATUS));
  const counts = (column: Column): boolean =>
    column !== price && column.values.filled.every((text) => /^(?:-?\d+|parent)$/.test(text));
  const follows = columns.filter(
    (column, at) => at > tax && columns[at - 1] && all(columns[at - 1] as Column, IN_STOCK) && counts(column),
  );
  return tax >= 0
    ? follows[0]
    : follows.find(
        (column) =>
          column.values.filled.length > 0 &&
          !all(column, IN_STOCK) &&
          column.index < (price?.index ?? Infinity),
      );
}

export function findWooColumns(grid: Grid): Record<string, Column | undefined> {
  const type = typeColumn(grid);
  if (!type) return {};
  const types = textsIn(grid, type);
  const rest = grid.columns.slice(type.index + 1);
  const headed = (keys: string[]): Column | undefined =>
    grid.columns.find((column) => column.isAny(keys) && !column.heading.includes('?'));
  const isName = ({ values }: Column): boolean =>
    !values.isNumeric && values.filled.length > 0.9 * types.length;
  const name = headed(COMMON.title.filter((key) => !key.includes('descri'))) ?? rest.slice(1, 3).find(isName);
  const sku = headed(COMMON.sku) ?? (rest[0] === name ? undefined : rest[0]);
  const id = headed(['id']) ?? grid.columns[type.index - 1];
  const later = rest.filter(({ index }) => index > (name?.index ?? 0));
  const price = headed(COMMON.listPrice) ?? headed(COMMON.price) ?? priceColumn(later, types);
  const parents = new Set(
    types.flatMap((text, at) =>
      text.startsWith('variable') ? [sku?.values.texts[at], `id:${id?.values.texts[at] ?? ''}`] : [],
    ),
  );
  // In the full export, the categories and the tags follow the price.
  const [categories, tags] =
    price && later.some((column) => all(column, TAX_STATUS)) ? grid.columns.slice(price.index + 1) : [];
  return {
    id,
    type,
    sku,
    name,
    categories,
    tags,
    regularprice: price,
    stock: headed([...COMMON.stock, 'lager']) ?? stockColumn(later, price),
    parent: grid.columns.find(({ values }) =>
      values.texts.some((text, at) => types[at]?.startsWith('variation') && text !== '' && parents.has(text)),
    ),
  };
}
