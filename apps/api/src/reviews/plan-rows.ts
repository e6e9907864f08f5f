import type { Product } from '@rungs/db';
import { forecastWarningsOf } from '../fits/fit-range.ts';
import { planFromSales } from '../fits/plan-from-sales.ts';
import { defineItemJob } from '../jobs/item-job.ts';
import type { CommitItem } from '../jobs/work-off-batch.ts';
import { loadLadder, requirePolicy } from '../planning/ladders/load-ladders.ts';
import { recomputeLadder } from '../planning/ladders/recompute-ladder.ts';
import { startingRules } from '../planning/saved-rules/starting-rules.ts';
import { currentScenarios } from '../planning/scenarios/load-scenarios.ts';
import { refusal } from '../server/errors/refusal.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import { fillRow, type RowPlan } from './fill-row.ts';
import { leaveOut, orLeaveOut, requireRow } from './row-jobs.ts';

/** Nobody looks at each curve here, and a rough one can ask for half the list price. */
const USUAL_PERCENT_UNDER = 20;

export interface NewSeason {
  readonly runId: string;
  readonly name: string;
  readonly startsAt: string;
  readonly days: number;
  readonly collection: string | null;
  readonly like: string | null;
  readonly sellThrough: number | null;
}

async function planNewSeason(context: Context, lead: Product, season: NewSeason): Promise<RowPlan> {
  const { solution, warnings, store } = await planFromSales(context, lead, {
    ...season,
    startsAt: new Date(season.startsAt),
    rules: await startingRules(context, lead, {
      collection: season.collection,
      usualPercentUnder: USUAL_PERCENT_UNDER,
    }),
    refit: true,
    borrow: 'SHOP',
    monitoringCost: 0,
    salvageValue: 0,
    withinPricesSeen: false,
  });
  const storeLadderId = async (tx: Transaction): Promise<string> =>
    (await tx.ladder.findFirstOrThrow({ where: { scenarioId: (await store(tx)).id }, select: { id: true } }))
      .id;
  return { solution, warnings, store: storeLadderId };
}

/** The scenario's latest ladder, solved first where that is missing or older than its inputs. */
async function planScenario(context: Context, lead: Product, among?: string[] | null): Promise<RowPlan> {
  const { prisma } = context;
  const [scenario] = among
    ? (await prisma.scenario.findMany({ where: { productId: lead.id }, orderBy: { id: 'desc' } })).filter(
        ({ id }) => among.includes(id),
      )
    : await currentScenarios(prisma, [lead.id]);
  if (!scenario) throw refusal('NOT_FOUND', null, 'It has no scenario.');
  const latest = scenario.outdated ? null : await loadLadder(context, scenario.latestLadderId);
  const ladder =
    latest ?? (await recomputeLadder(context, { scenarioId: scenario.id, ignorePostedPrice: false }));
  const { solution } = await requirePolicy(context, ladder.id);
  return {
    solution,
    warnings: await forecastWarningsOf(context, ladder),
    store: () => Promise.resolve(ladder.id),
  };
}

interface Planning {
  readonly season: NewSeason | null;
  readonly scenarioIds?: string[] | null;
}

async function prepare(
  context: Context,
  { season, scenarioIds }: Planning,
  rowId: string,
): Promise<CommitItem> {
  const row = await requireRow(context, rowId);
  const { product } = row;
  try {
    const plan = season
      ? await planNewSeason(context, product, season)
      : await planScenario(context, product, row.ladder ? [row.ladder.scenarioId] : scenarioIds);
    if (plan.solution.policy.stock === 0) throw refusal('OUT_OF_STOCK', null, 'It has no stock to sell.');
    const overList = product.listPrice
      ? await context.solver.run('gainOverPrice', plan.solution, Number(product.listPrice))
      : null;
    return orLeaveOut(row, async (tx) => ({
      state: 'SUCCEEDED',
      resultId: await fillRow(tx, context, row, plan, overList),
    }));
  } catch (error) {
    return leaveOut(row, error);
  }
}

export const planRowsJob = defineItemJob('REVIEW_PLAN', prepare);
