import type { Product } from '@rungs/db';
import { recordAudit } from '../access/record-audit.ts';
import { loadStyle, priceNameOf } from '../catalog/styles.ts';
import { requireSubject } from '../planning/scenarios/scenario-subject.ts';
import { toJson } from '../server/database/json.ts';
import { inTransaction } from '../server/database/transaction.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import type { DemandFitInput } from './fit-inputs.ts';
import { checkForecastOptions, Forecaster, leadOf, type NewFit } from './forecaster.ts';
import { type StoredFit, toStoredFit, WITHOUT_HISTORY } from './load-fits.ts';

export async function storeFit(
  tx: Transaction,
  context: Context,
  product: Product,
  { fit, periods, stockOutDays }: NewFit,
): Promise<StoredFit> {
  const row = await tx.demandFit.create({
    data: {
      productId: product.id,
      currency: product.currency,
      fit: toJson({ ...fit, styleCode: product.styleCode }),
      history: toJson({ format: 1, periods }),
      stockOutDays,
      createdBy: context.actor.name,
      createdAt: context.now(),
    },
    omit: WITHOUT_HISTORY,
  });
  await recordAudit(tx, context, {
    action: 'demandFit',
    subjectId: row.id,
    summary: `Fitted a demand curve for ${priceNameOf(product)}.`,
  });
  return toStoredFit(row);
}

/** A SKU stands for its style, unless only an import made that and nobody has planned it: scripts may plan by SKU. */
async function subjectOf(context: Context, input: DemandFitInput): Promise<Product> {
  const product = await requireSubject(context, input);
  const lead = await leadOf(context, product);
  if (input.sku == null || !(await loadStyle(context, product.styleCode))?.automatic) return lead;
  const plans = await context.prisma.scenario.count({ where: { productId: lead.id, archivedAt: null } });
  return plans > 0 ? lead : { ...product, styleCode: null };
}

export async function fitProduct(context: Context, input: DemandFitInput): Promise<StoredFit> {
  const lead = await subjectOf(context, input);
  await checkForecastOptions(context, input);
  const { family, controls, borrow, like, sellThrough, days } = input;
  const ignoreSales = (like ?? sellThrough) != null;
  const fitted = await new Forecaster({ family, controls, borrow, like, sellThrough, days, ignoreSales }).fit(
    context,
    lead,
  );
  return inTransaction(context, (tx) => storeFit(tx, context, lead, fitted));
}
