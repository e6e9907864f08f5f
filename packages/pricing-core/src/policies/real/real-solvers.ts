import type { PolicyInput, PolicyKind } from '../../input/types.ts';
import type { DemandFactors } from '../../market/belief.ts';
import { type RealProblem, risingPrices, withKnownDemand } from '../../problem/problem.ts';
import { type FactorSpace, factorSpace, meanFactors } from '../../projection/factor-points.ts';
import { playSeasons } from '../../projection/sampled/play-seasons.ts';
import { pacedPolicy, solvePaced } from '../paced/paced.ts';
import type { Plan, Solver } from '../shared/plan.ts';
import { stockPolicy } from '../shared/stock-plan.ts';
import type { Policy } from '../../schedules/policy.ts';
import { bestTable } from './best-table.ts';
import { realFixedPrice, roughFixedPrice, valueOfPrice } from './real-fixed.ts';
import { toSchedule } from './to-schedule.ts';

/** A ladder that the lattice puts this far above one price is better for sure. Closer, both are played. */
const CLEAR_GAIN = 0.02;
/** One price is recommended if it earns this share of the ladder: closer than that, drawn seasons cannot tell. */
const NEAR_ENOUGH = 1 - 0.0005;
/** The largest step times the stock: under this, rising at every sale would not triple the price. */
const SHORT_CLIMB = 1.1;
/** A fall at the next sale must not reward waiting even where demand is this many standard deviations high. */
const BUSY_SCORE = 2;

/** Neither kind falls at a sale, so the slide is the only fall there is. */
function played(problem: RealProblem, policy: Policy): Plan {
  return {
    policy,
    ...playSeasons(problem, policy),
    checkWaiting: () => ({ requiredMonitoringCost: policy.maxFallPerDay, findings: [] }),
  };
}

function fixedPlan(problem: RealProblem, space: FactorSpace, rough: number): Plan {
  const rungs = { units: [problem.stock], prices: [realFixedPrice(problem, space, rough)] };
  return played(problem, stockPolicy(problem, 'FIXED', rungs));
}

/** A dip in a drawn curve, or a climb that takes most of the stock, can leave the search on a lower hill. */
function mayMissTheBest({ curve, prices, stock }: RealProblem): boolean {
  return (curve.corners !== undefined && !curve.regular) || prices.maxStep * stock < SHORT_CLIMB;
}

/** The ladder for the expected demand, as if it were certain and returns came straight back. */
function trustingPlan(problem: RealProblem): Plan {
  const { traffic, willingnessToPay } = meanFactors(problem);
  const expected = withKnownDemand(problem, {
    traffic: traffic * (1 - problem.real.returns.share),
    willingnessToPay,
  });
  return played(problem, solvePaced({ ...expected, real: null }).policy);
}

/** The better of the paced ladder and one price, which wins if it earns `share` of the ladder. */
function pacedOrFixed(problem: RealProblem, share: number): Plan {
  const { prices, monitoringCost, salvage } = problem;
  const { price, space } = roughFixedPrice(problem);
  // A fall of a whole step would reward whoever waits for it.
  const slide = prices.stepped ? 0 : monitoringCost;
  const open = slide > 0 ? problem : { ...problem, prices: risingPrices(problem) };
  const onePrice = prices.maxRungs === 1 || open.prices.lowest === open.prices.highest || price <= salvage;
  const found = onePrice ? null : bestTable(open, space, price, slide);
  if (!found || !(found.course.value > 0)) return fixedPlan(problem, space, price);

  let paced = played(problem, pacedPolicy(problem, toSchedule(found), slide));
  if (mayMissTheBest(problem)) {
    const trusting = trustingPlan(problem);
    if (trusting.expectedRevenue > paced.expectedRevenue) paced = trusting;
  }
  const clearlyBetter =
    found.course.value > (1 + CLEAR_GAIN) * valueOfPrice(problem, found.model.lattice, price);
  if (clearlyBetter && !mayMissTheBest(problem)) return paced;
  const fixed = fixedPlan(problem, space, price);
  return fixed.expectedRevenue >= share * paced.expectedRevenue ? fixed : paced;
}

/**
 * Solves a season with doubt, returns or sizes. Three kinds are optimised for them. The others take the prices that
 * `plainSolver` gives for the expected demand, and are only projected under them.
 */
export function solveReal(
  problem: RealProblem,
  kind: PolicyKind,
  input: PolicyInput,
  plainSolver: Solver,
): Plan {
  if (kind === 'RECOMMENDED') return pacedOrFixed(problem, NEAR_ENOUGH);
  if (kind === 'PACED_LADDER') {
    const plan = pacedOrFixed(problem, 1);
    return { ...plan, policy: { ...plan.policy, kind } };
  }
  if (kind === 'FIXED') {
    const { price, space } = roughFixedPrice(problem);
    return fixedPlan(problem, space, price);
  }
  const solveAt = (factors: DemandFactors): Plan =>
    plainSolver({ ...withKnownDemand(problem, factors), real: null }, input);
  const expected = solveAt(meanFactors(problem));
  const { policy } = expected;
  // Own rungs do not depend on demand, but whether their falls reward waiting does.
  const busy = factorSpace(problem, policy.openingPrice).at(BUSY_SCORE, 0);
  const { checkWaiting } = kind === 'CUSTOM_LADDER' ? solveAt(busy) : expected;
  return { policy, ...playSeasons(problem, policy), checkWaiting };
}
