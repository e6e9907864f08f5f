import type { Product } from '@rungs/db';
import { type DemandFit, type FitOptions, fittedPeriods, type SalesPeriod } from '@rungs/pricing-core';
import { recordAudit } from '../access/record-audit.ts';
import { requireProduct } from '../catalog/load-products.ts';
import { salesHistory } from '../sales-history/index.ts';
import { toJson } from '../server/database/json.ts';
import { inTransaction } from '../server/database/transaction.ts';
import { refusal } from '../server/errors/refusal.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import type { DemandFitInput } from './fit-inputs.ts';
import { type StoredFit, toStoredFit, WITHOUT_HISTORY } from './load-fits.ts';

export interface NewFit {
  readonly fit: DemandFit;
  readonly periods: SalesPeriod[];
  readonly stockOutDays: number;
}

export async function fitHistory(
  context: Context,
  product: Product,
  { family, controls }: FitOptions = {},
): Promise<NewFit> {
  const { orders, stockOutDays, ...history } = await salesHistory(context, product);
  const periods = fittedPeriods(history);
  if (!periods.some(({ units }) => units > 0)) {
    const message = `sku ${JSON.stringify(product.sku)} has no sales history to fit. Import one, or state what you would expect to sell at two prices.`;
    throw refusal('INVALID', ['input', 'sku'], message);
  }
  return {
    fit: await context.solver.run('fitDemand', { periods, orders }, { family, controls }),
    periods,
    stockOutDays,
  };
}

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
      fit: toJson(fit),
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
    summary: `Fitted a demand curve for ${product.sku}.`,
  });
  return toStoredFit(row);
}

export async function fitProduct(context: Context, input: DemandFitInput): Promise<StoredFit> {
  const product = await requireProduct(context, input.sku);
  const fitted = await fitHistory(context, product, input);
  return inTransaction(context, (tx) => storeFit(tx, context, product, fitted));
}
