import type { Product } from '@rungs/db';
import { recordAudit } from '../../access/record-audit.ts';
import { attemptOf, once } from '../../server/database/idempotency.ts';
import { inTransaction } from '../../server/database/transaction.ts';
import { notFound, refusal } from '../../server/errors/refusal.ts';
import { requiredText } from '../../server/errors/text.ts';
import type { Context } from '../../server/runtime/context.ts';
import { outOfStock } from '../checkout/allow-lines.ts';
import { MAX_REASON_LENGTH } from '../reasons.ts';
import { checkRoomFor } from '../stock-limit.ts';
import { lockProducts } from '../store/lock-products.ts';
import { saveDrafts, touched } from '../store/save-drafts.ts';
import { writerOf } from '../store/sql.ts';
import type { StockAdjustInput } from './stock-types.ts';

const DELTA = ['input', 'delta'];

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
      checkRoomFor(draft, delta, DELTA);
      // Units added to an unknown stock are its first count: at least those exist.
      draft.setStock((draft.state.stock ?? 0) + delta, { kind: 'ADJUSTMENT', reason });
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
