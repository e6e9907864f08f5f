import type { Product } from '@rungs/db';
import { inputField, say } from '@rungs/pricing-core/internal';
import { recordAudit } from '../../access/record-audit.ts';
import { priceNameOf } from '../../catalog/styles.ts';
import type { Draft } from '../../selling/promise/draft.ts';
import { isPromised } from '../../selling/promise/promise.ts';
import { afterClose } from '../../selling/promise/takeover.ts';
import { optionalReason } from '../../selling/reasons.ts';
import { lockProducts } from '../../selling/store/lock-products.ts';
import { saveDrafts, touched } from '../../selling/store/save-drafts.ts';
import { writerOf } from '../../selling/store/sql.ts';
import { inTransaction } from '../../server/database/transaction.ts';
import { notFound, refusal } from '../../server/errors/refusal.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';
import type { SeasonCloseInput } from './publication-inputs.ts';

const SKU = ['input', 'sku'];

/** Closes the season of a locked product, and so of its whole style. */
export async function closeLockedSeason(
  tx: Transaction,
  context: Context,
  draft: Draft,
  overrideReason: string | null,
): Promise<void> {
  const { id, sku, ladder } = draft.state;
  const name = priceNameOf(draft.state);
  // Whatever the list price is: once the season is closed, nothing keeps it from being lowered.
  const early = isPromised(draft.state, draft.at);
  if (!ladder && !early) throw refusal('CONFLICT', SKU, `${sku} has no live ladder.`);
  if (early && !overrideReason) {
    const message = say`Closing the season of ${name} early ends its promise. Give ${inputField('overrideReason', 'an overrideReason')} to do it anyway.`;
    throw refusal('NOT_ROBUST', SKU, message);
  }
  draft.pricing.replace('SEASON_CLOSE', (state) => afterClose(state, draft.at));
  await saveDrafts(writerOf(tx), context, [draft], { columns: touched });
  await recordAudit(tx, context, {
    action: 'seasonClose',
    subjectId: id,
    summary: `Closed the season of ${name}${early ? ` early. Override: ${overrideReason ?? ''}` : '.'}`,
    details: { ladderId: ladder?.id ?? null, overrideReason },
  });
}

export function closeSeason(context: Context, input: SeasonCloseInput): Promise<Product> {
  const overrideReason = optionalReason(input.overrideReason, 'overrideReason');
  return inTransaction(context, async (tx) => {
    const [draft] = await lockProducts(writerOf(tx), context, 'sku', [input.sku]);
    if (!draft) throw notFound(SKU, 'product', input.sku);
    await closeLockedSeason(tx, context, draft, overrideReason);
    return tx.product.findUniqueOrThrow({ where: { id: draft.state.id } });
  });
}
