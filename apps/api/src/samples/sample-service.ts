import type { Product } from '@rungs/db';
import { recordAudit } from '../access/record-audit.ts';
import { recomputeLadder } from '../planning/ladders/recompute-ladder.ts';
import { storeScenario } from '../planning/scenarios/create-scenario.ts';
import { upsertProduct } from '../selling/products/upsert-product.ts';
import { inTransaction } from '../server/database/transaction.ts';
import { refusal } from '../server/errors/refusal.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import { SAMPLE_CATALOG, type SampleProduct } from './sample-catalog.ts';

const SAMPLE_SKUS = SAMPLE_CATALOG.map((sample) => sample.sku);

async function addSample(tx: Transaction, context: Context, sample: SampleProduct): Promise<void> {
  const { market, scenarios, ...fields } = sample;
  const { id } = await upsertProduct(tx, context, { ...fields, stock: market.stock });
  const product = await tx.product.update({ where: { id }, data: { sample: true } });
  for (const scenario of scenarios) {
    await storeScenario(tx, context, product, { ...scenario, market, startsAt: context.now() });
  }
}

/** Adds the samples that are missing and solves them, so a second call finishes an interrupted first. */
export async function createSampleCatalog(context: Context): Promise<Product[]> {
  await inTransaction(context, async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('sample catalogue'))`;
    const present = await tx.product.findMany({ where: { sku: { in: SAMPLE_SKUS } } });
    const own = present.find((product) => !product.sample);
    if (own)
      throw refusal(
        'CONFLICT',
        null,
        `The sample catalogue needs the SKU ${own.sku}, which a real product has.`,
      );
    for (const sample of SAMPLE_CATALOG) {
      if (!present.some(({ sku }) => sku === sample.sku)) await addSample(tx, context, sample);
    }
  });
  const unsolved = await context.prisma.scenario.findMany({
    where: { product: { sample: true }, latestLadderId: null, archivedAt: null },
  });
  await Promise.all(unsolved.map(({ id }) => recomputeLadder(context, { scenarioId: id })));
  return context.prisma.product.findMany({ where: { sample: true }, orderBy: { sku: 'asc' } });
}

export function removeSampleCatalog(context: Context): Promise<number> {
  return inTransaction(context, async (tx) => {
    const { count } = await tx.product.deleteMany({ where: { sample: true } });
    const summary = `Removed ${count} sample products.`;
    await recordAudit(tx, context, { action: 'sampleCatalogRemove', subjectId: 'sample-catalog', summary });
    return count;
  });
}
