import type { Job } from '@rungs/db';
import { joinMessages, say, type Wording } from '@rungs/pricing-core/internal';
import { forecastWarningsOf } from '../fits/fit-range.ts';
import { defineItemJob } from '../jobs/item-job.ts';
import type { ItemOutcome } from '../jobs/work-off-batch.ts';
import { publishLadder } from '../planning/publishing/publish-ladder.ts';
import {
  refuseArchived,
  requireScenario,
  type ScenarioWithProduct,
} from '../planning/scenarios/load-scenarios.ts';
import { lockWholeStyles } from '../selling/store/lock-products.ts';
import { writerOf } from '../selling/store/sql.ts';
import { undoIfRefused } from '../server/database/transaction.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import type { ScenarioSelection } from './bulk-types.ts';
import { startOnScenarios } from './select-scenarios.ts';

type PublishOutcome = ItemOutcome & { message: Wording };

export interface PublishOptions {
  /** The caller chose among each product's scenarios, by id or with `currentOnly`. */
  readonly named: boolean;
}

export function publishOptions(selection: ScenarioSelection): PublishOptions {
  return { named: selection.scenarioIds != null || selection.currentOnly === true };
}

export async function lockProductOf(tx: Transaction, scenarioId: string): Promise<void> {
  const scenario = await tx.scenario.findUnique({ where: { id: scenarioId }, select: { productId: true } });
  if (scenario) await lockWholeStyles(writerOf(tx), 'id', [scenario.productId]);
}

/** Of a product's drafts, a filter must not publish whichever happens to come last. */
async function isOnlyCandidate(tx: Transaction, { id, product }: ScenarioWithProduct): Promise<boolean> {
  if (product.liveLadderId)
    return (await tx.ladder.count({ where: { id: product.liveLadderId, scenarioId: id } })) > 0;
  return (await tx.scenario.count({ where: { productId: product.id, archivedAt: null } })) === 1;
}

/** A refusal is an outcome rather than an error, so that a ladder solved in the same transaction is kept. */
export async function publishInBulk(
  tx: Transaction,
  context: Context,
  { named }: PublishOptions,
  scenarioId: string,
): Promise<PublishOutcome> {
  await lockProductOf(tx, scenarioId);
  const scenario = await requireScenario(tx, scenarioId);
  refuseArchived(scenario);
  const { latestLadderId: ladderId, product } = scenario;
  if (!named && !(await isOnlyCandidate(tx, scenario))) {
    return { state: 'SKIPPED', message: 'Not published: the product has another scenario.' };
  }
  if (!ladderId) return { state: 'FAILED', message: 'Not published: it has no ladder yet.' };
  if (ladderId === product.liveLadderId)
    return { state: 'SKIPPED', message: 'Its latest ladder is already live.' };
  if (scenario.outdated)
    return { state: 'FAILED', message: 'Not published: its latest ladder is older than its inputs.' };

  return undoIfRefused<PublishOutcome>(
    tx,
    async () => {
      const { state } = await publishLadder(tx, context, { ladderId });
      const message = state === 'PENDING' ? 'Waiting for approval.' : 'Published.';
      return { state: 'SUCCEEDED', resultId: ladderId, message };
    },
    ({ problems }) => ({ state: 'FAILED', message: say`Not published: ${joinMessages(problems)}` }),
  );
}

export const publishJob = defineItemJob<PublishOptions>(
  'LADDER_BULK_PUBLISH',
  async (context, options, scenarioId) => {
    const ladder = await context.prisma.ladder.findFirst({
      where: { latestOf: { id: scenarioId, curveSource: { not: null } } },
      omit: { solution: true },
    });
    const warnings = ladder ? await forecastWarningsOf(context, ladder) : [];
    return async (tx) => {
      const outcome = await publishInBulk(tx, context, options, scenarioId);
      return outcome.resultId === ladder?.id
        ? { ...outcome, message: joinMessages([outcome.message, ...warnings]) }
        : outcome;
    };
  },
);

export function startBulkPublish(
  tx: Transaction,
  context: Context,
  selection: ScenarioSelection,
): Promise<Job> {
  const input = publishOptions(selection);
  return startOnScenarios(tx, context, selection, {
    action: 'ladderBulkPublish',
    verb: 'publish',
    job: publishJob,
    input,
  });
}
