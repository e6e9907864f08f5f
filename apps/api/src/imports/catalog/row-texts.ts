import { type Cell, cellCode, cellText, type Row } from '@rungs/tabular';
import type { Labels } from '../../catalog/labels.ts';
import { MAX_LABEL_LENGTH, MAX_LABELS } from '../../catalog/limits.ts';
import type { Mapping } from '../reading/columns.ts';
import type { CatalogField } from '../reading/fields.ts';
import type { Grid } from '../reading/grid.ts';
import { LIST_SEPARATOR } from './export-headings.ts';
import type { RowTexts } from './layouts/layout.ts';

export const verbatim = (cell: Cell | undefined): string =>
  (typeof cell === 'string' ? cell.replace(/\0|\p{Cs}/gu, '') : cellText(cell)).trim();

/** Undefined for an empty text, which leaves the product's label as it is. */
export function asLabel(text: string): string | undefined {
  return cellText(text.slice(0, MAX_LABEL_LENGTH)) || undefined;
}

function asLabels(text: string, separator: RegExp | string): string[] | undefined {
  const labels = [
    ...new Set(text.split(separator).flatMap((each) => asLabel(each.replaceAll('\\,', ',')) ?? [])),
  ];
  return labels.length > 0 ? labels.slice(0, MAX_LABELS) : undefined;
}

/** WooCommerce writes a comma inside a name as `\,`. */
const ANY_SEPARATOR = /(?<!\\),|[;|]/;

export function rowTexts(
  { columns }: Grid,
  mapping: Mapping<CatalogField>,
  own: boolean,
): (row: Row) => RowTexts {
  const indexes = new Map([
    ...columns.flatMap(({ keys, index }) => keys.slice(1).map((key) => [key, index] as const)),
    ...columns.map(({ keys, index }) => [keys[0], index] as const),
  ]);
  const separator = own ? LIST_SEPARATOR : ANY_SEPARATOR;
  return ({ number, cells }) => {
    const cellOf = (field: CatalogField): Cell | undefined => cells[mapping[field]?.[0]?.index ?? -1];
    const of = (field: CatalogField): string =>
      field === 'variant' && mapping.variant?.[1]
        ? mapping.variant.flatMap(({ index }) => cellText(cells[index]) || []).join(' / ')
        : cellText(cellOf(field));
    return {
      number,
      sku: cellCode(cellOf('sku')),
      title: (own ? verbatim : cellText)(cellOf('title')),
      of,
      under: (...keys) => {
        const index = indexes.get(keys.find((key) => indexes.has(key)) ?? '?');
        return index === undefined ? undefined : cellText(cells[index]);
      },
      labels: (): Labels => ({
        type: asLabel(of('type')),
        vendor: asLabel(of('vendor')),
        tags: asLabels(of('tags'), separator),
        collections: asLabels(of('collections'), separator),
      }),
    };
  };
}
