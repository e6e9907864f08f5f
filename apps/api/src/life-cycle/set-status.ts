import type { Product } from '@rungs/db';
import { recordAudit } from '../access/record-audit.ts';
import { type ProductStatus, statusOf } from '../catalog/product-status.ts';
import { leadIdOf } from '../catalog/styles.ts';
import type { Draft } from '../selling/promise/draft.ts';
import { lockProducts } from '../selling/store/lock-products.ts';
import { saveDrafts, touched } from '../selling/store/save-drafts.ts';
import { isoTime, writerOf } from '../selling/store/sql.ts';
import { refusal } from '../server/errors/refusal.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import { MAX_STATUS_PRODUCTS, type ProductStatusSetInput } from './life-cycle-types.ts';
import { selectionWhere } from './select-products.ts';

type Standing = Pick<Product, 'id' | 'archivedAt' | 'offSale'>;

const DONE: Record<ProductStatus, string> = {
  ON_SALE: 'Put on sale',
  OFF_SALE: 'Taken off sale',
  ARCHIVED: 'Archived',
};

async function lockSelection(
  tx: Transaction,
  context: Context,
  input: ProductStatusSetInput,
): Promise<Draft[]> {
  if ((input.skus ?? input.search ?? input.filter) == null) {
    throw refusal('INVALID', ['input', 'skus'], 'Give skus, search or filter. An empty filter selects all.');
  }
  const where = await selectionWhere(tx, input, context.now());
  const found = await tx.product.findMany({ where, select: { id: true }, take: MAX_STATUS_PRODUCTS + 1 });
  if (found.length > MAX_STATUS_PRODUCTS) {
    throw refusal(
      'TOO_LARGE',
      ['input', 'filter'],
      `Select at most ${MAX_STATUS_PRODUCTS} products at a time.`,
    );
  }
  const drafts = await lockProducts(
    writerOf(tx),
    context,
    'id',
    found.map(({ id }) => id),
  );
  return input.wholeStyles ? [...new Set(drafts.flatMap(({ sharing }) => sharing))] : drafts;
}

function whyNotArchived({ state, sharing }: Draft, isArchived: (draft: Draft) => boolean): string | null {
  if (state.ladder)
    return `${state.sku} has a live ladder. Close its season first, or only take it off sale.`;
  if (state.held > 0)
    return `Carts hold ${state.sku}. Take it off sale, and archive it when they have run out.`;
  if (!state.stock || sharing.every(isArchived)) return null;
  return `The stock of ${state.sku} would still count in its style. Archive the whole style, take the product out of it, or count it as 0.`;
}

/** Scenarios go into the archive with the last product that they are for. The time tells which come back with it. */
async function archiveScenarios(tx: Transaction, drafts: readonly Draft[], archivedAt: Date): Promise<void> {
  const leadIds = [...new Set(drafts.map(({ state }) => leadIdOf(state)))];
  await tx.scenario.updateMany({
    where: { productId: { in: leadIds }, archivedAt: null },
    data: { archivedAt },
  });
}

async function restoreScenarios(tx: Transaction, drafts: readonly Draft[]): Promise<void> {
  const ids = [...new Set(drafts.flatMap(({ sharing }) => sharing))].map(({ state }) => state.id);
  await tx.$executeRaw`
    UPDATE "Scenario" s SET "archivedAt" = NULL FROM "Product" p
    WHERE p.id = ANY(${ids}) AND s."productId" = coalesce(p."leadId", p.id) AND s."archivedAt" = p."archivedAt"`;
}

/** Returns how many products changed. Neither stock nor price moves. */
export async function setStatus(
  tx: Transaction,
  context: Context,
  input: ProductStatusSetInput,
): Promise<number> {
  const { status } = input;
  const selected = await lockSelection(tx, context, input);
  const sharingIds = [...new Set(selected.flatMap(({ sharing }) => sharing))].map(({ state }) => state.id);
  const rows = await tx.$queryRaw<Standing[]>`
    SELECT id, "archivedAt", "offSale" FROM "Product" WHERE id = ANY(${sharingIds})`;
  const before = new Map(rows.map((row) => [row.id, statusOf(row)]));
  const wasArchived = (draft: Draft): boolean => before.get(draft.stored.state.id) === 'ARCHIVED';
  // A size that was archived by itself does not come back with a change to its style.
  const staysArchived = (draft: Draft): boolean =>
    input.wholeStyles && wasArchived(draft) && !draft.sharing.every(wasArchived);
  const changing = new Set(
    selected.filter((draft) => before.get(draft.state.id) !== status && !staysArchived(draft)),
  );
  const drafts = [...changing];
  const [first] = drafts;
  if (!first) return 0;

  const now = context.now();
  if (status === 'ARCHIVED') {
    const isArchived = (draft: Draft): boolean => changing.has(draft) || wasArchived(draft);
    for (const draft of drafts) {
      const objection = whyNotArchived(draft, isArchived);
      if (objection) throw refusal('CONFLICT', ['input', 'status'], objection);
    }
    await archiveScenarios(
      tx,
      drafts.filter(({ sharing }) => sharing.every(isArchived)),
      now,
    );
  } else {
    await restoreScenarios(tx, drafts.filter(wasArchived));
  }
  for (const draft of drafts) draft.setOffSale(status !== 'ON_SALE', DONE[status]);
  const archivedAt = status === 'ARCHIVED' ? isoTime(now.getTime()) : null;
  await saveDrafts(writerOf(tx), context, drafts, {
    columns: (draft) => ({ archivedAt, ...touched(draft) }),
  });
  await recordAudit(tx, context, {
    action: 'productStatusSet',
    subjectId: first.state.id,
    summary: `${DONE[status]}: ${first.state.sku}${drafts.length > 1 ? ` and ${drafts.length - 1} more` : ''}.`,
    details: input,
  });
  return drafts.length;
}
