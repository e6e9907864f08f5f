import type { Review } from '@rungs/db';
import { defineItemJob } from '../jobs/item-job.ts';
import type { CommitItem } from '../jobs/work-off-batch.ts';
import { rejectPublication } from '../planning/publishing/approvals.ts';
import { closeLockedSeason } from '../planning/publishing/close-season.ts';
import { publishLadder } from '../planning/publishing/publish-ladder.ts';
import { optionalReason } from '../selling/reasons.ts';
import { lockProducts } from '../selling/store/lock-products.ts';
import { writerOf } from '../selling/store/sql.ts';
import { refusal } from '../server/errors/refusal.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import type { Reason } from './publish-rows.ts';
import type { ReviewActionInput } from './review-inputs.ts';
import { orLeaveOut, requireRow, type RowWithSubjects, workOnRows } from './row-jobs.ts';

interface Ending extends Reason {
  readonly state: 'ROLLED_BACK' | 'CLOSED';
}

/** False if it was not waiting for approval. */
async function withdraw(
  context: Context,
  { ladderId }: RowWithSubjects,
  reason: string | null,
): Promise<boolean> {
  const pending = await context.prisma.publication.findFirst({
    where: { ladderId: ladderId ?? '', state: 'PENDING' },
  });
  if (pending) await rejectPublication(context, { publicationId: pending.id, reason });
  return pending !== null;
}

async function endLive(
  tx: Transaction,
  context: Context,
  row: RowWithSubjects,
  { state, overrideReason }: Ending,
): Promise<void> {
  const [draft] = await lockProducts(writerOf(tx), context, 'id', [row.productId]);
  const live = draft?.state.ladder;
  if (!live) return;
  // A recompute of the same scenario is still this review's season.
  if (live.scenarioId !== row.ladder?.scenarioId)
    throw refusal('CONFLICT', null, 'Another scenario has been published since.');
  const ladderId = state === 'ROLLED_BACK' ? row.previousLadderId : null;
  const stillRuns =
    ladderId && (await tx.ladder.count({ where: { id: ladderId, endsAt: { gt: context.now() } } })) > 0;
  if (stillRuns) await publishLadder(tx, context, { ladderId, overrideReason });
  else await closeLockedSeason(tx, context, draft, overrideReason);
}

export const endRowsJob = defineItemJob<Ending>(
  'REVIEW_END',
  async (context, ending, rowId): Promise<CommitItem> => {
    const row = await requireRow(context, rowId);
    const withdrawn = await withdraw(context, row, ending.overrideReason);
    return orLeaveOut(row, async (tx) => {
      if (!withdrawn) await endLive(tx, context, row, ending);
      await tx.reviewRow.update({ where: { id: row.id }, data: { state: ending.state, reason: null } });
      return { state: 'SUCCEEDED' };
    });
  },
);

export function endReview(
  context: Context,
  input: ReviewActionInput,
  state: Ending['state'],
): Promise<Review> {
  return workOnRows(context, input, {
    ...(state === 'CLOSED'
      ? { action: 'reviewClose', verb: 'close' }
      : { action: 'reviewRollBack', verb: 'roll back' }),
    job: endRowsJob,
    input: { state, overrideReason: optionalReason(input.overrideReason, 'overrideReason') },
    rows: { state: { in: ['PUBLISHED', 'AWAITING_APPROVAL'] } },
  });
}
