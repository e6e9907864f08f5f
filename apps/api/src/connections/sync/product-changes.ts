import { isDeepStrictEqual } from 'node:util';
import type { Product } from '@rungs/db';
import { LIMITS } from '@rungs/pricing-core';
import type { Labels } from '../../catalog/labels.ts';
import { MAX_LABEL_LENGTH, MAX_LABELS, MAX_STOCK, MAX_TITLE_LENGTH } from '../../catalog/limits.ts';
import type { ProductChange } from '../../selling/products/store-products.ts';
import { toMinor } from '../rules/amounts.ts';
import { plainText } from '../shops/replies.ts';
import type { ShopTerms, ShopVariant } from '../shops/shop.ts';

export interface Listing {
  readonly variant: ShopVariant;
  readonly sku: string;
  readonly before: Product | null;
  /** Null leaves the stock as it is. */
  readonly count: number | null;
  /** The shop's own price, in its units, and whether that is news. */
  readonly ownPrice: number;
  readonly repriced: boolean;
}

export const label = (text: string): string => plainText(text, MAX_LABEL_LENGTH);

function labelsOf({ size, labels }: ShopVariant): Omit<Labels, 'collections'> {
  const optional = (text: string | null): string | null => label(text ?? '') || null;
  if (!labels) return { size: optional(size) };
  const tags = [...new Set(labels.tags.map(label).filter(Boolean))].slice(0, MAX_LABELS);
  return { size: optional(size), type: optional(labels.type), vendor: optional(labels.vendor), tags };
}

function costOf({ cost }: ShopVariant, terms: ShopTerms): bigint | null {
  const minor = cost === null ? -1 : toMinor(cost, terms);
  return minor >= 0 && minor <= LIMITS.minorUnits ? BigInt(minor) : null;
}

function changeOf(listing: Listing, terms: ShopTerms, onePrice: boolean): ProductChange | null {
  const { variant, sku, before, count, ownPrice, repriced } = listing;
  // Sizes with different prices of their own would keep taking their style's list price from each other.
  const keepsListPrice = before?.styleCode != null && !repriced;
  const after = {
    sku,
    title: plainText(variant.title, MAX_TITLE_LENGTH) || sku,
    currency: terms.currency,
    stock: count === null ? (before?.stock ?? null) : Math.min(Math.max(0, count), MAX_STOCK),
    listPrice: keepsListPrice ? before.listPrice : BigInt(toMinor(ownPrice, terms)),
    unitCost: costOf(variant, terms) ?? before?.unitCost ?? null,
  };
  const labels = labelsOf(variant);
  const code = label(variant.group.code);
  const isSize =
    variant.size !== null &&
    !before?.archivedAt &&
    code !== '' &&
    repriced &&
    (onePrice || before?.styleCode == null);
  if (!isSize && before && isDeepStrictEqual(before, { ...before, ...after, ...labels })) return null;
  const style = isSize ? { code, title: variant.group.title || code, automatic: true } : undefined;
  return { before, after, labels, style };
}

/** What the shop's listings change in Rungs. The variants of a shop's product that share a price make a style. */
export function productChanges(listings: readonly Listing[], terms: ShopTerms): ProductChange[] {
  return [...Map.groupBy(listings, ({ variant }) => variant.group.id).values()].flatMap((group) => {
    const onePrice = new Set(group.map(({ ownPrice }) => ownPrice)).size === 1;
    return group.flatMap((listing) => changeOf(listing, terms, onePrice) ?? []);
  });
}
