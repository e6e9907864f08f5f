import type { Product } from '@rungs/db';
import { recordAudit } from '../../access/record-audit.ts';
import { checkedSku, fieldsAfter, refuseStaleAmounts } from '../../catalog/product-fields.ts';
import type { ProductUpsertInput } from '../../catalog/product-types.ts';
import { refusal } from '../../server/errors/refusal.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';
import { storeProducts } from './store-products.ts';

export async function upsertProduct(
  tx: Transaction,
  context: Context,
  input: ProductUpsertInput,
): Promise<Product> {
  const sku = checkedSku(input.sku);
  // Inserting first gives two requests for a new SKU one row to queue on.
  const blank = { sku, title: sku, currency: 'USD', createdAt: context.now() };
  await tx.product.createMany({ data: blank, skipDuplicates: true });
  await tx.$executeRaw`SELECT FROM "Product" WHERE sku = ${sku} FOR NO KEY UPDATE`;
  const before = await tx.product.findUniqueOrThrow({ where: { sku } });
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
  await storeProducts(tx, context, [{ before, after: fields }]);
  // Last, so that nobody is asked for new amounts only to hear that the currency cannot change.
  refuseStaleAmounts(input, before, fields.currency);
  return tx.product.findUniqueOrThrow({ where: { sku } });
}
