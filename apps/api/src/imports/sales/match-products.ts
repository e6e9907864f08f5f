import { hint, say, type Wording } from '@rungs/pricing-core/internal';
import { quoteCell } from '@rungs/tabular';
import { storeProducts } from '../../selling/products/store-products.ts';
import type { Transaction } from '../../server/runtime/context.ts';
import type { Applying } from '../importer.ts';
import { BATCH_SIZE, eachBatch } from '../reading/batches.ts';
import { settleCurrency } from '../reading/currency.ts';
import { derivedSku } from '../reading/derived-sku.ts';
import { addError, addSkip, addWarning } from '../reading/findings.ts';
import type { SoldProduct } from './collect-lines.ts';
import type { SalesContent } from './read-sales.ts';

export interface MatchedProduct {
  /** Null until it has been created. */
  id: string | null;
  sku: string;
  title: string;
  currency: string;
}

interface Known {
  id: string;
  currency: string;
}

/** The SKU that a catalogue would have made from each name, unless two names would give the same. */
function skusOfNames({ products }: SalesContent): Map<string, { sku: string }> {
  const names = [...eachBatch(products)].flat().map(({ sku }) => sku);
  const groups = [...Map.groupBy(names, (name) => derivedSku(name))];
  return new Map(
    groups.flatMap(([sku, [name, other]]) => (name && !other ? [[name, { sku }] as const] : [])),
  );
}

async function findBySku(db: Transaction, wanted: { sku: string }[]): Promise<Map<string, Known>> {
  const found = await db.$queryRaw<{ id: string; sku: string; currency: string }[]>`
    SELECT id, sku, currency FROM "Product" WHERE sku = ANY(${wanted.map(({ sku }) => sku)})`;
  return new Map(found.map((product) => [product.sku, product]));
}

/** The catalogue's product for each of the file's, in their order. Null where the rows cannot be stored. */
export async function matchProducts(
  content: SalesContent,
  { db, request }: Applying,
): Promise<(MatchedProduct | null)[]> {
  const { findings, headings } = content;
  const match = (sold: SoldProduct, known?: Known): MatchedProduct | null => {
    const { sku, firstRow, lines } = sold;
    const { currency, conflict } = settleCurrency(sold, known?.currency);
    const fail = (column: string | undefined, message: Wording): null => {
      addError(
        findings,
        firstRow,
        column ?? null,
        lines > 1 ? say`${message} (${lines} rows)` : message,
        lines,
      );
      return null;
    };
    if (sold.sales === 0 && !known) {
      addSkip(findings, 'Cancelled orders', lines);
      return null;
    }
    if (!known && !request.createMissingProducts) {
      const message = `No product has the SKU ${quoteCell(sku)}.`;
      if (!sold.derived)
        return fail(
          headings.sku,
          say`${message} Import the catalogue first${hint(', or set `createMissingProducts`')}.`,
        );
      addWarning(
        findings,
        firstRow,
        headings.sku ?? null,
        `${quoteCell(sold.title)} has no SKU and matches no product.`,
      );
      addSkip(findings, 'Lines without a SKU', lines);
      return null;
    }
    if (conflict !== null) return fail(headings.price, conflict);
    if (known && known.currency !== currency) {
      return fail(
        headings.currency ?? headings.price,
        `${quoteCell(sku)} is priced in ${known.currency}, not ${currency}.`,
      );
    }
    return { id: known?.id ?? null, sku, title: sold.title || sku, currency };
  };

  const standIns = content.byName ? skusOfNames(content) : new Map<string, { sku: string }>();
  const matched: (MatchedProduct | null)[] = [];
  for (const batch of eachBatch(content.products)) {
    const known = await findBySku(db, [...batch, ...batch.flatMap(({ sku }) => standIns.get(sku) ?? [])]);
    const standInFor = ({ sku }: SoldProduct): Known | undefined => known.get(standIns.get(sku)?.sku ?? '');
    matched.push(...batch.map((sold) => match(sold, known.get(sold.sku) ?? standInFor(sold))));
  }
  return matched;
}

/** Gives each its id. Their stock and list price stay unknown. */
export async function createProducts(missing: MatchedProduct[], { db, context }: Applying): Promise<void> {
  const unknown = { stock: null, listPrice: null, unitCost: null };
  for (let at = 0; at < missing.length; at += BATCH_SIZE) {
    const batch = missing.slice(at, at + BATCH_SIZE);
    const changes = batch.map(({ sku, title, currency }) => ({
      before: null,
      after: { sku, title, currency, ...unknown },
    }));
    await storeProducts(db, context, changes);
    const created = await findBySku(db, batch);
    for (const product of batch) product.id = created.get(product.sku)?.id ?? null;
  }
}
