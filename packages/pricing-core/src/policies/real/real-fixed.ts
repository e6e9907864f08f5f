/*
 * One price for a real season. With G the units that the sizes sell at a demand, and r the share that come back:
 *
 *     max over allowed p of (p − salvage) × E[ G((1 − r) × θ × arrivals × S(p / v)) ].
 *
 * That is exact without returns. With them it takes each unit to be back at once, so the price is then moved to the
 * best on a lattice that follows the returns in time.
 */
import { salesByLogDemand } from '../../market/size-sales.ts';
import { maximize } from '../../numerics/maximize.ts';
import { openingPrices, type RealProblem } from '../../problem/problem.ts';
import { sizesWithReturns } from '../../problem/real-season.ts';
import { factorSpace, type FactorSpace, meanOver, spreadPoints } from '../../projection/factor-points.ts';
import { bestPrice } from '../../rules/best-price.ts';
import { effortFor } from './effort.ts';
import { forward } from './forward.ts';
import { buildLattice, type Lattice } from './lattice.ts';
import { buildModel } from './model.ts';
import { ascending } from './place-levels.ts';

const FACTORS = 144;
/** The scan starts at the share of everyone, and goes down by this factor until a season has that few buyers. */
const SCAN = { factor: 2, fewestBuyers: 0.01, evenSteps: 12 };
/** Late returns leave fewer units to sell, which raises the price by no more than this ratio of shares. */
const LEAST_SHARE_FOR_RETURNS = 0.5;

/** The allowed price with the highest `profit`, which must have one peak between any two of the ascending `marks`. */
function bestAmong(
  problem: RealProblem,
  marks: number[],
  profit: (price: number) => number,
  tolerance: number,
): number {
  const prices = openingPrices(problem);
  const best = (candidates: number[]): number => {
    const profits = candidates.map(profit);
    return profits.indexOf(Math.max(...profits));
  };
  const at = best(marks);
  const [from, to] = [marks[Math.max(0, at - 1)], marks.at(at + 1) ?? marks[at]];
  const priceAt = (part: number): number => from * (to / from) ** part;
  const peak = priceAt(maximize((part) => profit(priceAt(part)), { from: 0, to: 1, step: 0.25, tolerance }));
  const nearest = ascending(
    [peak, marks[at]].flatMap((price) => [prices.atOrBelow(price), prices.atOrAbove(price)]),
  );
  const price = nearest[best(nearest)];
  // Where nothing sells at any price they all tie, and the lowest would be a giveaway if something did.
  return profit(price) > 0 ? price : bestPrice(problem.curve, prices, problem.salvage);
}

/** The best single price if returns came back at once, and the doubt as it bears on sales at that price. */
export function roughFixedPrice(problem: RealProblem): { price: number; space: FactorSpace } {
  const { curve, arrivals, salvage, stock, real } = problem;
  const prices = openingPrices(problem);
  const keepers = arrivals * (1 - real.returns.share);
  const points = spreadPoints(
    factorSpace(problem, curve.priceAt(Math.min(curve.share(0) / 2, stock / keepers))),
    FACTORS,
  );
  const salesAt = salesByLogDemand(sizesWithReturns(real));
  const profit = (price: number): number =>
    (price - salvage) *
    meanOver(points, ({ traffic, willingnessToPay }) =>
      salesAt(Math.log(traffic * keepers * curve.share(price / willingnessToPay))),
    );

  const values = points.map(({ willingnessToPay }) => willingnessToPay);
  const busiest = keepers * Math.max(1, ...points.map(({ traffic }) => traffic));
  const least = Math.min(SCAN.fewestBuyers / busiest, curve.share(salvage) * SCAN.fewestBuyers);
  const scan = [...(curve.corners ?? []), ...curve.peaks(salvage)];
  for (let share = curve.share(0) * 0.99; share > Math.max(least, 1e-100); share /= SCAN.factor)
    scan.push(curve.priceAt(share));
  const within = (price: number): number =>
    Math.min(prices.highest, Math.max(prices.atOrAbove(salvage), price));
  const [low, high] = [
    within(Math.min(...scan) * Math.min(...values)),
    within(Math.max(...scan) * Math.max(...values)),
  ];
  const even = Array.from({ length: SCAN.evenSteps + 1 }, (_, i) =>
    within(low * (high / low) ** (i / SCAN.evenSteps)),
  );
  const price = bestAmong(problem, ascending([...scan.map(within), ...even]), profit, 1e-4);
  return { price, space: factorSpace(problem, price) };
}

/** What one price earns over salvage on a lattice. */
export function valueOfPrice(problem: RealProblem, lattice: Lattice, price: number): number {
  const thresholds = lattice.periods.map(() => new Float64Array(1));
  return forward(buildModel(problem, lattice, [price], 0), { levels: [price], elapsed: [], thresholds })
    .value;
}

/** The best single price within the rules, from the rough one. */
export function realFixedPrice(problem: RealProblem, space: FactorSpace, rough: number): number {
  const { curve, real } = problem;
  if (real.returns.share === 0) return rough;
  const prices = openingPrices(problem);
  const values = space.at(0, 0).willingnessToPay;
  const share = curve.share(rough / values);
  const priceAt = (factor: number): number =>
    values * curve.priceAt(Math.min(curve.share(0), share * factor));
  const marks = [priceAt(1 / (1 - real.returns.share)), rough, priceAt(LEAST_SHARE_FOR_RETURNS)]
    .filter(Number.isFinite)
    .map((price) => Math.min(prices.highest, Math.max(prices.lowest, price)));
  const lattice = buildLattice(problem, space, effortFor(problem, space).finish, Math.min(...marks));
  return bestAmong(problem, ascending(marks), (price) => valueOfPrice(problem, lattice, price), 0.02);
}
