import type { Product, Scenario } from '@rungs/db';
import { recordAudit } from '../../access/record-audit.ts';
import { priceNameOf } from '../../catalog/styles.ts';
import { checkedStart } from '../../selling/season-dates.ts';
import { inTransaction } from '../../server/database/transaction.ts';
import { refusal } from '../../server/errors/refusal.ts';
import { requiredText } from '../../server/errors/text.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';
import { type Estimates, estimatesOf, tracePlan } from './curve-origin.ts';
import { requireScenario } from './load-scenarios.ts';
import { type PlanInput, planOf, storedPlan } from './plan.ts';
import type { ScenarioCopyInput, ScenarioCreateInput } from './scenario-inputs.ts';
import { lockLead, planAlone, requireSubject } from './scenario-subject.ts';
import { withStyleSizes } from './style-sizes.ts';

const MAX_NAME_LENGTH = 255;

export interface NewScenario extends PlanInput {
  readonly name: string;
  readonly startsAt: Date;
  /** Keeps `market.sizes` as given, where they would be filled in from the style. */
  readonly ownSizes?: boolean;
  readonly estimates?: Estimates | null;
}

export function checkedName(name: string): string {
  return requiredText(name, ['input', 'name'], MAX_NAME_LENGTH);
}

/** For a product in a style, the scenario is the style's. */
export async function storeScenario(
  tx: Transaction,
  context: Context,
  { id }: Pick<Product, 'id'>,
  input: NewScenario,
): Promise<Scenario> {
  const now = context.now();
  const product = await lockLead(tx, id);
  const { ownSizes } = input;
  const market = ownSizes ? input.market : await withStyleSizes(tx, product, input.market);
  const traced = await tracePlan(tx, product, { ...input, market });
  const scenario = await tx.scenario.create({
    data: {
      productId: product.id,
      name: checkedName(input.name),
      startsAt: checkedStart(input.startsAt),
      plan: storedPlan({ ...traced.input, ownSizes }),
      ...traced.origin,
      createdAt: now,
      updatedAt: now,
    },
  });
  const summary = `Created the scenario “${scenario.name}” for ${priceNameOf(product)}.`;
  await recordAudit(tx, context, { action: 'scenarioCreate', subjectId: scenario.id, summary });
  return scenario;
}

export async function createScenario(context: Context, input: ScenarioCreateInput): Promise<Scenario> {
  const product = await requireSubject(context, input);
  const scenario = Object.assign({ ownSizes: input.market.sizes != null }, input);
  return inTransaction(context, async (tx) =>
    storeScenario(tx, context, input.sku == null ? product : await planAlone(tx, context, product), scenario),
  );
}

export async function copyScenario(context: Context, input: ScenarioCopyInput): Promise<Scenario> {
  const original = await requireScenario(context.prisma, input.scenarioId);
  const product =
    (input.sku ?? input.style) == null ? original.product : await requireSubject(context, input);
  if (product.currency !== original.product.currency) {
    const field = input.sku == null ? 'style' : 'sku';
    const message = `${field} names a product priced in ${product.currency}, but the scenario is in ${original.product.currency}.`;
    throw refusal('CONFLICT', ['input', field], message);
  }
  const name = input.name ?? `Copy of ${original.name}`.slice(0, MAX_NAME_LENGTH).toWellFormed();
  const copy = { ...planOf(original), name, startsAt: original.startsAt, estimates: estimatesOf(original) };
  return inTransaction(context, async (tx) =>
    storeScenario(tx, context, input.sku == null ? product : await planAlone(tx, context, product), copy),
  );
}
