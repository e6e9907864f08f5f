import type { Transaction } from '../../server/runtime/context.ts';
import type { CatalogEntry } from './catalog-entry.ts';

export async function storeShopifyVariants(tx: Transaction, entries: CatalogEntry[]): Promise<void> {
  const variants = entries.flatMap(({ sku, shopify, row }) =>
    shopify ? [{ ...shopify, productSku: sku, position: row }] : [],
  );
  if (variants.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO "ShopifyVariant" AS stored ("productId", handle, title, sku, position, "optionNames", "optionValues")
    SELECT (SELECT id FROM "Product" WHERE sku = "productSku"), handle, title, sku, position, "optionNames", "optionValues"
    FROM json_to_recordset(${JSON.stringify(variants)}::json)
      AS incoming("productSku" text, handle text, title text, sku text, position int, "optionNames" text[], "optionValues" text[])
    ON CONFLICT ("productId") DO UPDATE SET handle = excluded.handle, title = excluded.title, sku = excluded.sku,
      position = excluded.position, "optionNames" = excluded."optionNames", "optionValues" = excluded."optionValues"
    WHERE stored IS DISTINCT FROM excluded`;
}
