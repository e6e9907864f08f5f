import { type Atoms, expectation } from '../numerics/poisson.ts';
import type { Problem } from '../problem/problem.ts';
import { type StockRungs, tallyOf } from '../schedules/stock-rungs.ts';
import { EXACT_STOCK } from '../validation/limits.ts';
import { bandOf, mapAtoms, quantileTable, standardDeviation } from './distribution.ts';
import { salesDistribution } from './sales-distribution.ts';
import { type Outcome, pathDays } from './types.ts';

/** Bounds the cost of each point of a path at a large stock. Only thousands of rungs reach it. */
const PATH_WORK = 2e6;

/** Projects a ladder that depends on stock alone. Revenue is then a function of the units sold. */
export function stockOutcome(
  problem: Problem,
  rungs: StockRungs,
): { expectedRevenue: number; project: () => Outcome } {
  const { stock, salvage, clock } = problem;
  const approximate = stock > EXACT_STOCK;
  const shares = rungs.prices.map((price) => problem.curve.share(price));
  const { takings, rungAfter } = tallyOf(rungs);
  const soldAfter = (arrivals: number, maxWork = Infinity): Atoms =>
    salesDistribution(
      rungs.units.map((units, i) => ({ units, rate: arrivals * shares[i] })),
      approximate,
      maxWork,
    );

  const sold = soldAfter(problem.arrivals);
  const revenue = mapAtoms(sold, (count) => takings(count) + salvage * (stock - count));
  const expectedRevenue = expectation(revenue);

  const project = (): Outcome => ({
    expectedRevenue,
    revenueStdDev: standardDeviation(revenue),
    quantiles: quantileTable(revenue),
    expectedUnits: expectation(sold),
    sellOutProbability: expectation(sold, (count) => Number(count === stock)),
    approximate,
    path: pathDays(problem).map((day) => {
      const arrivals = clock.arrivalsBy(day) - clock.arrivalsBy(problem.startDay);
      const soFar = day === problem.days ? sold : soldAfter(arrivals, approximate ? PATH_WORK : Infinity);
      return {
        day,
        stock: bandOf(mapAtoms(soFar, (count) => stock - count)),
        price: bandOf(mapAtoms(soFar, (count) => rungs.prices[rungAfter(count)])),
        revenue: bandOf(mapAtoms(soFar, takings)),
      };
    }),
  });
  return { expectedRevenue, project };
}
