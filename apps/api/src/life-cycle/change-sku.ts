import { Prisma, type Product } from '@rungs/db';
import { recordAudit } from '../access/record-audit.ts';
import { checkedSku } from '../catalog/product-fields.ts';
import type { Draft } from '../selling/promise/draft.ts';
import { lockProducts } from '../selling/store/lock-products.ts';
import { productCacheOf } from '../selling/store/product-cache.ts';
import { isoTime, writerOf } from '../selling/store/sql.ts';
import { priceChanged } from '../selling/store/webhook-events.ts';
import { afterTransaction } from '../server/database/transaction.ts';
import { notFound, refusal } from '../server/errors/refusal.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import { emitEvents, type WebhookEvent } from '../webhooks/emit.ts';
import type { ProductSkuChangeInput } from './life-cycle-types.ts';

const UNIQUE_VIOLATION = 'P2002';

/** A receiver that follows only prices learns the new SKU as it would a new product. */
function eventsOf({ stored: { state }, at }: Draft, sku: string): WebhookEvent[] {
  const { recordedPrice: amount, recordedCount: sequence, currency } = state;
  const renamed = {
    type: 'product.sku_changed',
    data: { sku, previousSku: state.sku, at: isoTime(at) },
  } as const;
  if (amount === null) return [renamed];
  const price = { amount, currency, previous: { amount: null, currency }, sequence, at };
  return [renamed, priceChanged({ ...state, sku }, { ...price, cause: 'LIST_PRICE' })];
}

/** All that a product has hangs from its id, so only the name changes. */
export async function changeSku(
  tx: Transaction,
  context: Context,
  input: ProductSkuChangeInput,
): Promise<Product> {
  const [previousSku, sku] = [input.sku, checkedSku(input.newSku, 'newSku')];
  const [draft] = await lockProducts(writerOf(tx), context, 'sku', [previousSku]);
  if (!draft) throw notFound(['input', 'sku'], 'product', previousSku);
  const { id } = draft.state;
  if (sku === previousSku) return tx.product.findUniqueOrThrow({ where: { id } });

  const at = new Date(draft.at);
  const product = await tx.product
    .update({ where: { id }, data: { sku, updatedAt: at } })
    .catch((error: unknown) => {
      const taken = error instanceof Prisma.PrismaClientKnownRequestError && error.code === UNIQUE_VIOLATION;
      throw taken ? refusal('CONFLICT', ['input', 'newSku'], `Another product has the SKU ${sku}.`) : error;
    });
  // The table's trigger announces only the new SKU.
  await tx.$executeRaw`SELECT pg_notify('rungs_changes', ${`product:${previousSku}`})`;
  afterTransaction(tx, () => productCacheOf(context).forget([previousSku, sku]));
  await emitEvents(tx, context, eventsOf(draft, sku));
  const summary = `Changed the SKU ${previousSku} to ${sku}.`;
  await recordAudit(tx, context, { action: 'productSkuChange', subjectId: id, summary });
  return product;
}
