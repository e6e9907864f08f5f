import { storeProducts } from '../selling/products/store-products.ts';
import { lockWholeStyles } from '../selling/store/lock-products.ts';
import { writerOf } from '../selling/store/sql.ts';
import { lockStyles, type StyleRequest } from '../selling/styles/style-rows.ts';
import { refusal } from '../server/errors/refusal.ts';
import type { CatalogEntry } from './catalog/catalog-entry.ts';
import { compareBatch, type Compared } from './catalog/compare-batch.ts';
import { type EntryChange, isChange, previewValues } from './catalog/compare-entry.ts';
import { addPriceMoves } from './catalog/price-moves.ts';
import type { CatalogContent } from './catalog/read-catalog.ts';
import { dropShopifyVariants, storeShopifyVariants } from './catalog/shopify-variants.ts';
import { onFileThread } from './file-threads.ts';
import { type Applying, emptyTally, type Importer, MAX_PREVIEW_ROWS, type Tally } from './importer.ts';
import { overlapped } from './overlap.ts';
import { BATCH_SIZE, eachBatch } from './reading/batches.ts';
import { addError, addWarning } from './reading/findings.ts';

/** The share of an import's storing that goes on comparing. */
const COMPARING = 0.2;

/** A row is `NEW` if storing it locks no product that is on sale, and `LOCKS` if it may. */
type Fate = 'NEW' | 'LOCKS' | 'UNCHANGED';

interface Comparison {
  tally: Tally;
  /** Of each row that has no error, by its number. */
  fates: Map<number, Fate>;
  changedIds: string[];
  /** The style that each changed product is in, by its row. */
  styleCodes: Map<number, string>;
}

interface Batch {
  rows: CatalogEntry[];
  /** The styles and Shopify products that it touches. Two batches that share one are not stored side by side. */
  groups: Set<string>;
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

function count(
  { row, sku }: CatalogEntry,
  change: EntryChange,
  { tally, changedIds, styleCodes }: Comparison,
): void {
  const { before } = change;
  if (before) tally.updated = changedIds.push(before.id);
  else tally.productsCreated = ++tally.created;
  if (before?.styleCode != null) styleCodes.set(row, before.styleCode);
  if (tally.preview.length < MAX_PREVIEW_ROWS) {
    tally.preview.push({ row, sku, outcome: before ? 'UPDATED' : 'CREATED', values: previewValues(change) });
  }
}

/** Takes no locks, so that products which the file leaves as they are can be sold throughout. */
async function compare(
  { entries, findings, headings, own }: CatalogContent,
  applying: Applying,
): Promise<Comparison> {
  const comparison: Comparison = {
    tally: emptyTally(),
    fates: new Map(),
    changedIds: [],
    styleCodes: new Map(),
  };
  const { tally, fates } = comparison;
  let batches = 0;
  const compareOne = (batch: CatalogEntry[]): Promise<Compared[]> =>
    compareBatch(applying.db, batch, own, { warns: true });
  for await (const compared of overlapped(eachBatch(entries), compareOne)) {
    const withOlder = new Set(
      compared.map(({ entry, change }) => 'before' in change && change.before && entry.style?.code),
    );
    const changes: EntryChange[] = [];
    for (const { entry, change, warning } of compared) {
      if ('fault' in change) {
        addError(findings, entry.row, headings[change.field] ?? null, change.fault);
        continue;
      }
      if (warning) addWarning(findings, entry.row, headings.stock ?? null, warning);
      const locks = change.before !== null || (change.styleCode !== null && withOlder.has(change.styleCode));
      fates.set(entry.row, isChange(change) ? (locks ? 'LOCKS' : 'NEW') : 'UNCHANGED');
      if (!isChange(change)) tally.unchanged++;
      else {
        changes.push(change);
        count(entry, change, comparison);
      }
    }
    if (applying.request.dryRun) await addPriceMoves(applying.context, changes, tally);
    await applying.progress((++batches / entries.texts.length) * (applying.mayStore() ? COMPARING : 1));
  }
  return comparison;
}

/** All at once and in the order that carts lock them, or a cart and the import could wait for each other. */
async function lockChanged({ changedIds, styleCodes }: Comparison, { db }: Applying): Promise<void> {
  const styles: StyleRequest[] = [...new Set(styleCodes.values())].sort().map((code) => ({ code }));
  for (let at = 0; at < styles.length; at += BATCH_SIZE)
    await lockStyles(db, styles.slice(at, at + BATCH_SIZE));
  if (changedIds.length > 0) await lockWholeStyles(writerOf(db), 'id', changedIds);
}

/** Everything that needs no lock comes first, so that a product is kept from sale for as short a time as can be. */
async function store(content: CatalogContent, comparison: Comparison, applying: Applying): Promise<void> {
  const { entries, findings, own } = content;
  const { db, context } = applying;
  const { fates, styleCodes } = comparison;
  const locked = new Set(comparison.changedIds);
  const skusByHandle = new Map<string, string[]>();
  let stored = 0;

  async function storeRows(rows: CatalogEntry[]): Promise<void> {
    const changes = (await compareBatch(db, rows, own, { warns: false })).map(({ entry, change }) => {
      if (!('fault' in change) && (!change.before || locked.has(change.before.id))) return change;
      throw refusal(
        'CONFLICT',
        null,
        `Someone changed ${entry.sku} during the import, so nothing was stored. Try again.`,
      );
    });
    for (const { sku, message } of changes.length > 0 ? await storeProducts(db, context, changes) : []) {
      addWarning(findings, rows.find((entry) => entry.sku === sku)?.row ?? null, null, message);
    }
  }

  function* batchesOf(wanted: Fate[]): Generator<Batch> {
    for (const batch of eachBatch(entries)) {
      const rows = batch.filter(({ row }) => wanted.includes(fates.get(row) as Fate));
      const codes = rows.flatMap(({ row, style, shopify }) => [
        styleCodes.get(row),
        style?.code,
        shopify?.handle,
      ]);
      if (rows.length > 0) yield { rows, groups: new Set(codes.filter((code) => code !== undefined)) };
    }
  }

  async function storeBatch({ rows }: Batch): Promise<CatalogEntry[]> {
    await storeRows(rows.filter(({ row }) => fates.get(row) !== 'UNCHANGED'));
    await storeShopifyVariants(db, rows);
    return rows;
  }

  async function storeAll(...wanted: Fate[]): Promise<void> {
    const shareGroup = (batch: Batch, previous: Batch): boolean =>
      [...batch.groups].some((code) => previous.groups.has(code));
    for await (const rows of overlapped(batchesOf(wanted), storeBatch, shareGroup)) {
      for (const { sku, shopify } of rows)
        if (shopify) skusByHandle.set(shopify.handle, [...(skusByHandle.get(shopify.handle) ?? []), sku]);
      await applying.progress(COMPARING + ((1 - COMPARING) * (stored += rows.length)) / fates.size);
    }
  }

  await storeAll('NEW', 'UNCHANGED');
  await lockChanged(comparison, applying);
  if (stored < fates.size) await storeAll('LOCKS');
  await dropShopifyVariants(db, skusByHandle);
}
