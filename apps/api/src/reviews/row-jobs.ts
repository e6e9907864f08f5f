import type { Prisma, Review, ReviewRow, ReviewRowState } from '@rungs/db';
import { joinMessages, rewordMessage } from '@rungs/pricing-core/internal';
import { recordAudit } from '../access/record-audit.ts';
import { type ItemJob, subjectPages } from '../jobs/item-job.ts';
import type { CommitItem } from '../jobs/work-off-batch.ts';
import { inTransaction, undoIfRefused } from '../server/database/transaction.ts';
import { asRefusal, notFound, refusal } from '../server/errors/refusal.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import { noteApprovals } from './load-reviews.ts';
import type { ReviewRowSelection } from './review-inputs.ts';

export const MAX_LISTED = 10_000;
const REVIEW_ID = ['input', 'reviewId'];

const WITH_SUBJECTS = {
  product: true,
  ladder: { select: { scenarioId: true } },
} as const;
export type RowWithSubjects = Prisma.ReviewRowGetPayload<{ include: typeof WITH_SUBJECTS }>;

export async function requireRow({ prisma }: { prisma: Transaction }, id: string): Promise<RowWithSubjects> {
  const row = await prisma.reviewRow.findUnique({ where: { id }, include: WITH_SUBJECTS });
  if (!row) throw notFound(['id'], 'row', id);
  return row;
}

/** Writes a refusal into the row, where the merchandiser looks for it. Any other error is thrown on. */
export function leaveOut(row: ReviewRow, error: unknown, state: ReviewRowState = row.state): CommitItem {
  const refused = asRefusal(error);
  if (!refused) throw error;
  const message = joinMessages(refused.problems);
  const reason = rewordMessage(message, ({ kind, value }) =>
    kind === 'HINT' ? '' : value === 'overrideReason' ? 'a reason' : undefined,
  ).message;
  return async (tx) => {
    await tx.reviewRow.update({ where: { id: row.id }, data: { state, reason } });
    return { state: 'FAILED', message };
  };
}

/** A refusal undoes what `commit` had written, and is recorded in the row instead. */
export function orLeaveOut(
  row: ReviewRow,
  commit: CommitItem,
  state: ReviewRowState = row.state,
): CommitItem {
  return (tx) =>
    undoIfRefused(
      tx,
      () => commit(tx),
      (refused) => leaveOut(row, refused, state)(tx),
    );
}

/** Holds the review, and refuses while a job is at work on it, so that what is ticked is what was seen. */
export async function lockRows(
  tx: Transaction,
  { reviewId, rowIds }: ReviewRowSelection,
): Promise<{ review: Review; where: Prisma.ReviewRowWhereInput }> {
  if (rowIds && rowIds.length > MAX_LISTED) {
    throw refusal('TOO_LARGE', ['input', 'rowIds'], `rowIds must list at most ${MAX_LISTED} ids.`);
  }
  const [review] = await tx.$queryRaw<
    Review[]
  >`SELECT * FROM "Review" WHERE id = ${reviewId} FOR NO KEY UPDATE`;
  if (!review) throw notFound(REVIEW_ID, 'review', reviewId);
  if (
    review.jobId &&
    (await tx.job.count({ where: { id: review.jobId, state: { in: ['QUEUED', 'RUNNING'] } } })) > 0
  ) {
    throw refusal('CONFLICT', REVIEW_ID, 'The review is still being worked on. Wait for that to end.');
  }
  await noteApprovals(tx, [reviewId]);
  return { review, where: { reviewId, id: rowIds ? { in: rowIds } : undefined } };
}

export interface RowWork<Input> {
  readonly action: string;
  /** Completes "Started to … N rows of the review". */
  readonly verb: string;
  readonly job: ItemJob<Input>;
  readonly input: Input;
  readonly rows: Prisma.ReviewRowWhereInput;
}

export async function startOnRows<Input>(
  tx: Transaction,
  context: Context,
  review: Review,
  { action, verb, job, input, rows }: RowWork<Input>,
): Promise<Review> {
  const subjects = subjectPages(async (query) => {
    const page = await tx.reviewRow.findMany({
      ...query,
      where: { AND: [rows, query.where] },
      select: { id: true, title: true },
    });
    return page.map(({ id, title }) => ({ id, label: title }));
  });
  const { id: jobId, total } = await job.start(tx, context, input, subjects);
  const summary = `Started to ${verb} ${total} ${total === 1 ? 'row' : 'rows'} of the review “${review.name}”.`;
  await recordAudit(tx, context, { action, subjectId: review.id, summary });
  return tx.review.update({ where: { id: review.id }, data: { jobId } });
}

export function workOnRows<Input>(
  context: Context,
  selection: ReviewRowSelection,
  work: RowWork<Input>,
): Promise<Review> {
  return inTransaction(context, async (tx) => {
    const { review, where } = await lockRows(tx, selection);
    return startOnRows(tx, context, review, { ...work, rows: { AND: [where, work.rows] } });
  });
}
