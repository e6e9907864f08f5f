import type { Solution } from '../solve/solve.ts';
import { sharedOptions } from './compare.ts';
import { parseSimulationInput, SIMULATION_LIMITS, type SimulationInput } from './input.ts';
import { simulate, type SimulationOptions } from './simulate.ts';

/** How a challenger stands against a benchmark as more shoppers look ahead. */
export interface BreakEven {
  /** The lowest strategic share at which the two earn the same. Null where one leads throughout. */
  strategicShare: number | null;
  /** Whether the challenger earns more when nobody waits. */
  leadsWithoutWaiting: boolean;
  /** In a merchandiser's words. */
  message: string;
  /** Expected revenues at evenly spaced shares. */
  points: { strategicShare: number; revenue: number; benchmarkRevenue: number }[];
}

type Point = BreakEven['points'][number];

const SHARES = [0, 0.25, 0.5, 0.75, 1];
const REFINEMENTS = 3;

const leadAt = (point: Point) => point.revenue - point.benchmarkRevenue;

/** False position between two shares on opposite sides. A few steps reach the simulation's own noise. */
function crossing(low: Point, high: Point, pointAt: (share: number) => Point): number {
  const between = () =>
    low.strategicShare +
    ((high.strategicShare - low.strategicShare) * leadAt(low)) / (leadAt(low) - leadAt(high));
  for (let step = 0; step < REFINEMENTS; step++) {
    const point = pointAt(between());
    if (leadAt(point) > 0 === leadAt(low) > 0) low = point;
    else high = point;
  }
  return between();
}

function describe(share: number | null, leads: boolean): string {
  if (share === null) {
    return `This plan earns ${leads ? 'more' : 'no more'} than the benchmark, however many shoppers are ready to wait.`;
  }
  const percent = `${(100 * share).toFixed(share < 0.1 ? 1 : 0)}%`;
  return leads
    ? `This plan earns more than the benchmark while fewer than about ${percent} of shoppers are ready to wait.`
    : `This plan earns more than the benchmark once about ${percent} of shoppers are ready to wait.`;
}

/**
 * Finds the strategic share at which a challenger, such as a markdown calendar, earns the same as a benchmark for the same
 * market. The input's own share is ignored. Each revenue is the exact projection plus the simulated change that
 * waiting makes on the same shoppers, which cancels most of the noise.
 */
export function breakEven(
  challenger: Solution,
  benchmark: Solution,
  input: SimulationInput,
  { maxWork = SIMULATION_LIMITS.work }: Pick<SimulationOptions, 'maxWork'> = {},
): BreakEven {
  const parsed = parseSimulationInput(input);
  const withShare = (strategicShare: number) => ({
    ...parsed,
    customers: { ...parsed.customers, strategicShare },
  });
  // Work grows with the strategic share, and the shares tried average a half: each counts as half a run at 1.
  const options = sharedOptions(
    [challenger, benchmark],
    withShare(1),
    maxWork / ((SHARES.length + REFINEMENTS) / 2),
  );

  const revenueOf = (solution: Solution) => {
    const { expectedRevenue } = solution.projection;
    const run = (share: number) => simulate(solution, withShare(share), options);
    const everyone = run(1);
    if (everyone.meanWaiters === 0) return () => expectedRevenue;
    const luck = run(0).meanRevenue - expectedRevenue;
    return (share: number) =>
      share === 0 ? expectedRevenue : Math.max((share === 1 ? everyone : run(share)).meanRevenue - luck, 0);
  };
  const [ours, theirs] = [revenueOf(challenger), revenueOf(benchmark)];
  const pointAt = (share: number) => ({
    strategicShare: share,
    revenue: ours(share),
    benchmarkRevenue: theirs(share),
  });

  const points = SHARES.map(pointAt);
  const leadsWithoutWaiting = leadAt(points[0]) > 0;
  const turn = points.findIndex((point) => leadAt(point) > 0 !== leadsWithoutWaiting);
  const strategicShare = turn < 0 ? null : crossing(points[turn - 1], points[turn], pointAt);
  return {
    strategicShare,
    leadsWithoutWaiting,
    message: describe(strategicShare, leadsWithoutWaiting),
    points,
  };
}
