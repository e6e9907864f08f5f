import type { graphql } from '../../../lib/api/graphql.ts';
import { useUrlParam } from '../../../lib/url-state.ts';
import type { EvaluateInput, PolicyInput } from '../api/operations.ts';

const USUAL_PERCENT = 40;
const SEED = 1;
const RUNS = { fewest: 20, underDoubt: 200, most: 1000 };
/** The stock times the runs: about a second's work for a whole comparison. */
const UNITS_PLAYED = 60_000;

/** The share of shoppers who are ready to wait, from `?waiting=` in percent. */
export function useWaitingShare(): number {
  const percent = Number(useUrlParam('waiting') ?? NaN);
  return (percent >= 0 && percent <= 100 ? percent : USUAL_PERCENT) / 100;
}

/** A large stock is slow to play and, unless demand is in doubt, varies little between seasons. It gets fewer runs. */
export function simulationFor(
  { market }: EvaluateInput,
  strategicShare: number,
): ReturnType<typeof graphql.scalar<'SimulationInput'>> {
  const affordable = (units: number): number => Math.max(RUNS.fewest, units / (market.stock + 1));
  const doubtful = market.uncertainty ? Math.min(RUNS.underDoubt, affordable(10 * UNITS_PLAYED)) : 0;
  const runs = Math.round(Math.min(RUNS.most, Math.max(doubtful, affordable(UNITS_PLAYED))));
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
