import type { ParsedInput, Solution, Start } from '@rungs/pricing-core';
import type { Context } from '../../server/runtime/context.ts';
import { refuseArchived, requireScenario, type ScenarioWithProduct } from '../scenarios/load-scenarios.ts';
import { planOf, solverInput } from '../scenarios/plan.ts';
import { withStyleSizes } from '../scenarios/style-sizes.ts';
import { liveStart } from './live-start.ts';

/** What a scenario asks to have solved at this moment. */
export interface LadderRequest {
  readonly scenario: ScenarioWithProduct;
  readonly input: ParsedInput;
  readonly start: Start | null;
}

export async function requestFor(context: Context, scenario: ScenarioWithProduct): Promise<LadderRequest> {
  refuseArchived(scenario);
  const plan = planOf(scenario);
  const market = plan.ownSizes
    ? plan.market
    : await withStyleSizes(context.prisma, scenario.product, plan.market);
  const input = solverInput({ ...plan, market }, scenario.product);
  return { scenario, input, start: await liveStart(context, scenario, input.market) };
}

export async function readRequest(
  context: Context,
  scenarioId: string,
  { ignorePostedPrice = false } = {},
): Promise<LadderRequest> {
  const request = await requestFor(context, await requireScenario(context.prisma, scenarioId));
  const { start } = request;
  return start && ignorePostedPrice ? { ...request, start: { ...start, price: null } } : request;
}

export function solveRequest(context: Context, { input, start }: LadderRequest): Promise<Solution> {
  return context.solver.run('solve', input, { start });
}
