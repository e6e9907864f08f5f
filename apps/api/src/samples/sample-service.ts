import type { Product } from '@rungs/db';
import { recordAudit } from '../access/record-audit.ts';
import { recomputeLadder } from '../planning/ladders/recompute-ladder.ts';
import { storeScenario } from '../planning/scenarios/create-scenario.ts';
import { storeProducts } from '../selling/products/store-products.ts';
import { upsertProduct } from '../selling/products/upsert-product.ts';
import { dropEmptyStyles, lockWithStyles } from '../selling/styles/style-rows.ts';
import { inTransaction } from '../server/database/transaction.ts';
import { refusal } from '../server/errors/refusal.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import { SAMPLE_CATALOG, type SampleProduct } from './sample-catalog.ts';
import { addSampleSeason, SAMPLE_REVIEW, solveSample } from './sample-season.ts';
import { SAMPLE_COLLECTIONS, SAMPLE_STYLES, type SampleStyle, SIZES, skuOf } from './sample-styles.ts';

const skusOf = (style: SampleStyle): string[] => SIZES.map(({ size }) => skuOf(style, size));
const SAMPLE_SKUS = [...SAMPLE_CATALOG.map(({ sku }) => sku), ...SAMPLE_STYLES.flatMap(skusOf)];

/** The SKUs of the samples that are there. Refuses if a real product has a name that they need. */
async function presentSamples(db: Transaction): Promise<Set<string>> {
  const codes = SAMPLE_STYLES.map(({ code }) => code);
  const present = await db.product.findMany({
    where: { OR: [{ sku: { in: SAMPLE_SKUS } }, { styleCode: { in: codes } }] },
  });
  const own = present.find((product) => !product.sample);
  if (!own) return new Set(present.map(({ sku }) => sku));
  const name = SAMPLE_SKUS.includes(own.sku) ? `SKU ${own.sku}` : `style code ${own.styleCode ?? ''}`;
  throw refusal('CONFLICT', null, `The sample catalogue needs the ${name}, which a real product has.`);
}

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
  const isMissing = (style: SampleStyle, present: Set<string>): boolean =>
    !skusOf(style).some((sku) => present.has(sku));
  const before = await presentSamples(context.prisma);
  const missing = SAMPLE_STYLES.filter((style) => isMissing(style, before));
  const solved = await Promise.all(missing.map((style) => solveSample(context, style)));
  await inTransaction(context, async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('sample catalogue'))`;
    const present = await presentSamples(tx);
    for (const sample of SAMPLE_CATALOG) {
      if (!present.has(sample.sku)) await addSample(tx, context, sample);
    }
    for (const sample of solved) {
      if (isMissing(sample.style, present)) await addSampleSeason(tx, context, sample);
    }
  });
  const unsolved = await context.prisma.scenario.findMany({
    where: { product: { sample: true }, latestLadderId: null, archivedAt: null },
  });
  await Promise.all(unsolved.map(({ id }) => recomputeLadder(context, { scenarioId: id })));
  return context.prisma.product.findMany({ where: { sample: true }, orderBy: { sku: 'asc' } });
}

/** A style that also has real products stays, with its plans. */
async function leaveRealStyles(tx: Transaction, context: Context): Promise<void> {
  const where = { sample: true, style: { products: { some: { sample: false } } } };
  const mixed = await tx.product.findMany({ where, select: { sku: true } });
  await lockWithStyles(
    tx,
    mixed.map(({ sku }) => sku),
  );
  const products = await tx.product.findMany({ where });
  await storeProducts(
    tx,
    context,
    products.map((product) => ({ before: product, after: product, style: null })),
  );
}

export function removeSampleCatalog(context: Context): Promise<number> {
  return inTransaction(context, async (tx) => {
    await leaveRealStyles(tx, context);
    const styles = await tx.style.findMany({ where: { products: { some: { sample: true } } } });
    const { count } = await tx.product.deleteMany({ where: { sample: true } });
    await dropEmptyStyles(
      tx,
      styles.map(({ code }) => code),
    );
    await tx.review.deleteMany({ where: { name: SAMPLE_REVIEW, rows: { none: {} } } });
    await tx.collection.deleteMany({ where: { name: { in: SAMPLE_COLLECTIONS }, members: { none: {} } } });
    const summary = `Removed ${count} sample products.`;
    await recordAudit(tx, context, { action: 'sampleCatalogRemove', subjectId: 'sample-catalog', summary });
    return count;
  });
}
