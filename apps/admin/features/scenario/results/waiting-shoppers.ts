import type { graphql } from '../../../lib/api/graphql.ts';
import { useUrlParam } from '../../../lib/url-state.ts';
import type { EvaluateInput, PolicyInput } from '../api/operations.ts';

const USUAL_PERCENT = 40;
const SEED = 1;

/** The share of shoppers who are ready to wait, from `?waiting=` in percent. */
export function useWaitingShare(): number {
  const percent = Number(useUrlParam('waiting') ?? NaN);
  return (percent >= 0 && percent <= 100 ? percent : USUAL_PERCENT) / 100;
}

/** A large stock varies little from season to season and is slow to play, so it gets fewer runs. */
export function simulationFor(
  { market }: EvaluateInput,
  strategicShare: number,
): ReturnType<typeof graphql.scalar<'SimulationInput'>> {
  const runs = Math.round(Math.min(1000, Math.max(20, 60_000 / (market.stock + 1))));
  return { runs, seed: SEED, customers: { strategicShare, monitoringCost: market.monitoringCost } };
}

export function comparisonOf(
  input: EvaluateInput,
  policies: PolicyInput[],
  strategicShare: number,
): ReturnType<typeof graphql.scalar<'PolicyComparisonInput'>> {
  const { policy, ...market } = input;
  return { ...market, policies, simulation: simulationFor(input, strategicShare) };
}
