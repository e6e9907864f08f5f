import type { Job, Product } from '@rungs/db';
import { recordAudit } from '../access/record-audit.ts';
import { loadProduct } from '../catalog/load-products.ts';
import { productWhere } from '../catalog/product-filter.ts';
import { defineItemJob, subjectPages } from '../jobs/item-job.ts';
import { checkedName } from '../planning/scenarios/create-scenario.ts';
import { checkedStart } from '../selling/season-dates.ts';
import { attemptOf, once } from '../server/database/idempotency.ts';
import { inTransaction } from '../server/database/transaction.ts';
import { notFound, refusal } from '../server/errors/refusal.ts';
import type { Context } from '../server/runtime/context.ts';
import type { ScenarioBulkCreateFromFitsInput } from './fit-inputs.ts';
import { fitHistory, storeFit } from './fit-product.ts';
import { loadLatestFit, type StoredFit } from './load-fits.ts';
import { checkSeason, DEFAULT_NAME, prepareScenario } from './scenario-from-fit.ts';

const MAX_SKUS = 10_000;

type JobInput = Omit<ScenarioBulkCreateFromFitsInput, 'skus' | 'search' | 'filter' | 'startsAt'> & {
  startsAt: string;
};

/** A new fit is stored even if no scenario comes of it, so that the product's page can show why. */
async function fitFor(context: Context, product: Product, refit: boolean): Promise<StoredFit> {
  const latest = refit ? null : await loadLatestFit(context, product.id);
  if (latest?.currency === product.currency) return latest;
  const fitted = await fitHistory(context, product);
  return inTransaction(context, (tx) => storeFit(tx, context, product, fitted));
}

export const scenariosFromFitsJob = defineItemJob<JobInput>(
  'SCENARIO_BULK_CREATE',
  async (context, input, productId) => {
    const product = await loadProduct(context, productId);
    if (!product) throw notFound(['id'], 'product', productId);
    const fit = await fitFor(context, product, input.refit);
    const message = fit.warnings.join(' ') || undefined;
    if (message && input.skipWeakFits) return () => Promise.resolve({ state: 'SKIPPED', message });
    const store = await prepareScenario(context, product, fit, {
      ...input,
      startsAt: new Date(input.startsAt),
    });
    return async (tx) => ({ state: 'SUCCEEDED', resultId: (await store(tx)).id, message });
  },
);

async function refuseUnknown({ prisma }: Context, skus: string[]): Promise<void> {
  if (skus.length > MAX_SKUS) {
    throw refusal(
      'TOO_LARGE',
      ['input', 'skus'],
      `skus must have at most ${MAX_SKUS.toLocaleString('en-US')} entries. Use a filter for more.`,
    );
  }
  const found = await prisma.product.findMany({ where: { sku: { in: skus } }, select: { sku: true } });
  const known = new Set(found.map(({ sku }) => sku));
  const index = skus.findIndex((sku) => !known.has(sku));
  if (index >= 0)
    throw refusal(
      'NOT_FOUND',
      ['input', 'skus', index],
      `No product has the sku ${JSON.stringify(skus[index]?.slice(0, 100))}.`,
    );
}

export async function createScenariosFromFits(
  context: Context,
  input: ScenarioBulkCreateFromFitsInput,
): Promise<Job> {
  const { skus, search, filter, ...season } = input;
  checkedName(season.name ?? DEFAULT_NAME);
  checkSeason(season);
  if (skus) await refuseUnknown(context, skus);
  const where = { ...productWhere(search, filter), sku: skus ? { in: skus } : undefined };
  const jobInput = { ...season, startsAt: checkedStart(season.startsAt).toISOString() };

  const id = await inTransaction(context, (tx) =>
    once(tx, attemptOf('scenarioBulkCreateFromFits', input), async () => {
      const products = subjectPages(async (query) => {
        const page = await tx.product.findMany({
          ...query,
          where: { ...where, ...query.where },
          select: { id: true, sku: true },
        });
        return page.map((product) => ({ id: product.id, label: product.sku }));
      });
      const job = await scenariosFromFitsJob.start(tx, context, jobInput, products);
      const summary = `Started to create scenarios from the fits of ${job.total.toLocaleString('en-US')} products.`;
      await recordAudit(tx, context, { action: 'scenarioBulkCreateFromFits', subjectId: job.id, summary });
      return job.id;
    }),
  );
  return context.prisma.job.findUniqueOrThrow({ where: { id } });
}
