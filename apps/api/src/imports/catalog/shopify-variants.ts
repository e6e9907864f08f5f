import type { Transaction } from '../../server/runtime/context.ts';
import { BATCH_SIZE } from '../reading/batches.ts';
import type { CatalogEntry } from './catalog-entry.ts';

/** A file without a status leaves the product's as it was. */
export async function storeShopifyVariants(tx: Transaction, entries: CatalogEntry[]): Promise<void> {
  const variants = entries.flatMap(({ sku, shopify, row }) =>
    shopify ? [{ ...shopify, productSku: sku, position: row }] : [],
  );
  if (variants.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO "ShopifyVariant" AS stored
      ("productId", handle, title, sku, position, "optionNames", "optionValues", status, "variantCount")
    SELECT (SELECT id FROM "Product" WHERE sku = "productSku"), handle, title, sku, position, "optionNames", "optionValues",
      coalesce(status, (SELECT max(status) FROM "ShopifyVariant" WHERE handle = incoming.handle)), "variantCount"
    FROM json_to_recordset(${JSON.stringify(variants)}::json) AS incoming("productSku" text, handle text, title text, sku text,
      position int, "optionNames" text[], "optionValues" text[], status text, "variantCount" int)
    ON CONFLICT ("productId") DO UPDATE SET handle = excluded.handle, title = excluded.title, sku = excluded.sku,
      position = excluded.position, "optionNames" = excluded."optionNames", "optionValues" = excluded."optionValues",
      status = excluded.status, "variantCount" = excluded."variantCount"
    WHERE stored IS DISTINCT FROM excluded`;
}

/** Forgets the variants that the file's products no longer have. `skusByHandle` lists those that they do have. */
export async function dropShopifyVariants(
  tx: Transaction,
  skusByHandle: Map<string, string[]>,
): Promise<void> {
  const products = [...skusByHandle].map(([handle, skus]) => ({ handle, skus }));
  for (let at = 0; at < products.length; at += BATCH_SIZE) {
    const batch = products.slice(at, at + BATCH_SIZE);
    await tx.$executeRaw`
      DELETE FROM "ShopifyVariant" stored
      USING json_to_recordset(${JSON.stringify(batch)}::json) AS incoming(handle text, skus text[])
      WHERE stored.handle = ANY(${batch.map(({ handle }) => handle)}) AND stored.handle = incoming.handle
        AND (SELECT sku FROM "Product" WHERE id = stored."productId") <> ALL(skus)`;
  }
}
