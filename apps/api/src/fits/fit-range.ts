import type { Solution } from '@rungs/pricing-core';
import { inputsOf, type LadderRow } from '../ladders/ladder-inputs.ts';
import { requirePolicy } from '../ladders/load-ladders.ts';
import type { Context } from '../server/context.ts';
import { fingerprint } from '../server/json.ts';
import { notFound } from '../server/refusal.ts';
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
