import type { Solution } from '@rungs/pricing-core';
import { requirePolicy } from '../planning/ladders/load-ladders.ts';
import { inputsOf, type LadderRow } from '../planning/scenarios/ladder-inputs.ts';
import { fingerprint } from '../server/database/json.ts';
import { notFound } from '../server/errors/refusal.ts';
import type { Context } from '../server/runtime/context.ts';
import type { FitRange } from './chart-types.ts';
import { findFitBehind, loadFit, type StoredFit } from './load-fits.ts';

async function rangeOf(context: Context, fit: StoredFit, solution: Solution): Promise<FitRange | null> {
  const { arrivalsPerDay, curve } = solution.market;
  if (
    fit.currency !== solution.currency ||
    fingerprint(fit.demand) !== fingerprint({ arrivalsPerDay, curve })
  )
    return null;
  return { fit, ...(await context.solver.run('fitRevenueRange', fit.fit, solution)) };
}

export async function policyFitRange(
  context: Context,
  solution: Solution,
  fitId: string,
): Promise<FitRange | null> {
  const fit = await loadFit(context, fitId);
  if (!fit) throw notFound(['fitId'], 'fit', fitId);
  return rangeOf(context, fit, solution);
}

export async function ladderFitRange(context: Context, ladder: LadderRow): Promise<FitRange | null> {
  const fit = await findFitBehind(context, ladder.scenarioId, inputsOf(ladder).input.market);
  return fit && rangeOf(context, fit, (await requirePolicy(context, ladder.id)).solution);
}
