import { randomUUIDv7 } from 'node:crypto';
import { Prisma } from '@rungs/db';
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

export interface Solved {
  readonly request: LadderRequest;
  readonly solution: Solution;
}

interface StoredLadder {
  readonly id: string;
  readonly scenarioId: string;
  readonly version: number;
}

/** Adds the next version of each scenario. `current` is the scenario as it is now, and must be locked. */
export async function storeLadders(
  tx: Transaction,
  context: Context,
  ladders: (Solved & { current: ScenarioWithProduct })[],
): Promise<StoredLadder[]> {
  const rows: Prisma.Sql[] = [];
  for (const { request, solution, current } of ladders) {
    const { input, start, scenario } = request;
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
    rows.push(Prisma.sql`(${randomUUIDv7()}, ${scenario.id}, ${outdated}::boolean,
      ${scenario.startsAt.toISOString()}::timestamptz, ${seasonEnd(scenario.startsAt, input.market.days).toISOString()}::timestamptz,
      ${JSON.stringify(inputs)}::jsonb, ${JSON.stringify(solution)}::json,
      ${policy.kind}, ${currency}, ${feasibility.robust}::boolean, ${projection.expectedRevenue}::float8)`);
  }
  if (rows.length === 0) return [];
  return tx.$queryRaw`
    WITH solved (id, scenario, outdated, starts, ends, inputs, solution, kind, currency, robust, revenue) AS (
      VALUES ${Prisma.join(rows)}),
    ladder AS (
      INSERT INTO "Ladder" (id, "scenarioId", version, "startsAt", "endsAt", inputs, solution,
        kind, currency, robust, "expectedRevenue", "createdBy", "createdAt")
      SELECT id, scenario, (SELECT coalesce(max(version), 0) + 1 FROM "Ladder" WHERE "scenarioId" = scenario),
        starts, ends, inputs, solution, kind, currency, robust, revenue,
        ${context.actor.name}, ${context.now().toISOString()}::timestamptz
      FROM solved RETURNING id, version)
    UPDATE "Scenario" SET "latestLadderId" = ladder.id, outdated = solved.outdated
    FROM ladder JOIN solved USING (id) WHERE "Scenario".id = solved.scenario
    RETURNING ladder.id, solved.scenario AS "scenarioId", ladder.version`;
}

export async function storeLadder(
  tx: Transaction,
  context: Context,
  request: LadderRequest,
  solution: Solution,
): Promise<StoredLadder> {
  const current = await lockScenario(tx, request.scenario.id);
  const [stored] = (await storeLadders(tx, context, [{ request, solution, current }])) as [StoredLadder];
  return stored;
}
