import type { Product } from '@rungs/db';
import { recordAudit } from '../../access/record-audit.ts';
import { MAX_STOCK } from '../../catalog/limits.ts';
import type { Context } from '../../server/context.ts';
import { attemptOf, once } from '../../server/idempotency.ts';
import { type FieldPath, notFound, refusal } from '../../server/refusal.ts';
import { requiredText } from '../../server/text.ts';
import { inTransaction } from '../../server/transaction.ts';
import { outOfStock } from '../checkout/price-lines.ts';
import type { Draft } from '../promise/draft.ts';
import { MAX_REASON_LENGTH } from '../reasons.ts';
import { lockProducts } from '../store/read-products.ts';
import { saveDrafts, touched } from '../store/save-drafts.ts';
import { writerOf } from '../store/sql.ts';
import type { StockAdjustInput } from './stock-types.ts';

const DELTA = ['input', 'delta'];

/** Units added to an unknown stock are its first count: at least those exist. */
export function stockAfterAdding({ state }: Draft, delta: number, field: FieldPath): number {
  const stock = (state.stock ?? 0) + delta;
  if (stock <= MAX_STOCK) return stock;
  throw refusal('TOO_LARGE', field, `${String(field.at(-1))} would take the stock past ${MAX_STOCK}.`);
}

export function adjustStock(context: Context, input: StockAdjustInput): Promise<Product> {
  const { sku, delta } = input;
  const attempt = attemptOf('stockAdjust', input);
  const reason = requiredText(input.reason, ['input', 'reason'], MAX_REASON_LENGTH);
  if (delta === 0) throw refusal('INVALID', DELTA, 'delta must not be 0.');
  return inTransaction(context, async (tx) => {
    const db = writerOf(tx);
    const id = await once(tx, attempt, async () => {
      const [draft] = await lockProducts(db, context, 'sku', [sku]);
      if (!draft) throw notFound(['input', 'sku'], 'product', sku);
      const available = draft.available ?? 0;
      if (-delta > available) throw outOfStock(DELTA, sku, available, -delta);
      draft.setStock(stockAfterAdding(draft, delta, DELTA), { kind: 'ADJUSTMENT', reason });
      await saveDrafts(db, context, [draft], { columns: touched });
      const summary = `Changed the stock of ${sku} by ${delta}: ${reason}`;
      await recordAudit(tx, context, { action: 'stockAdjust', subjectId: draft.state.id, summary });
      return draft.state.id;
    });
    const product = await tx.product.findUnique({ where: { id } });
    if (!product) throw notFound(['input', 'sku'], 'product', sku);
    return product;
  });
}
