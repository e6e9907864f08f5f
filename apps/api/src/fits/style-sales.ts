import type { Product } from '@rungs/db';
import { type Evidence, fittedPeriods } from '@rungs/pricing-core';
import { loadStyleProducts } from '../catalog/styles.ts';
import { type KnownSales, salesHistories } from '../sales-history/index.ts';
import type { Context } from '../server/runtime/context.ts';

/** A style, or a product in none, with what its sales say. */
export interface StyleSales {
  readonly lead: Product;
  readonly history: KnownSales;
  /** Null if it has never sold. */
  readonly evidence: Evidence | null;
}

/** Styles are read this many at a time, so that their order lines never fill the memory or hold up price reads. */
const BATCH_SIZE = 20;

export async function sizesOf(context: Context, lead: Product): Promise<Product[]> {
  return lead.styleCode === null ? [lead] : loadStyleProducts(context, lead.styleCode);
}

/** Of all sizes together. Null if none has been counted. */
export async function stockOf(context: Context, lead: Product): Promise<number | null> {
  const counts = (await sizesOf(context, lead)).flatMap(({ stock }) => stock ?? []);
  return counts.length === 0 ? null : counts.reduce((sum, count) => sum + count);
}

export async function* readStyleSales(
  context: Context,
  leads: readonly Product[],
): AsyncGenerator<StyleSales> {
  for (let from = 0; from < leads.length; from += BATCH_SIZE) {
    const styles = await Promise.all(
      leads
        .slice(from, from + BATCH_SIZE)
        .map(async (lead) => ({ lead, sizes: await sizesOf(context, lead) })),
    );
    const historyOf = await salesHistories(
      context,
      styles.flatMap(({ sizes }) => sizes),
    );
    const batch = styles.map(({ lead, sizes }) => {
      const history = historyOf(sizes);
      return { lead, history: { ...history, periods: fittedPeriods(history) } };
    });
    const evidence = await context.solver.run(
      'weighHistories',
      batch.map(({ history }) => history),
    );
    yield* batch.map((style, i) => ({ ...style, evidence: evidence[i] ?? null }));
  }
}
