import type { Scenario } from '@rungs/db';
import { recordAudit } from '../../access/record-audit.ts';
import { priceNameOf } from '../../catalog/styles.ts';
import { checkedStart } from '../../selling/season-dates.ts';
import { fingerprint } from '../../server/database/json.ts';
import { inTransaction } from '../../server/database/transaction.ts';
import { refusal } from '../../server/errors/refusal.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';
import { checkedName } from './create-scenario.ts';
import { estimatesOf, tracePlan } from './curve-origin.ts';
import { isSolvedFrom } from './ladder-inputs.ts';
import {
  lockScenario,
  refuseArchived,
  SCENARIO_ID_FIELD,
  type ScenarioWithProduct,
} from './load-scenarios.ts';
import { type PlanInput, planOf, solverInput, storedPlan } from './plan.ts';
import type { ScenarioUpdateInput } from './scenario-inputs.ts';
import { withStyleSizes } from './style-sizes.ts';

/** Sizes that come back as they were read still follow the style. */
async function marketAfter(
  tx: Transaction,
  scenario: ScenarioWithProduct,
  given: PlanInput['market'] | null | undefined,
): Promise<{ market: PlanInput['market']; ownSizes?: boolean }> {
  const { market, ownSizes } = planOf(scenario);
  if (!given) return { market, ownSizes };
  if (given.sizes == null) return { market: await withStyleSizes(tx, scenario.product, given) };
  return {
    market: given,
    ownSizes: ownSizes === true || fingerprint(given.sizes) !== fingerprint(market.sizes ?? null),
  };
}

export function updateScenario(context: Context, input: ScenarioUpdateInput): Promise<Scenario> {
  return inTransaction(context, async (tx) => {
    const before = await lockScenario(tx, input.scenarioId);
    refuseArchived(before);
    if (before.revision !== input.revision) {
      const message = `Someone else saved this scenario first: it is at revision ${before.revision}, not ${input.revision}.`;
      throw refusal('CONFLICT', ['input', 'revision'], message);
    }
    const stored = planOf(before);
    const { policy = stored.policy, rules = stored.rules } = input;
    const { market, ownSizes } = await marketAfter(tx, before, input.market);
    const plan = { market, policy, rules, estimates: input.estimates ?? estimatesOf(before) };
    const traced = await tracePlan(tx, before.product, plan);
    // A new name or date must not put a cap on a plan that was stored without one.
    const replanned = [input.market, input.policy, input.rules].some((part) => part !== undefined);
    const solved = replanned ? traced.input : solverInput(plan, before.product);
    const startsAt = checkedStart(input.startsAt ?? before.startsAt);
    const latest = await tx.ladder.findUnique({
      where: { id: before.latestLadderId ?? '' },
      omit: { solution: true },
    });
    const name = checkedName(input.name ?? before.name);
    const summary = `Edited the scenario “${name}” of ${priceNameOf(before.product)}.`;
    await recordAudit(tx, context, {
      action: 'scenarioUpdate',
      subjectId: before.id,
      summary,
      details: input,
    });
    return tx.scenario.update({
      where: { id: before.id },
      data: {
        name,
        startsAt,
        plan: storedPlan({ ...solved, ownSizes }),
        ...traced.origin,
        revision: before.revision + 1,
        outdated: latest !== null && !isSolvedFrom(latest, solved, startsAt),
        updatedAt: context.now(),
      },
    });
  });
}

export function setArchived(context: Context, id: string, archived: boolean): Promise<Scenario> {
  return inTransaction(context, async (tx) => {
    // Keeps a publish, which locks the product, from slipping in between the check and the archiving.
    await tx.$executeRaw`SELECT FROM "Product" WHERE id = (SELECT "productId" FROM "Scenario" WHERE id = ${id}) FOR SHARE`;
    const scenario = await lockScenario(tx, id);
    if (archived === (scenario.archivedAt !== null)) return scenario;
    if (!archived && scenario.product.leadId !== null) {
      const message = `${scenario.product.sku} now shares the price of ${priceNameOf(scenario.product)}. Take it out of the style first.`;
      throw refusal('CONFLICT', SCENARIO_ID_FIELD, message);
    }
    if (
      archived &&
      (await tx.ladder.count({ where: { id: scenario.product.liveLadderId ?? '', scenarioId: id } })) > 0
    ) {
      throw refusal(
        'CONFLICT',
        SCENARIO_ID_FIELD,
        'The scenario is live. Close its season, or publish another, first.',
      );
    }
    await recordAudit(tx, context, {
      action: archived ? 'scenarioArchive' : 'scenarioRestore',
      subjectId: id,
      summary: `${archived ? 'Archived' : 'Restored'} the scenario “${scenario.name}” of ${priceNameOf(scenario.product)}.`,
    });
    return tx.scenario.update({ where: { id }, data: { archivedAt: archived ? context.now() : null } });
  });
}
