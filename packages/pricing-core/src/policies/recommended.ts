import type { PolicyKind } from '../input/types.ts';
import type { Problem } from '../problem/problem.ts';
import { upperBound } from '../projection/upper-bound.ts';
import { bestPrice, priceRange } from '../rules/best-price.ts';
import { terrainOf } from './paced/terrain.ts';
import type { Plan } from './shared/plan.ts';

/** A simpler kind wins if it earns this share of the best. */
const NEAR_ENOUGH = 1 - 0.0005;
/** Off rugged terrain a stock ladder trails the paced one, and by more than that once the paced one gains this much. */
const CLEAR_GAIN = 0.0015;

/**
 * From simple to elaborate. GUARANTEED and DISCOUNTED are left out because they cannot win: each is a ladder
 * that STOCK_LADDER could have chosen, or with drift one that PACED_LADDER could.
 */
const CANDIDATES = ['FIXED', 'STOCK_LADDER', 'PACED_LADDER', 'MYOPIC_OPTIMAL'] as const;

/** The closing fall is only estimated, so the myopic policy is tried from well under it. */
const SHARE_OF_CLOSING_FALL = 0.1;

/** As the season ends, the myopic price of a last unit falls about as fast as that unit's expected profit. */
function myopicMayBeRobust({ curve, prices, salvage, clock, monitoringCost }: Problem): boolean {
  const price = bestPrice(curve, prices, salvage);
  const closingRate = clock.slices.findLast(({ rate }) => rate > 0)?.rate ?? 0;
  return (
    !prices.stepped &&
    monitoringCost > SHARE_OF_CLOSING_FALL * closingRate * curve.share(price) * (price - salvage)
  );
}

/** The robust plan that earns most, or a simpler one that is near enough. */
export function recommend(problem: Problem, solveAs: (kind: PolicyKind) => Plan): Plan {
  const { lowest, highest, maxRungs } = problem.prices;
  if (maxRungs === 1 || lowest === highest) return solveAs('FIXED');
  const ceiling = upperBound(problem, priceRange(lowest, highest)) ?? Infinity;
  const plans: Plan[] = [];
  const choice = (): Plan => {
    const most = Math.max(...plans.map(({ expectedRevenue }) => expectedRevenue));
    return plans.find(({ expectedRevenue }) => expectedRevenue >= NEAR_ENOUGH * most) ?? plans[0];
  };

  let paced: Plan | undefined;
  const pacedPlan = (): Plan => (paced ??= solveAs('PACED_LADDER'));
  const stockLadderMayWin = (): boolean => {
    if (terrainOf(problem) === 'rugged') return true;
    const gain = pacedPlan().expectedRevenue / plans[0].expectedRevenue;
    return gain > 1 / NEAR_ENOUGH && gain <= 1 + CLEAR_GAIN;
  };

  for (const kind of CANDIDATES) {
    if (kind === 'STOCK_LADDER' && !stockLadderMayWin()) continue;
    if (kind === 'MYOPIC_OPTIMAL' && !myopicMayBeRobust(problem)) continue;
    const plan = kind === 'PACED_LADDER' ? pacedPlan() : solveAs(kind);
    const robust = plan.policy.openingPrice >= problem.floor && plan.checkWaiting().findings.length === 0;
    if (robust || kind === 'FIXED') plans.push(plan);
    // No later kind can earn enough more to matter.
    if (choice().expectedRevenue >= NEAR_ENOUGH * ceiling) break;
  }
  return choice();
}
