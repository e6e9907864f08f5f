import type { ParsedInput, Solution, Start } from '@rungs/pricing-core';
import { recordAudit } from '../access/record-audit.ts';
import {
  lockScenario,
  refuseArchived,
  requireScenario,
  type ScenarioWithProduct,
} from '../scenarios/load-scenarios.ts';
import { planOf, solverInput } from '../scenarios/plan.ts';
import { seasonEnd } from '../scenarios/season.ts';
import { liveStart } from '../selling/season/live-start.ts';
import type { Context, Transaction } from '../server/context.ts';
import { attemptOf, earlierResult, once } from '../server/idempotency.ts';
import { toJson } from '../server/json.ts';
import { inTransaction } from '../server/transaction.ts';
import { isSolvedFrom, type LadderInputs, type LadderRow } from './ladder-inputs.ts';
import type { LadderRecomputeInput } from './ladder-types.ts';
import { WITHOUT_SOLUTION } from './load-ladders.ts';

/** What a scenario asks to have solved at this moment. */
export interface LadderRequest {
  readonly scenario: ScenarioWithProduct;
  readonly input: ParsedInput;
  readonly start: Start | null;
}

export async function readRequest(context: Context, scenarioId: string): Promise<LadderRequest> {
  const scenario = await requireScenario(context.prisma, scenarioId);
  refuseArchived(scenario);
  const input = solverInput(planOf(scenario), scenario.product);
  return { scenario, input, start: await liveStart(context, scenario, input.market) };
}

export function solveRequest(context: Context, { input, start }: LadderRequest): Promise<Solution> {
  return context.solver.run('solve', input, { start });
}

/** Adds the next version. Solving holds no lock, so the scenario may have been edited meanwhile. */
export async function storeLadder(
  tx: Transaction,
  context: Context,
  request: LadderRequest,
  solution: Solution,
): Promise<LadderRow> {
  const {
    input,
    start,
    scenario: { id: scenarioId, startsAt },
  } = request;
  const current = await lockScenario(tx, scenarioId);
  const latest = await tx.ladder.findUnique({
    where: { id: current.latestLadderId ?? '' },
    select: { version: true },
  });
  const ladder = await tx.ladder.create({
    data: {
      scenarioId,
      version: (latest?.version ?? 0) + 1,
      startsAt,
      endsAt: seasonEnd(startsAt, input.market.days),
      inputs: toJson({ format: 1, input, start } satisfies LadderInputs),
      solution: toJson(solution),
      kind: solution.policy.kind,
      currency: solution.currency,
      robust: solution.feasibility.robust,
      expectedRevenue: solution.projection.expectedRevenue,
      createdBy: context.actor.name,
      createdAt: context.now(),
    },
    omit: WITHOUT_SOLUTION,
  });
  const outdated =
    current.product.unitCost !== request.scenario.product.unitCost ||
    (current.revision !== request.scenario.revision &&
      !isSolvedFrom(ladder, solverInput(planOf(current), current.product), current.startsAt));
  await tx.scenario.updateMany({ where: { id: scenarioId }, data: { latestLadderId: ladder.id, outdated } });
  return ladder;
}

export async function recomputeLadder(context: Context, input: LadderRecomputeInput): Promise<LadderRow> {
  const attempt = attemptOf('ladderRecompute', input);
  const solveAndStore = async (): Promise<string> => {
    const request = await readRequest(context, input.scenarioId);
    const solution = await solveRequest(context, request);
    return inTransaction(context, (tx) =>
      once(tx, attempt, async () => {
        const { id, version } = await storeLadder(tx, context, request, solution);
        const summary = `Solved version ${version} of “${request.scenario.name}” for ${request.scenario.product.sku}.`;
        await recordAudit(tx, context, { action: 'ladderRecompute', subjectId: id, summary });
        return id;
      }),
    );
  };
  const id = (await earlierResult(context.prisma, attempt)) ?? (await solveAndStore());
  return context.prisma.ladder.findUniqueOrThrow({ where: { id }, omit: WITHOUT_SOLUTION });
}
