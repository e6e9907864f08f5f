import type { Product } from '@rungs/db';
import { type ProductChange, storeProducts } from '../selling/products/store-products.ts';
import { lockWholeStyles } from '../selling/store/lock-products.ts';
import { writerOf } from '../selling/store/sql.ts';
import { refusal } from '../server/errors/refusal.ts';
import type { Transaction } from '../server/runtime/context.ts';
import type { CatalogEntry } from './catalog/catalog-entry.ts';
import { changeFor, type EntryFault, isChange, previewValues } from './catalog/compare-entry.ts';
import type { CatalogContent } from './catalog/read-catalog.ts';
import { storeShopifyVariants } from './catalog/shopify-variants.ts';
import { onFileThread } from './file-threads.ts';
import { type Applying, emptyTally, type Importer, MAX_PREVIEW_ROWS, type Tally } from './importer.ts';
import { eachBatch } from './reading/batches.ts';
import { addError } from './reading/findings.ts';

interface Comparison {
  tally: Tally;
  /** Whether each row that has no error changes anything, by row number. */
  changes: Map<number, boolean>;
  changedIds: string[];
}

export const catalogImporter: Importer<CatalogContent> = {
  action: 'catalogImport',
  read: (context, request, cancel) => onFileThread(context, 'readCatalog', request, cancel),
  async apply(content, applying) {
    const comparison = await compare(content, applying);
    if (applying.mayStore()) await store(content, comparison, applying);
    return comparison.tally;
  },
};

async function compareBatch(
  db: Transaction,
  entries: CatalogEntry[],
): Promise<[CatalogEntry, ProductChange | EntryFault][]> {
  if (entries.length === 0) return [];
  const products = await db.$queryRaw<(Product & { planned: boolean })[]>`
    SELECT *, EXISTS (SELECT FROM "Scenario" WHERE "productId" = product.id) AS planned
    FROM "Product" product WHERE sku = ANY(${entries.map(({ sku }) => sku)})`;
  const bySku = new Map(products.map((product) => [product.sku, product]));
  return entries.map((entry) => {
    const before = bySku.get(entry.sku) ?? null;
    const change = changeFor(entry, before);
    if ('message' in change || !before?.planned || change.after.currency === before.currency)
      return [entry, change];
    return [
      entry,
      {
        field: 'currency',
        message: `The product has scenarios in ${before.currency}, so its currency cannot change.`,
      },
    ];
  });
}

/** Takes no locks, so that products which the file leaves as they are can be sold throughout. */
async function compare(
  { entries, findings, headings }: CatalogContent,
  applying: Applying,
): Promise<Comparison> {
  const comparison: Comparison = { tally: emptyTally(), changes: new Map(), changedIds: [] };
  const { tally } = comparison;
  let batches = 0;
  for (const batch of eachBatch(entries)) {
    for (const [{ row, sku }, change] of await compareBatch(applying.db, batch)) {
      if ('message' in change) {
        addError(findings, row, headings[change.field] ?? null, change.message);
        continue;
      }
      comparison.changes.set(row, isChange(change));
      if (!isChange(change)) {
        tally.unchanged++;
        continue;
      }
      if (change.before) tally.updated = comparison.changedIds.push(change.before.id);
      else tally.productsCreated = ++tally.created;
      if (tally.preview.length < MAX_PREVIEW_ROWS) {
        tally.preview.push({
          row,
          sku,
          outcome: change.before ? 'UPDATED' : 'CREATED',
          values: previewValues(change),
        });
      }
    }
    await applying.progress((++batches / entries.texts.length) * (applying.mayStore() ? 0.2 : 1));
  }
  return comparison;
}

async function store(
  { entries }: CatalogContent,
  { changes, changedIds }: Comparison,
  applying: Applying,
): Promise<void> {
  const { db, context } = applying;
  // All at once and in the order that carts lock them, or a cart and the import could wait for each other.
  await lockWholeStyles(writerOf(db), 'id', changedIds);
  const locked = new Set(changedIds);
  let batches = 0;
  for (const batch of eachBatch(entries)) {
    const compared = await compareBatch(
      db,
      batch.filter(({ row }) => changes.get(row)),
    );
    const checked = compared.map(([{ sku }, change]) => {
      if (!('message' in change) && (!change.before || locked.has(change.before.id))) return change;
      throw refusal(
        'CONFLICT',
        null,
        `Someone changed ${sku} during the import, so nothing was stored. Try again.`,
      );
    });
    if (checked.length > 0) await storeProducts(db, context, checked);
    await storeShopifyVariants(
      db,
      batch.filter(({ row }) => changes.has(row)),
    );
    await applying.progress(0.2 + (0.8 * ++batches) / entries.texts.length);
  }
}
