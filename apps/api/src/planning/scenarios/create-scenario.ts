import type { Product, Scenario } from '@rungs/db';
import { recordAudit } from '../../access/record-audit.ts';
import { requireProduct } from '../../catalog/load-products.ts';
import { checkedStart } from '../../selling/season-dates.ts';
import { inTransaction } from '../../server/database/transaction.ts';
import { refusal } from '../../server/errors/refusal.ts';
import { requiredText } from '../../server/errors/text.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';
import { requireScenario } from './load-scenarios.ts';
import { type PlanInput, planOf, solverInput, storedPlan } from './plan.ts';
import type { ScenarioCopyInput, ScenarioCreateInput } from './scenario-inputs.ts';

const MAX_NAME_LENGTH = 255;

export interface NewScenario extends PlanInput {
  readonly name: string;
  readonly startsAt: Date;
}

export function checkedName(name: string): string {
  return requiredText(name, ['input', 'name'], MAX_NAME_LENGTH);
}

export async function storeScenario(
  tx: Transaction,
  context: Context,
  product: Product,
  input: NewScenario,
): Promise<Scenario> {
  const now = context.now();
  const scenario = await tx.scenario.create({
    data: {
      productId: product.id,
      name: checkedName(input.name),
      startsAt: checkedStart(input.startsAt),
      plan: storedPlan(solverInput(input, product)),
      createdAt: now,
      updatedAt: now,
    },
  });
  const summary = `Created the scenario “${scenario.name}” for ${product.sku}.`;
  await recordAudit(tx, context, { action: 'scenarioCreate', subjectId: scenario.id, summary });
  return scenario;
}

export async function createScenario(context: Context, input: ScenarioCreateInput): Promise<Scenario> {
  const product = await requireProduct(context, input.sku);
  return inTransaction(context, (tx) => storeScenario(tx, context, product, input));
}

export async function copyScenario(context: Context, input: ScenarioCopyInput): Promise<Scenario> {
  const original = await requireScenario(context.prisma, input.scenarioId);
  const product = input.sku == null ? original.product : await requireProduct(context, input.sku);
  if (product.currency !== original.product.currency) {
    const message = `sku names a product priced in ${product.currency}, but the scenario is in ${original.product.currency}.`;
    throw refusal('CONFLICT', ['input', 'sku'], message);
  }
  const name = input.name ?? `Copy of ${original.name}`.slice(0, MAX_NAME_LENGTH).toWellFormed();
  const copy = { ...planOf(original), name, startsAt: original.startsAt };
  return inTransaction(context, (tx) => storeScenario(tx, context, product, copy));
}
