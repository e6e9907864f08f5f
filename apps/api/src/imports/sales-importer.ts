import { isoDate } from '@rungs/tabular';
import type { Transaction } from '../server/runtime/context.ts';
import { onFileThread } from './file-threads.ts';
import { emptyTally, type Importer, MAX_PREVIEW_ROWS } from './importer.ts';
import { overlapped } from './overlap.ts';
import { addSkip } from './reading/findings.ts';
import type { ImportPreviewRow } from './report-types.ts';
import { createProducts, type MatchedProduct, matchProducts } from './sales/match-products.ts';
import { mergeLines } from './sales/merge-lines.ts';
import type { SalesContent } from './sales/read-sales.ts';
import { lineAt } from './sales/sales-lines.ts';

/** Larger statements are no faster, and their garbage grows the heap. */
const LINES_PER_STATEMENT = 500;
const OUTCOMES = { C: 'CREATED', U: 'UPDATED', N: 'UNCHANGED' } as const;
const COUNTS = { C: 'created', U: 'updated', N: 'unchanged' } as const;

export const salesImporter: Importer<SalesContent> = {
  action: 'salesImport',
  read: (context, request, cancel) => onFileThread(context, 'readSales', request, cancel),
  async apply(content, applying) {
    const { lines, findings } = content;
    const products = await matchProducts(content, applying);
    const matched = products.filter((product) => product !== null);
    const missing = matched.filter(({ id }) => id === null);
    const tally = { ...emptyTally(), productsCreated: missing.length };
    const store = applying.mayStore();
    if (store) await createProducts(missing, applying);

    const runs = Array.from({ length: Math.ceil(lines.count / LINES_PER_STATEMENT) }, (_, at) => ({
      from: at * LINES_PER_STATEMENT,
      to: Math.min(lines.count, (at + 1) * LINES_PER_STATEMENT),
    }));
    const merged = overlapped(runs, async (run) => ({
      ...run,
      fates: await mergeLines(applying.db, content, products, { ...run, store }),
    }));
    for await (const { from, to, fates } of merged) {
      for (let at = from; at < to; at++) {
        const fate = fates[at - from];
        if (fate === 'X') addSkip(findings, 'Cancelled orders');
        if (fate !== 'C' && fate !== 'U' && fate !== 'N') continue;
        tally[COUNTS[fate]]++;
        if ((lines.row[at] ?? 0) > MAX_PREVIEW_ROWS) continue;
        tally.preview.push(previewRow(content, at, products, OUTCOMES[fate]));
      }
      await applying.progress(to / lines.count);
    }
    if (store && lines.count > 0 && content.omitsQuiet) await storeSpans(applying.db, content, matched);
    tally.preview.sort((a, b) => a.row - b.row);
    return tally;
  },
};

async function storeSpans(
  tx: Transaction,
  { firstDay, lastDay, kind }: SalesContent,
  products: MatchedProduct[],
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "ImportedSpan" ("productId", "firstDay", "lastDay", totals)
    SELECT string_to_table(${products.map(({ id }) => id).join()}, ','), ${firstDay}::int, ${lastDay}::int,
      ${kind === 'PERIOD'}
    ON CONFLICT DO NOTHING`;
}

function previewRow(
  { lines, kind }: SalesContent,
  at: number,
  products: (MatchedProduct | null)[],
  outcome: ImportPreviewRow['outcome'],
): ImportPreviewRow {
  const { row, product, day, price, units, soldOut, cancelled } = lineAt(lines, at);
  const values = {
    date: kind === 'NUMBERED_PERIOD' ? String(day) : isoDate(day),
    quantity: String(cancelled ? 0 : units),
    price: Number.isNaN(price) ? null : String(price),
    currency: products[product]?.currency ?? null,
    inStock: soldOut ? 'no' : 'yes',
  };
  return {
    row,
    sku: products[product]?.sku ?? '',
    outcome,
    values: Object.entries(values).map(([field, after]) => ({ field, before: null, after })),
  };
}
