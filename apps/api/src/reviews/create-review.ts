import { randomUUID } from 'node:crypto';
import type { Prisma, Review } from '@rungs/db';
import { leadsOf, productWhere } from '../catalog/product-filter.ts';
import { checkForecastOptions } from '../fits/forecaster.ts';
import { checkSeason } from '../fits/scenario-from-fit.ts';
import { SUBJECT_PAGE_SIZE } from '../jobs/item-job.ts';
import { checkedName } from '../planning/scenarios/create-scenario.ts';
import { checkedStart } from '../selling/season-dates.ts';
import { attemptOf, once } from '../server/database/idempotency.ts';
import { inTransaction } from '../server/database/transaction.ts';
import { refusal, withFieldsUnder } from '../server/errors/refusal.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import { DAY_MILLISECONDS } from '../server/runtime/time.ts';
import { type NewSeason, planRowsJob } from './plan-rows.ts';
import type { ReviewCreateInput, ReviewIncludeInput, ReviewRefreshInput } from './review-inputs.ts';
import { lockRows, MAX_LISTED, startOnRows, workOnRows } from './row-jobs.ts';

async function checkedSeason(
  context: Context,
  { season, filter }: ReviewCreateInput,
  name: string,
): Promise<NewSeason | null> {
  if (!season) return null;
  const { days, startsAt, like = null, sellThrough = null } = season;
  withFieldsUnder(['input', 'season'], () =>
    checkSeason({ days, startsAt, monitoringCost: 0, salvageValue: 0, withinPricesSeen: false }),
  );
  await checkForecastOptions(context, { borrow: 'SHOP', days, like, sellThrough });
  if (checkedStart(startsAt).getTime() + days * DAY_MILLISECONDS <= context.now().getTime()) {
    throw refusal('INVALID', ['input', 'season', 'startsAt'], 'That season is already over.');
  }
  return {
    runId: randomUUID(),
    name,
    days,
    like,
    sellThrough,
    startsAt: startsAt.toISOString(),
    collection: filter?.collection ?? null,
  };
}

async function addRows(tx: Transaction, reviewId: string, where: Prisma.ProductWhereInput): Promise<number> {
  let count = 0;
  for (let after: string | undefined = ''; after !== undefined;) {
    const page: { id: string; title: string; currency: string; style: { title: string } | null }[] =
      await tx.product.findMany({
        where: { AND: [where, { id: { gt: after } }] },
        orderBy: { id: 'asc' },
        take: SUBJECT_PAGE_SIZE,
        select: { id: true, title: true, currency: true, style: { select: { title: true } } },
      });
    await tx.reviewRow.createMany({
      data: page.map(({ id, title, currency, style }) => ({
        reviewId,
        productId: id,
        title: style?.title ?? title,
        currency,
        state: 'NO_PLAN',
        included: false,
      })),
    });
    count += page.length;
    after = page[SUBJECT_PAGE_SIZE - 1]?.id;
  }
  return count;
}

/** Works out what publishing would do. No posted price changes. */
export async function createReview(context: Context, input: ReviewCreateInput): Promise<Review> {
  const { skus, search, filter, scenarioIds } = input;
  const tooLong = (['skus', 'scenarioIds'] as const).find((list) => (input[list]?.length ?? 0) > MAX_LISTED);
  if (tooLong) {
    throw refusal(
      'TOO_LARGE',
      ['input', tooLong],
      `${tooLong} must have at most ${MAX_LISTED} entries. Use a filter for more.`,
    );
  }
  if (scenarioIds && input.season)
    throw refusal('INVALID', ['input', 'season'], 'Give scenarioIds or season, not both.');
  const name = checkedName(
    input.name ?? filter?.collection ?? (input.season ? 'New season' : 'Current plans'),
  );
  const season = await checkedSeason(context, input, name);
  const where = leadsOf({
    AND: [
      productWhere(search, filter, context.now()),
      { sku: skus ? { in: skus } : undefined },
      scenarioIds ? { scenarios: { some: { id: { in: scenarioIds } } } } : {},
    ],
  });
  const id = await inTransaction(context, (tx) =>
    once(tx, attemptOf('reviewCreate', input), async () => {
      const review = await tx.review.create({
        data: { name, createdBy: context.actor.name, createdAt: context.now() },
      });
      if ((await addRows(tx, review.id, where)) === 0)
        throw refusal('NOT_FOUND', ['input'], 'No product matches.');
      const rows = { reviewId: review.id };
      await startOnRows(tx, context, review, {
        action: 'reviewCreate',
        verb: 'plan',
        job: planRowsJob,
        input: { season, scenarioIds },
        rows,
      });
      return review.id;
    }),
  );
  return context.prisma.review.findUniqueOrThrow({ where: { id } });
}

export function refreshReview(context: Context, input: ReviewRefreshInput): Promise<Review> {
  return workOnRows(context, input, {
    action: 'reviewRefresh',
    verb: 'look again at',
    job: planRowsJob,
    input: { season: null },
    rows: { state: { in: ['NO_PLAN', 'READY', 'SKIPPED'] } },
  });
}

export function includeRows(context: Context, input: ReviewIncludeInput): Promise<Review> {
  return inTransaction(context, async (tx) => {
    const { review, where } = await lockRows(tx, input);
    await tx.reviewRow.updateMany({
      where: { ...where, state: { in: ['READY', 'SKIPPED'] } },
      data: { included: input.included },
    });
    return review;
  });
}
