import type { Transaction } from '../../server/context.ts';
import type { CatalogEntry } from './catalog-entry.ts';

export async function storeShopifyVariants(tx: Transaction, entries: CatalogEntry[]): Promise<void> {
  const variants = entries.flatMap(({ sku, shopify }) => (shopify ? [{ ...shopify, productSku: sku }] : []));
  if (variants.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO "ShopifyVariant" AS stored ("productId", handle, title, sku, "optionNames", "optionValues")
    SELECT (SELECT id FROM "Product" WHERE sku = "productSku"), handle, title, sku, "optionNames", "optionValues"
    FROM json_to_recordset(${JSON.stringify(variants)}::json)
      AS incoming("productSku" text, handle text, title text, sku text, "optionNames" text[], "optionValues" text[])
    ON CONFLICT ("productId") DO UPDATE SET handle = excluded.handle, title = excluded.title, sku = excluded.sku,
      "optionNames" = excluded."optionNames", "optionValues" = excluded."optionValues"
    WHERE stored IS DISTINCT FROM excluded`;
}
