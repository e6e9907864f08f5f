import type { Product } from '@rungs/db';
import { recordAudit } from '../../access/record-audit.ts';
import { checkedLabels } from '../../catalog/labels.ts';
import { checkedSku, fieldsAfter, refuseStaleAmounts } from '../../catalog/product-fields.ts';
import type { ProductUpsertInput } from '../../catalog/product-types.ts';
import { refusal } from '../../server/errors/refusal.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';
import { lockWithStyles } from '../styles/style-rows.ts';
import { setOrderLimit } from './order-limit.ts';
import { checkedStyleChoice } from './product-change.ts';
import { storeProducts } from './store-products.ts';

/** Inserting first gives two requests for a new SKU one row to queue on. It starts in the currency of its style. */
async function lockOrAddBlank(
  tx: Transaction,
  context: Context,
  sku: string,
  styleCode?: string,
): Promise<Product> {
  const sibling = styleCode === undefined ? null : await tx.product.findFirst({ where: { styleCode } });
  const blank = { sku, title: sku, currency: sibling?.currency ?? 'USD', createdAt: context.now() };
  await tx.product.createMany({ data: blank, skipDuplicates: true });
  await lockWithStyles(tx, [sku], styleCode);
  return tx.product.findUniqueOrThrow({ where: { sku } });
}

export async function upsertProduct(
  tx: Transaction,
  context: Context,
  input: ProductUpsertInput,
): Promise<Product> {
  const sku = checkedSku(input.sku);
  const style = input.style == null ? input.style : checkedStyleChoice(input.style, input.styleTitle);
  const labels = checkedLabels(input);
  const before = await lockOrAddBlank(tx, context, sku, style?.code);
  const fields = fieldsAfter(input, before);
  if (
    fields.currency !== before.currency &&
    (await tx.scenario.count({ where: { productId: before.id } })) > 0
  ) {
    throw refusal(
      'CONFLICT',
      ['input', 'currency'],
      `currency cannot change: ${sku} has scenarios in ${before.currency}.`,
    );
  }
  await recordAudit(tx, context, {
    action: 'productUpsert',
    subjectId: before.id,
    summary: `Saved ${sku}.`,
    details: input,
  });
  const [problem] = await storeProducts(tx, context, [{ before, after: fields, style, labels }]);
  if (problem) throw refusal('CONFLICT', ['input', 'style'], problem.message);
  // Last, so that nobody is asked for new amounts only to hear that the currency cannot change.
  refuseStaleAmounts(input, before, fields.currency);
  if (input.maxUnitsPerOrder !== undefined)
    await setOrderLimit(tx, context, before.id, input.maxUnitsPerOrder);
  return tx.product.findUniqueOrThrow({ where: { sku } });
}
