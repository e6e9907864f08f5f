import type { Product } from '@rungs/db';
import type { Labels } from '../../catalog/labels.ts';
import { MAX_LABELS } from '../../catalog/limits.ts';
import type { ProductFields } from '../../catalog/product-fields.ts';
import { destinationOf } from '../../selling/products/destination.ts';
import type { ProductChange } from '../../selling/products/product-change.ts';
import type { CatalogEntry } from './catalog-entry.ts';

/** A product, with what else decides how a file may change it. */
export interface StoredProduct
  extends ProductFields, Pick<Product, 'id' | 'styleCode' | 'size' | 'type' | 'vendor' | 'tags'> {
  collections: string[];
  hasScenarios: boolean;
  /** It, or its style, has a scenario that is not archived. */
  planned: boolean;
  /** Null outside a style. */
  styleIsAutomatic: boolean | null;
}

const sameSet = (left: readonly string[], right: readonly string[]): boolean =>
  left.length === right.length && left.every((each) => right.includes(each));

/** Those that differ. Only our own export takes a product out of a collection: a shop's does not know those made here. */
export function changedLabels(
  { labels }: CatalogEntry,
  before: StoredProduct | null,
  own: boolean,
): Labels | undefined {
  const kept = own ? [] : (before?.collections ?? []);
  const wanted = {
    ...labels,
    collections: labels.collections && [...new Set([...kept, ...labels.collections])].slice(0, MAX_LABELS),
  };
  const changed = (Object.keys(wanted) as (keyof Labels)[]).filter((name) => {
    const [value, stored] = [wanted[name], before?.[name]];
    return (
      value != null &&
      (typeof value === 'string' || !Array.isArray(stored) ? value !== stored : !sameSet(value, stored))
    );
  });
  return changed.length > 0 ? Object.fromEntries(changed.map((name) => [name, wanted[name]])) : undefined;
}

export function styleChoice(
  { style, price }: CatalogEntry,
  before: StoredProduct | null,
  listPrice: bigint | null,
): ProductChange['style'] {
  if (!before) return style ?? undefined;
  if (style === null)
    return before.styleIsAutomatic === true || before.listPrice !== listPrice ? null : undefined;
  // Without a price, a platform's file cannot show that the variants may share one.
  if (style?.automatic && price === null) return undefined;
  // Naming the style that it is in does not make that a person's choice, nor rename it.
  return style?.code === before.styleCode
    ? { code: style.code, title: style.automatic ? style.title : undefined, automatic: true }
    : style;
}

/** The code of the product's style after the change. */
export function styleAfter(change: ProductChange, before: StoredProduct | null): string | null {
  const { styleCode: code = null, styleIsAutomatic = null, planned = false } = before ?? {};
  const style =
    code === null
      ? undefined
      : { code, title: code, automatic: styleIsAutomatic === true, leadSku: null, planned };
  return destinationOf(change, { style, planned });
}
