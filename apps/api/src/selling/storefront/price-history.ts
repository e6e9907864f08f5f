import { z } from 'zod';
import { optionalAmount } from '../../catalog/amounts.ts';
import { batched } from '../../server/database/loaders.ts';
import { type Page, type PageArgs, readPage } from '../../server/graphql/pages.ts';
import type { Context } from '../../server/runtime/context.ts';
import { DAY_MILLISECONDS } from '../../server/runtime/time.ts';
import type { Draft } from '../promise/draft.ts';
import { loadDraft } from '../store/load-states.ts';
import type { PriceChange } from './price-types.ts';

const WINDOW_MILLISECONDS = 30 * DAY_MILLISECONDS;

/** The draft holds the changes by time that no worker has stored yet, so the history is never behind. */
async function upToDate(context: Context, productId: string): Promise<Draft | null> {
  const draft = await loadDraft(context, productId);
  draft?.pricing.recordSlide();
  return draft;
}

export async function listPriceChanges(
  context: Context,
  page: PageArgs,
  productId: string,
): Promise<Page<PriceChange>> {
  const draft = await upToDate(context, productId);
  const firstUnstored = (draft?.stored.state.recordedCount ?? 0) + 1;
  return readPage<PriceChange, number>(page, {
    cursor: z.int32(),
    cursorOf: ({ sequence }) => sequence,
    fetch: async (after, take) => {
      const before = after ?? Infinity;
      const stored = await context.prisma.priceChange.findMany({
        where: { productId, sequence: { lt: Math.min(before, firstUnstored) } },
        orderBy: { sequence: 'desc' },
        take,
      });
      const unstored = draft?.priceRecords.filter(({ sequence }) => sequence < before).reverse() ?? [];
      return [...unstored, ...stored].slice(0, take).map((change) => ({
        ...change,
        amount: optionalAmount(change.amount, change.currency),
        at: new Date(change.at),
      }));
    },
    count: () => Promise.resolve(draft?.state.recordedCount ?? 0),
  });
}

interface StoredLows {
  productId: string;
  /** The price in force when the window began. */
  opening: number | null;
  within: number | null;
}

const loadStoredLows = batched(
  (context, ids) => {
    const since = new Date(context.now().getTime() - WINDOW_MILLISECONDS);
    return context.prisma.$queryRaw<StoredLows[]>`
      SELECT p.id AS "productId",
        (SELECT CASE WHEN c.currency = p.currency THEN amount END FROM "PriceChange" c
          WHERE "productId" = p.id AND at <= ${since} ORDER BY at DESC, sequence DESC LIMIT 1)::float8 AS opening,
        (SELECT min(amount) FROM "PriceChange" c
          WHERE "productId" = p.id AND at > ${since} AND c.currency = p.currency)::float8 AS within
      FROM "Product" p WHERE p.id = ANY(${ids})`;
  },
  ({ productId }) => productId,
);

/** The lowest price that was posted at any moment of the last 30 days, the present one included. */
export async function lowestRecentPrice(context: Context, productId: string): Promise<string | null> {
  // Read the draft first. A price that a worker stores between the two reads is then in both, not in neither.
  const draft = await upToDate(context, productId);
  const stored = await loadStoredLows(context, productId);
  if (!draft || !stored) return null;
  const since = draft.at - WINDOW_MILLISECONDS;
  const opening = draft.priceRecords.findLast(({ at }) => at <= since) ?? { amount: stored.opening };
  const within = draft.priceRecords.filter(({ at }) => at > since);
  const lowest = [opening, ...within].reduce(
    (low, { amount }) => Math.min(low, amount ?? Infinity),
    stored.within ?? Infinity,
  );
  return optionalAmount(lowest === Infinity ? null : lowest, draft.state.currency);
}
