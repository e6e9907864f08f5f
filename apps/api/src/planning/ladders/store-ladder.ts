import { randomUUIDv7 } from 'node:crypto';
import type { Solution } from '@rungs/pricing-core';
import { seasonEnd } from '../../selling/season-dates.ts';
import { fingerprint } from '../../server/database/json.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';
import type { LadderInputs } from '../scenarios/ladder-inputs.ts';
import { lockScenario, type ScenarioWithProduct } from '../scenarios/load-scenarios.ts';
import { planOf, solverInput, storedPlan } from '../scenarios/plan.ts';
import type { LadderRequest } from './ladder-request.ts';

/** Solving holds no lock, so the scenario or its unit cost may have been edited meanwhile. */
function isOvertaken({ scenario, input }: LadderRequest, current: ScenarioWithProduct): boolean {
  if (current.product.unitCost !== scenario.product.unitCost) return true;
  if (current.revision === scenario.revision) return false;
  const wanted = [solverInput(planOf(current), current.product), current.startsAt];
  return fingerprint(wanted) !== fingerprint([input, scenario.startsAt]);
}

/** Adds the scenario's next version. */
export async function storeLadder(
  tx: Transaction,
  context: Context,
  request: LadderRequest,
  solution: Solution,
): Promise<{ id: string; version: number }> {
  const { input, start, scenario } = request;
  const current = await lockScenario(tx, scenario.id);
  const outdated = isOvertaken(request, current);
  const plan = planOf(current);
  // The request read the style's sizes afresh, and the scenario should show those that its ladder has.
  if (!outdated && fingerprint(plan.market) !== fingerprint(input.market)) {
    await tx.scenario.update({
      where: { id: scenario.id },
      data: { plan: storedPlan({ ...plan, market: input.market }) },
    });
  }
  const inputs: LadderInputs = { format: 1, input, start };
  const { policy, currency, feasibility, projection } = solution;
  // As text in plain SQL: Prisma walks a Json argument value by value, which is slow for a solution.
  const [stored] = await tx.$queryRaw<[{ id: string; version: number }]>`
    WITH ladder AS (
      INSERT INTO "Ladder" (id, "scenarioId", version, "startsAt", "endsAt", inputs, solution,
        kind, currency, robust, "expectedRevenue", "createdBy", "createdAt")
      VALUES (${randomUUIDv7()}, ${scenario.id},
        (SELECT coalesce(max(version), 0) + 1 FROM "Ladder" WHERE "scenarioId" = ${scenario.id}),
        ${scenario.startsAt.toISOString()}::timestamptz, ${seasonEnd(scenario.startsAt, input.market.days).toISOString()}::timestamptz,
        ${JSON.stringify(inputs)}::jsonb, ${JSON.stringify(solution)}::json,
        ${policy.kind}, ${currency}, ${feasibility.robust}, ${projection.expectedRevenue},
        ${context.actor.name}, ${context.now().toISOString()}::timestamptz)
      RETURNING id, version)
    UPDATE "Scenario" SET "latestLadderId" = ladder.id, outdated = ${outdated}
    FROM ladder WHERE "Scenario".id = ${scenario.id}
    RETURNING ladder.id, ladder.version`;
  return stored;
}
