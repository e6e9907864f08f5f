import type { Review, ReviewRow } from '@rungs/db';
import { describeAmount, say } from '@rungs/pricing-core/internal';
import { defineItemJob } from '../jobs/item-job.ts';
import type { CommitItem, ItemOutcome } from '../jobs/work-off-batch.ts';
import { approvePublication } from '../planning/publishing/approvals.ts';
import { type Candidate, lockCandidate } from '../planning/publishing/candidate.ts';
import { publishLadder } from '../planning/publishing/publish-ladder.ts';
import { optionalReason } from '../selling/reasons.ts';
import { refusal } from '../server/errors/refusal.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import { openingPrice } from './fill-row.ts';
import type { ReviewApproveInput, ReviewPublishInput } from './review-inputs.ts';
import { leaveOut, orLeaveOut, requireRow, workOnRows } from './row-jobs.ts';

export interface Reason {
  readonly overrideReason: string | null;
}

/** A new count or list price can make the same ladder post another price. Sales that raised it meanwhile are no surprise. */
function refuseSurprise(row: ReviewRow, candidate: Candidate): void {
  const { draft, ladder, outcome } = candidate;
  if (ladder.endsAt <= draft.at) throw refusal('CONFLICT', null, 'Its season is over.');
  const [reviewed, now] = [Number(row.openingPrice), openingPrice(candidate)];
  const carriedOn =
    now === outcome.priceBefore && outcome.priceBefore !== Number(row.priceBefore) && draft.state.ladder;
  if (now === reviewed || carriedOn) return;
  const amount = (price: number, name: string) => describeAmount(price, row.currency, name);
  throw refusal(
    'PRICE_CHANGED',
    null,
    say`It would now open at ${amount(now, 'price')}, not the ${amount(reviewed, 'reviewed')} that was reviewed.`,
  );
}

async function publishRow(
  tx: Transaction,
  context: Context,
  row: ReviewRow,
  { overrideReason }: Reason,
): Promise<ItemOutcome> {
  const { ladderId } = row;
  if (!ladderId) throw refusal('NOT_FOUND', null, 'Its ladder no longer exists.');
  const candidate = await lockCandidate(tx, context, ladderId, ['input']);
  refuseSurprise(row, candidate);
  const previousLadderId = candidate.draft.state.ladder?.id ?? null;
  const needed = candidate.outcome.overrides.length > 0 ? overrideReason : null;
  const { state } = await publishLadder(tx, context, { ladderId, overrideReason: needed });
  await tx.reviewRow.update({
    where: { id: row.id },
    data: { state: state === 'PENDING' ? 'AWAITING_APPROVAL' : 'PUBLISHED', reason: null, previousLadderId },
  });
  await tx.review.updateMany({
    where: { id: row.reviewId, publishedAt: null },
    data: { publishedAt: context.now() },
  });
  return { state: 'SUCCEEDED', resultId: ladderId };
}

export const publishRowsJob = defineItemJob<Reason>('REVIEW_PUBLISH', async (context, reason, rowId) => {
  const row = await requireRow(context, rowId);
  return orLeaveOut(row, (tx) => publishRow(tx, context, row, reason), 'SKIPPED');
});

export const approveRowsJob = defineItemJob<object>(
  'REVIEW_APPROVE',
  async (context, _input, rowId): Promise<CommitItem> => {
    const row = await requireRow(context, rowId);
    const pending = await context.prisma.publication.findFirst({
      where: { ladderId: row.ladderId ?? '', state: 'PENDING' },
    });
    try {
      if (pending) await approvePublication(context, pending.id);
      return () => Promise.resolve({ state: pending ? 'SUCCEEDED' : 'SKIPPED' });
    } catch (error) {
      return leaveOut(row, error);
    }
  },
);

export function publishReview(context: Context, input: ReviewPublishInput): Promise<Review> {
  return workOnRows(context, input, {
    action: 'reviewPublish',
    verb: 'publish',
    job: publishRowsJob,
    input: { overrideReason: optionalReason(input.overrideReason, 'overrideReason') },
    rows: { included: true, state: { in: ['READY', 'SKIPPED'] } },
  });
}

export function approveReview(context: Context, input: ReviewApproveInput): Promise<Review> {
  return workOnRows(context, input, {
    action: 'reviewApprove',
    verb: 'approve',
    job: approveRowsJob,
    input: {},
    rows: { state: 'AWAITING_APPROVAL' },
  });
}
