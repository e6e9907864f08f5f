import type { Context } from '../../server/runtime/context.ts';
import { emitEvents } from '../../webhooks/emit.ts';
import type { Draft } from '../promise/draft.ts';
import { paceDates } from '../promise/pace.ts';
import { forgetting } from './product-cache.ts';
import { isoTime, type Writer } from './sql.ts';
import { Statement } from './statement.ts';
import { webhookEventsOf } from './webhook-events.ts';

function productRow({ state, dueAt }: Draft): Record<string, unknown> & { id: string } {
  const { id, currency, stock, held, listPrice, anchorPrice, keptLevel, recordedPrice, recordedCount } =
    state;
  const { aheadUntil, behindFrom } = paceDates(state);
  return {
    ...{ id, currency, stock, held, listPrice, anchorPrice, keptLevel, recordedPrice, recordedCount },
    styleCode: state.styleCode,
    leadId: state.leadId,
    offSale: state.offSale,
    liveLadderId: state.ladder?.id ?? null,
    anchorAt: isoTime(state.anchorAt),
    lastSaleAt: isoTime(state.lastSaleAt),
    promisedUntil: isoTime(state.promisedUntil),
    recordedAt: isoTime(state.recordedAt),
    dueAt: isoTime(dueAt),
    aheadUntil: isoTime(aheadUntil),
    behindFrom: isoTime(behindFrom),
  };
}

function markExpiredHolds(statement: Statement, drafts: readonly Draft[]): void {
  const due = drafts.filter(({ stored }) => stored.expiries.length > 0);
  if (due.length === 0) return;
  const ids = statement.bind(due.map(({ state }) => state.id));
  const times = statement.bind(due.map(({ at }) => isoTime(at)));
  statement.add(`UPDATE "HoldLine" SET state = 'EXPIRED'
    FROM unnest(${ids}::text[], ${times}::text[]) due (id, at)
    WHERE "productId" = due.id AND state = 'ACTIVE' AND "expiresAt" <= due.at::timestamptz`);
}

export interface SaveOptions {
  /** Other writes that belong to the same change. */
  readonly statement?: Statement;
  /** Other columns of the products given, but not of the rest of their styles. The same ones for each. */
  readonly columns?: (draft: Draft) => object;
}

export const touched = ({ at }: Draft): object => ({ updatedAt: isoTime(at) });

function withAllSharing(drafts: readonly Draft[]): Draft[] {
  const all = new Set<Draft>();
  for (const draft of drafts.flatMap((each) => [each, ...each.leftBehind])) {
    if (!all.has(draft)) for (const member of draft.sharing) all.add(member);
  }
  return [...all];
}

/** Writes locked products and their whole styles, with ledger and price history. Nothing else writes stock or prices. */
export async function saveDrafts(
  db: Writer,
  context: Context,
  changed: readonly Draft[],
  { statement = new Statement(), columns }: SaveOptions = {},
): Promise<void> {
  if (changed.length === 0) return;
  const drafts = withAllSharing(changed);
  const given = new Set(changed);
  const common = { reason: null, saleId: null, recordedBy: context.actor.name };
  statement.update(
    'Product',
    changed.map((draft) => ({ ...productRow(draft), ...columns?.(draft) })),
  );
  statement.update('Product', drafts.filter((draft) => !given.has(draft)).map(productRow));
  statement.insert(
    'StockMovement',
    drafts.flatMap(({ movements, state }) =>
      movements.map((movement) => ({
        ...common,
        ...movement,
        productId: state.id,
        offSale: state.offSale,
        at: isoTime(movement.at),
      })),
    ),
  );
  statement.insert(
    'PriceChange',
    drafts.flatMap(({ priceRecords, state }) =>
      priceRecords.map(({ previous, at, ...rest }) => ({ ...rest, productId: state.id, at: isoTime(at) })),
    ),
  );
  markExpiredHolds(statement, drafts);
  // The database notifies other processes. This one forgets at once, so that a caller reads its own write.
  const skus = drafts.map(({ state }) => state.sku);
  db.afterwards(forgetting(context, skus));
  await db.query(statement.text, statement.values);
  await emitEvents(db.client, context, drafts.flatMap(webhookEventsOf));
}
