import {
  type FitWarning,
  type ParsedInput,
  planWarnings,
  restsOnFit,
  type Solution,
} from '@rungs/pricing-core/internal';
import { requirePolicy } from '../planning/ladders/load-ladders.ts';
import type { Policy } from '../planning/ladders/policy-types.ts';
import { inputsOf, type LadderRow } from '../planning/scenarios/ladder-inputs.ts';
import { notFound } from '../server/errors/refusal.ts';
import type { Context } from '../server/runtime/context.ts';
import type { FitRange } from './chart-types.ts';
import { findFitBehind, loadFit, type StoredFit } from './load-fits.ts';

async function rangeOf(
  context: Context,
  fit: StoredFit,
  solution: Solution,
  input: ParsedInput,
): Promise<FitRange | null> {
  if (fit.currency !== solution.currency || !restsOnFit(solution.market, fit.fit)) return null;
  return { fit, ...(await context.solver.run('fitRevenueRange', fit.fit, solution, input)) };
}

export async function policyFitRange(
  context: Context,
  { input, solution }: Policy,
  fitId: string,
): Promise<FitRange | null> {
  const fit = await loadFit(context, fitId);
  if (!fit) throw notFound(['fitId'], 'fit', fitId);
  return rangeOf(context, fit, solution, input);
}

export async function ladderFitRange(context: Context, ladder: LadderRow): Promise<FitRange | null> {
  const { input } = inputsOf(ladder);
  const fit = await findFitBehind(context, ladder.scenarioId, input.market);
  return fit && rangeOf(context, fit, (await requirePolicy(context, ladder.id)).solution, input);
}

/** Empty for a ladder that rests on no fit. */
export async function forecastWarningsOf(context: Context, ladder: LadderRow): Promise<FitWarning[]> {
  const { input } = inputsOf(ladder);
  const fit = await findFitBehind(context, ladder.scenarioId, input.market);
  return fit ? planWarnings(fit.fit, (await requirePolicy(context, ladder.id)).solution, input) : [];
}
