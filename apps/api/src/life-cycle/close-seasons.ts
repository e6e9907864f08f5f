import type { Job, Prisma } from '@rungs/db';
import { recordAudit } from '../access/record-audit.ts';
import { leadsOf } from '../catalog/product-filter.ts';
import { defineItemJob, subjectPages } from '../jobs/item-job.ts';
import { closeLockedSeason } from '../planning/publishing/close-season.ts';
import { phaseAt } from '../selling/promise/live-ladder.ts';
import { isPromised } from '../selling/promise/promise.ts';
import { optionalReason } from '../selling/reasons.ts';
import { lockProducts } from '../selling/store/lock-products.ts';
import { writerOf } from '../selling/store/sql.ts';
import { attemptOf, once } from '../server/database/idempotency.ts';
import { inTransaction } from '../server/database/transaction.ts';
import {
  type Context,
  contextFor,
  type Services,
  SYSTEM_ACTOR,
  type Transaction,
} from '../server/runtime/context.ts';
import { shopSettings } from '../shop/shop-settings.ts';
import type { SeasonBulkCloseInput } from './life-cycle-types.ts';
import { selectionWhere } from './select-products.ts';

interface CloseOptions {
  readonly endedOnly: boolean;
  readonly overrideReason: string | null;
}

const endedBy = (now: Date): Prisma.ProductWhereInput => ({ liveLadder: { endsAt: { lte: now } } });

export const closeJob = defineItemJob<CloseOptions>('SEASON_BULK_CLOSE', (context, options, productId) =>
  Promise.resolve(async (tx) => {
    const [draft] = await lockProducts(writerOf(tx), context, 'id', [productId]);
    const ladder = draft?.state.ladder;
    if (!ladder) return { state: 'SKIPPED', message: 'It has no live ladder.' };
    if (options.endedOnly && phaseAt(ladder, draft.at) !== 'ENDED') {
      return { state: 'SKIPPED', message: 'A new season was published meanwhile.' };
    }
    await closeLockedSeason(tx, context, draft, options.overrideReason);
    return { state: 'SUCCEEDED', message: 'Closed.' };
  }),
);

export async function startBulkClose(
  tx: Transaction,
  context: Context,
  input: SeasonBulkCloseInput,
): Promise<Job> {
  const options = {
    endedOnly: input.endedOnly,
    overrideReason: optionalReason(input.overrideReason, 'overrideReason'),
  };
  const id = await once(tx, attemptOf('seasonBulkClose', input), async () => {
    const live = input.endedOnly ? endedBy(context.now()) : { liveLadderId: { not: null } };
    const selected = [leadsOf(await selectionWhere(tx, input, context.now())), live];
    const pages = subjectPages(async (query) => {
      const where = { AND: [...selected, query.where] };
      const leads = await tx.product.findMany({
        ...query,
        where,
        select: { id: true, sku: true, styleCode: true },
      });
      return leads.map(({ id, sku, styleCode }) => ({ id, label: styleCode ?? sku }));
    });
    const job = await closeJob.start(tx, context, options, pages);
    const summary = `Started a job to close ${job.total} ${job.total === 1 ? 'season' : 'seasons'}.`;
    await recordAudit(tx, context, { action: 'seasonBulkClose', subjectId: job.id, summary });
    return job.id;
  });
  return tx.job.findUniqueOrThrow({ where: { id } });
}

/** Where the shop asks for it. A product with no list price keeps its last price, as it would otherwise have none. */
export async function closeEndedSeasons(services: Services, signal?: AbortSignal): Promise<void> {
  if (!(await shopSettings(services)).closeSeasonsAtEnd) return;
  const context = contextFor(services, SYSTEM_ACTOR);
  const where = { ...endedBy(services.now()), leadId: null, listPrice: { not: null } };
  for (const { id } of await services.prisma.product.findMany({ where, select: { id: true } })) {
    signal?.throwIfAborted();
    await inTransaction(context, async (tx) => {
      const [draft] = await lockProducts(writerOf(tx), context, 'id', [id]);
      const ladder = draft?.state.ladder;
      const over = ladder && phaseAt(ladder, draft.at) === 'ENDED' && !isPromised(draft.state, draft.at);
      if (over) await closeLockedSeason(tx, context, draft, null);
    });
  }
}
