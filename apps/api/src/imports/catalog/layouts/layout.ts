import type { Synonyms } from '../../reading/columns.ts';
import type { CatalogField } from '../../reading/fields.ts';
import type { FileSource } from '../../reading/file-reader.ts';

/** What Shopify needs to find a variant again when prices are imported into it. */
export interface ShopifyVariant {
  handle: string;
  title: string;
  sku: string;
  optionNames: string[];
  optionValues: string[];
}

/** What a shop's own columns add to the mapped ones. */
export interface Variant {
  title: string;
  /** For a row without a SKU. */
  fallbackSku: string;
  /** The shop does not count this variant, so any figure for its stock is stale. */
  untracked?: boolean;
  shopify?: ShopifyVariant;
}

export interface RowTexts {
  sku: string;
  title: string;
  /** The text under the first of these headings that the file has; undefined if it has none of them. */
  under: (...keys: string[]) => string | undefined;
}

/** Sees every row twice, in order. Only its second answers count, so it can learn from later rows. */
export type VariantReader = (row: RowTexts) => Variant | { skip: string };

export interface CatalogLayout {
  source: FileSource;
  recognises(has: (...anyOf: string[]) => boolean): boolean;
  headings: Synonyms<CatalogField>;
  createReader(): VariantReader;
}

export function variantTitle(product: string, options: string[]): string {
  const own = options.filter((option) => option !== '' && option !== product);
  return own.length === 0 || product === '' ? product : `${product} - ${own.join(' / ')}`;
}
