import type { ParsedInput, Solution, Start } from '@rungs/pricing-core';
import { recordAudit } from '../access/record-audit.ts';
import { refuseArchived, requireScenario, type ScenarioWithProduct } from '../scenarios/load-scenarios.ts';
import { planOf, solverInput } from '../scenarios/plan.ts';
import { liveStart } from '../selling/season/live-start.ts';
import type { Context } from '../server/context.ts';
import { attemptOf, earlierResult, once } from '../server/idempotency.ts';
import { inTransaction } from '../server/transaction.ts';
import type { LadderRow } from './ladder-inputs.ts';
import type { LadderRecomputeInput } from './ladder-types.ts';
import { WITHOUT_SOLUTION } from './load-ladders.ts';
import { storeLadder } from './store-ladder.ts';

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
