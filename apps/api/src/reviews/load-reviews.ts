import type { Prisma, Review, ReviewRow } from '@rungs/db';
import { z } from 'zod';
import { gainEstimate } from '../reports/summary.ts';
import { batched, batchedList } from '../server/database/loaders.ts';
import { type Page, type PageArgs, readNewestFirst, readPage } from '../server/graphql/pages.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import type { ReviewRowsArgs, ReviewSort } from './review-inputs.ts';
import type { ReviewCount, ReviewTotals } from './review-types.ts';

/** Publications may be approved or rejected one by one, outside the review. */
export async function noteApprovals(db: Transaction, reviewIds: string[]): Promise<void> {
  await db.$executeRaw`
    UPDATE "ReviewRow" r SET
      state = CASE WHEN decided.state = 'PUBLISHED' THEN 'PUBLISHED' ELSE 'SKIPPED' END::"ReviewRowState",
      reason = CASE decided.state WHEN 'REJECTED' THEN 'It was rejected.' WHEN 'SUPERSEDED' THEN 'Another ladder was put forward.' END
    FROM "ReviewRow" waiting, LATERAL (
      SELECT state FROM "Publication" WHERE "ladderId" = waiting."ladderId" ORDER BY id DESC LIMIT 1) decided
    WHERE r.id = waiting.id AND waiting."reviewId" = ANY(${reviewIds}) AND r.state = 'AWAITING_APPROVAL' AND decided.state <> 'PENDING'`;
}

async function readReviews({ prisma }: Context, query: Prisma.ReviewFindManyArgs): Promise<Review[]> {
  const reviews = await prisma.review.findMany(query);
  await noteApprovals(
    prisma,
    reviews.map(({ id }) => id),
  );
  return reviews;
}

export const loadReview = batched(
  (context, ids) => readReviews(context, { where: { id: { in: ids } } }),
  ({ id }) => id,
);

export function listReviews(context: Context, page: PageArgs): Promise<Page<Review>> {
  return readNewestFirst(
    page,
    (query) => readReviews(context, query),
    () => context.prisma.review.count(),
  );
}

const COLUMNS = {
  LIST_PRICE: 'listPrice',
  OPENING_PRICE: 'openingPrice',
  HIGHEST_LIKELY_PRICE: 'highestLikelyPrice',
  CHANGE: 'change',
  EXPECTED_REVENUE: 'expectedRevenue',
  EXPECTED_MARGIN: 'expectedMargin',
  GAIN: 'gain',
} as const;

function orderOf(sort: ReviewSort, direction: Prisma.SortOrder): Prisma.ReviewRowOrderByWithRelationInput {
  if (sort === 'TITLE') return { title: direction };
  return sort === 'WARNINGS'
    ? { warningCount: direction }
    : { [COLUMNS[sort]]: { sort: direction, nulls: 'last' } };
}

/** A review never gains or loses rows, so a row's place can serve as the cursor. */
export function listRows(
  { prisma }: Context,
  reviewId: string,
  args: ReviewRowsArgs,
): Promise<Page<ReviewRow>> {
  const where = { reviewId, reason: args.skipped ? { not: null } : undefined };
  const orderBy = [orderOf(args.sort, args.descending ? 'desc' : 'asc'), { id: 'asc' as const }];
  return readPage<ReviewRow & { place: number }, number>(args, {
    cursor: z.int32().nonnegative(),
    cursorOf: ({ place }) => place,
    async fetch(after, take) {
      const rows = await prisma.reviewRow.findMany({ where, orderBy, skip: after ?? 0, take });
      return rows.map((row, index) => ({ ...row, place: (after ?? 0) + index + 1 }));
    },
    count: () => prisma.reviewRow.count({ where }),
  });
}

export const loadCounts = batchedList(
  ({ prisma }, ids) => prisma.$queryRaw<(ReviewCount & { reviewId: string })[]>`
    SELECT "reviewId", state::text, count(*)::int AS rows, count(*) FILTER (WHERE included)::int AS included
    FROM "ReviewRow" WHERE "reviewId" = ANY(${ids}) GROUP BY 1, "ReviewRow".state ORDER BY "ReviewRow".state`,
  ({ reviewId }) => reviewId,
);

type Sums = Omit<ReviewTotals, 'gainOverList'> &
  Record<'gain' | 'gainLow' | 'gainHigh', number | null> & { reviewId: string; withGain: number };

export const loadTotals = batchedList(
  async ({ prisma }, ids) => {
    const sums = await prisma.$queryRaw<Sums[]>`
      SELECT "reviewId", currency, count(*)::int AS rows, sum("expectedRevenue") AS "expectedRevenue",
        sum("expectedMargin") AS "expectedMargin", (count(*) - count("expectedMargin"))::int AS "withoutCost",
        sum(gain) AS gain, sum("gainLow") AS "gainLow", sum("gainHigh") AS "gainHigh", count(gain)::int AS "withGain",
        count(*) FILTER (WHERE change > 0)::int AS rises, count(*) FILTER (WHERE change < 0)::int AS cuts,
        greatest(max(change), 0) AS "largestRise", abs(least(min(change), 0)) AS "largestCut",
        count(*) FILTER (WHERE "warningCount" > 0)::int AS warned
      FROM "ReviewRow" WHERE "reviewId" = ANY(${ids}) AND included GROUP BY 1, 2 ORDER BY count(*) DESC, currency`;
    return sums.map((each) => ({ ...each, gainOverList: gainEstimate(each, each.withGain) }));
  },
  ({ reviewId }) => reviewId,
);
