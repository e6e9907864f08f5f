import type { Labels } from '../../../catalog/labels.ts';
import type { Synonyms } from '../../reading/columns.ts';
import type { CatalogField } from '../../reading/fields.ts';
import type { FileSource } from '../../reading/file-reader.ts';
import type { Column, Grid } from '../../reading/grid.ts';

/** What Shopify needs to find a variant again when prices are imported into it. */
export interface ShopifyVariant {
  handle: string;
  title: string;
  sku: string;
  optionNames: string[];
  optionValues: string[];
  status: string | null;
  variantCount: number;
}

/** What a shop's own columns add to the mapped ones. */
export interface Variant {
  title: string;
  /** For a row without a SKU. */
  fallbackSku: string;
  /** The shop does not count this variant, so any figure for its stock is stale. */
  untracked?: boolean;
  /** Each row is an item of its own, and the shop lets several have one SKU. */
  mayShareSku?: true;
  /** The shop's product that it is a variant of. */
  parent?: { code: string; title: string } | undefined;
  /** What sets it apart from the parent's other variants. */
  options?: string[];
  /** Where they stand on another row. */
  labels?: Labels | undefined;
  shopify?: ShopifyVariant | undefined;
}

export interface RowTexts {
  number: number;
  sku: string;
  title: string;
  /** The text of a mapped column. */
  of: (field: CatalogField) => string;
  /** The text under the first of these headings that the file has; undefined if it has none of them. */
  under: (...keys: string[]) => string | undefined;
  labels: () => Labels;
}

/** Sees every row twice, in order. Only its second answers count, so it can learn from later rows. */
export type VariantReader = (row: RowTexts) => Variant | { skip: string };

export interface CatalogLayout {
  source: FileSource;
  recognises(has: (...anyOf: string[]) => boolean, grid: Grid): boolean;
  headings: Synonyms<CatalogField>;
  /** Finds columns by their place and values, and gives each the heading that it has in English. No other keeps it. */
  translate?(grid: Grid): Record<string, Column | undefined>;
  /** The columns that each hold one location's stock, where the shop's own rule for them is known. */
  locations?(grid: Grid): Column[];
  createReader(): VariantReader;
}

export const PARENT_ROWS = { skip: 'Parent rows, whose variants are the products' };

/** The texts of the numbered headings that are filled in: `option1value`, `option2value`. */
export function numbered({ under }: RowTexts, keysOf: (number: number) => string[], most = 3): string[] {
  return Array.from({ length: most }, (_, at) => under(...keysOf(at + 1)) ?? '').filter(
    (text) => text !== '',
  );
}
