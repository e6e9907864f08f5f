import type { Product } from '@rungs/db';
import { recordAudit } from '../../access/record-audit.ts';
import { checkedLabel, checkedLabels } from '../../catalog/labels.ts';
import { MAX_TITLE_LENGTH } from '../../catalog/limits.ts';
import { checkedSku, fieldsAfter, refuseStaleAmounts } from '../../catalog/product-fields.ts';
import type { ProductUpsertInput } from '../../catalog/product-types.ts';
import { refusal } from '../../server/errors/refusal.ts';
import { requiredText } from '../../server/errors/text.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';
import { lockWholeStyles } from '../store/lock-products.ts';
import { writerOf } from '../store/sql.ts';
import { lockStyles } from '../styles/style-rows.ts';
import { type StyleChoice, storeProducts } from './store-products.ts';

function styleChoiceOf({ style, styleTitle }: ProductUpsertInput): StyleChoice | null | undefined {
  if (style == null) return style;
  const title =
    styleTitle == null ? undefined : requiredText(styleTitle, ['input', 'styleTitle'], MAX_TITLE_LENGTH);
  return { code: checkedLabel(style, 'style'), title, automatic: false };
}

/** Locks the product, made blank if it is new, with the style that it is in and the one that it is to join. */
async function lockForUpsert(
  tx: Transaction,
  context: Context,
  sku: string,
  choice?: StyleChoice | null,
): Promise<Product> {
  const known = await tx.product.findUnique({ where: { sku }, select: { styleCode: true } });
  const codes = [known?.styleCode, choice?.code].flatMap((code) => (code == null ? [] : { code }));
  const styles = await lockStyles(tx, codes);
  const leads = [...styles.values()].flatMap(({ leadSku }) => leadSku ?? []);
  if (!known) {
    const lead = leads[0] === undefined ? null : await tx.product.findUnique({ where: { sku: leads[0] } });
    // Inserting first gives two requests for a new SKU one row to queue on.
    const blank = { sku, title: sku, currency: lead?.currency ?? 'USD', createdAt: context.now() };
    await tx.product.createMany({ data: blank, skipDuplicates: true });
  }
  await lockWholeStyles(writerOf(tx), 'sku', [sku, ...leads]);
  return tx.product.findUniqueOrThrow({ where: { sku } });
}

export async function upsertProduct(
  tx: Transaction,
  context: Context,
  input: ProductUpsertInput,
): Promise<Product> {
  const sku = checkedSku(input.sku);
  const [style, labels] = [styleChoiceOf(input), checkedLabels(input)];
  const before = await lockForUpsert(tx, context, sku, style);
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
  return tx.product.findUniqueOrThrow({ where: { sku } });
}
