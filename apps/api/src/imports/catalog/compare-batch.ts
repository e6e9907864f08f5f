import type { Transaction } from '../../server/runtime/context.ts';
import type { CatalogEntry } from './catalog-entry.ts';
import { changeFor, type EntryChange, type EntryFault } from './compare-entry.ts';
import type { StoredProduct } from './compare-grouping.ts';
import { safeCounts } from './sold-units.ts';

export interface Compared {
  entry: CatalogEntry;
  change: EntryChange | EntryFault;
  /** About its stock. */
  warning: string | undefined;
}

export async function compareBatch(
  db: Transaction,
  entries: CatalogEntry[],
  own: boolean,
  { warns }: { warns: boolean },
): Promise<Compared[]> {
  if (entries.length === 0) return [];
  const products = await db.$queryRaw<StoredProduct[]>`
    SELECT id, sku, title, currency, stock, "listPrice", "unitCost", "styleCode", size, type, vendor, tags,
      EXISTS (SELECT FROM "Scenario" WHERE "productId" = coalesce(product."leadId", product.id)) AS "hasScenarios",
      EXISTS (SELECT FROM "Scenario" WHERE "productId" = coalesce(product."leadId", product.id) AND "archivedAt" IS NULL) AS planned,
      (SELECT automatic FROM "Style" WHERE code = product."styleCode") AS "styleIsAutomatic",
      ARRAY(SELECT name FROM "CollectionMember" JOIN "Collection" ON "Collection".id = "collectionId"
        WHERE "productId" = product.id ORDER BY name) AS collections
    FROM "Product" product WHERE sku = ANY(${entries.map(({ sku }) => sku)})`;
  const bySku = new Map(products.map((product) => [product.sku, product]));
  // Only our own export has its counts corrected. Any other can at most get a warning, where it raises the stock.
  const recounted = entries.filter(({ sku, stock }) => {
    const rise = (stock ?? NaN) - (bySku.get(sku)?.stock ?? NaN);
    return own ? Math.abs(rise) > 0 : warns && rise > 0;
  });
  const counts = await safeCounts(db, recounted, own);
  return entries.map((entry) => {
    const { stock = entry.stock, warning } = counts.get(entry.sku) ?? {};
    return { entry, change: changeFor({ ...entry, stock }, bySku.get(entry.sku) ?? null, own), warning };
  });
}
