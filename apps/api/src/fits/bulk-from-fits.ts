import { randomUUID } from 'node:crypto';
import type { Job } from '@rungs/db';
import { joinMessages } from '@rungs/pricing-core/internal';
import { recordAudit } from '../access/record-audit.ts';
import { loadProduct } from '../catalog/load-products.ts';
import { leadsOf, productWhere } from '../catalog/product-filter.ts';
import { defineItemJob, subjectPages } from '../jobs/item-job.ts';
import { checkedName } from '../planning/scenarios/create-scenario.ts';
import { checkedStart } from '../selling/season-dates.ts';
import { attemptOf, once } from '../server/database/idempotency.ts';
import { inTransaction } from '../server/database/transaction.ts';
import { notFound, refusal } from '../server/errors/refusal.ts';
import type { Context } from '../server/runtime/context.ts';
import type { ScenarioBulkCreateFromFitsInput } from './fit-inputs.ts';
import { checkForecastOptions, leadOf } from './forecaster.ts';
import { fitFor, type Forecasting } from './plan-from-sales.ts';
import { checkSeason, DEFAULT_NAME, prepareScenario } from './scenario-from-fit.ts';

const MAX_SKUS = 10_000;

type JobInput = Forecasting &
  Omit<ScenarioBulkCreateFromFitsInput, 'skus' | 'search' | 'filter' | 'startsAt' | 'borrow'> & {
    startsAt: string;
  };

export const scenariosFromFitsJob = defineItemJob<JobInput>(
  'SCENARIO_BULK_CREATE',
  async (context, input, productId) => {
    const product = await loadProduct(context, productId);
    if (!product) throw notFound(['id'], 'product', productId);
    const lead = await leadOf(context, product);
    const fit = await fitFor(context, lead, input);
    if (input.skipWeakFits && fit.warnings.length > 0) {
      return () => Promise.resolve({ state: 'SKIPPED', message: joinMessages(fit.fit.warnings) });
    }
    const { warnings, store } = await prepareScenario(context, lead, fit, {
      ...input,
      startsAt: new Date(input.startsAt),
    });
    const message = warnings.length > 0 ? joinMessages(warnings) : undefined;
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
  await checkForecastOptions(context, season);
  const where = leadsOf({
    ...productWhere(search, filter, context.now()),
    sku: skus ? { in: skus } : undefined,
  });
  const jobInput = { ...season, startsAt: checkedStart(season.startsAt).toISOString(), runId: randomUUID() };

  const id = await inTransaction(context, (tx) =>
    once(tx, attemptOf('scenarioBulkCreateFromFits', input), async () => {
      const products = subjectPages(async (query) => {
        const page = await tx.product.findMany({
          ...query,
          where: { ...where, ...query.where },
          select: { id: true, sku: true, styleCode: true },
        });
        return page.map((product) => ({ id: product.id, label: product.styleCode ?? product.sku }));
      });
      const job = await scenariosFromFitsJob.start(tx, context, jobInput, products);
      const summary = `Started to create scenarios from the fits of ${job.total.toLocaleString('en-US')} products.`;
      await recordAudit(tx, context, { action: 'scenarioBulkCreateFromFits', subjectId: job.id, summary });
      return job.id;
    }),
  );
  return context.prisma.job.findUniqueOrThrow({ where: { id } });
}
