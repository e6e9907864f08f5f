import { LIMITS } from '@rungs/pricing-core';
import { MAX_SKU_LENGTH } from '../../catalog/limits.ts';
import { derivedSku } from '../../imports/reading/derived-sku.ts';
import type { Transaction } from '../../server/runtime/context.ts';
import { toMinor } from '../rules/amounts.ts';
import { plainText } from '../shops/replies.ts';
import type { ShopVariant } from '../shops/shop.ts';
import type { Link } from '../store/links.ts';
import type { Round } from './round.ts';

export interface Match {
  readonly variant: ShopVariant;
  readonly sku: string;
  /** Missing for a variant that is seen for the first time. */
  readonly link: Link | undefined;
}

/** A variant without a SKU is named as it is in an imported file. */
export function skuOf({ sku, group, size, id }: ShopVariant): string {
  return plainText(sku || derivedSku(group.code, size ?? '') || id, MAX_SKU_LENGTH);
}

function numberedSkuOf(variant: ShopVariant): string {
  return `${plainText(skuOf(variant), MAX_SKU_LENGTH - variant.id.length - 1)}-${variant.id}`;
}

/**
 * Finds each variant's product: by its link, or else by SKU. A SKU that the shop repeats gets the variant's id
 * added. `unlinked` says why the others have none.
 */
export async function matchProducts(
  tx: Transaction,
  { connection }: Round,
  variants: readonly ShopVariant[],
  links: readonly Link[],
): Promise<{ matches: Match[]; unlinked: string[] }> {
  const linkOf = new Map(links.map((link) => [link.variantId, link]));
  const wanted = variants.flatMap((variant) =>
    linkOf.has(variant.id) ? [] : [skuOf(variant), numberedSkuOf(variant)],
  );
  const products = await tx.$queryRaw<
    { id: string; sku: string; currency: string; linkedTo: string | null }[]
  >`
    SELECT id, sku, currency, (SELECT "connectionId" FROM "ProductLink" WHERE "productId" = p.id AND NOT gone) AS "linkedTo"
    FROM "Product" p WHERE sku = ANY(${wanted}::text[]) OR id = ANY(${links.map(({ productId }) => productId)}::text[])`;
  const skuOfId = new Map(products.map(({ id, sku }) => [id, sku]));
  const bySku = new Map(products.map((product) => [product.sku, product]));
  const taken = new Set(products.flatMap(({ sku, linkedTo }) => (linkedTo === connection.id ? sku : [])));

  function objection({ variant, sku, link }: Match): string | null {
    const { linkedTo = null, currency = connection.currency } = bySku.get(sku) ?? {};
    if (currency !== connection.currency) return `it is priced in ${currency} in Rungs`;
    if (variant.price < 0 || toMinor(variant.price, connection) > LIMITS.minorUnits)
      return 'its price is out of range';
    if (link && !link.gone) return null;
    if (taken.has(sku)) return 'another variant has this SKU';
    return linkedTo === null ? null : 'another connection has this SKU';
  }

  const matches: Match[] = [];
  const unlinked: string[] = [];
  for (const variant of new Map(variants.map((each) => [each.id, each])).values()) {
    const link = linkOf.get(variant.id);
    const fresh = taken.has(skuOf(variant)) ? numberedSkuOf(variant) : skuOf(variant);
    const match = { variant, link, sku: skuOfId.get(link?.productId ?? '') ?? fresh };
    const reason = objection(match);
    if (reason === null) matches.push(match);
    else unlinked.push(`${match.sku} is left out: ${reason}.`);
    if (reason === null) taken.add(match.sku);
  }
  return { matches, unlinked };
}
