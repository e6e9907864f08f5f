/*
 * The upper bound of a real season: the mean, over the factors θ and v, of each market's own bound. With shares
 * q₁ < q₂ < … on the concave hull of R(q) = q × S⁻¹(q), slopes m_i between them, and G the units sold at a demand:
 *
 *     bound(θ, v) = Σ max(0, v × m_i − salvage) × (G(θ A q_i) − G(θ A q_{i−1})).
 *
 * G sums over the sizes, as if each could have a price of its own. Only shoppers who keep their unit bring money, and
 * there is one unit for each of them, so A is the arrivals less the share who would return it.
 */
import { salesByLogDemand } from '../market/size-sales.ts';
import type { RealProblem } from '../problem/problem.ts';
import { sizesWithReturns } from '../problem/real-season.ts';
import { bestPrice, priceRange } from '../rules/best-price.ts';
import { factorSpace, gridPoints, meanOver } from './factor-points.ts';

/** The hull's step in the log of the share, and its most points. */
const HULL = { step: 0.03, points: 1200 };
/** The hull starts at this many buyers a season, where the stock is no limit. */
const FEWEST_BUYERS = 1e-3;
/** Chords lie under the curve that they stand for, by less than this. It keeps the bound a bound. */
const CHORD_ERROR = 2e-4;

interface Hull {
  logShares: number[];
  slopes: number[];
}

function revenueHull({ curve }: RealProblem, least: number, most: number): Hull {
  const span = Math.log(most / least);
  const count = Math.min(HULL.points, Math.ceil(span / HULL.step));
  const onGrid = Array.from({ length: count + 1 }, (_, i) => {
    const share = least * Math.exp((span * i) / count);
    return { share, price: curve.priceAt(Math.min(share, most)) };
  });
  const corners = (curve.corners ?? []).map((price) => ({ share: curve.share(price), price }));
  const hull = [{ share: 0, revenue: 0, slope: Infinity }];
  for (const { share, price } of [...onGrid, ...corners].sort((a, b) => a.share - b.share)) {
    const slopeFromLast = (): number => {
      const last = hull[hull.length - 1];
      return (share * price - last.revenue) / (share - last.share);
    };
    if (share <= hull[hull.length - 1].share || !Number.isFinite(price)) continue;
    while (hull.length > 1 && slopeFromLast() >= hull[hull.length - 1].slope) hull.pop();
    hull.push({ share, revenue: share * price, slope: slopeFromLast() });
  }
  const points = hull.slice(1);
  return { logShares: points.map(({ share }) => Math.log(share)), slopes: points.map(({ slope }) => slope) };
}

/** In minor units, for a curve whose own bound is finite. */
export function realBound(problem: RealProblem): number {
  const { curve, salvage, stock, real } = problem;
  const arrivals = problem.arrivals * (1 - real.returns.share);
  const leftovers = salvage * (stock + real.comingBack);
  const anyPrice = priceRange(0, Number.MAX_SAFE_INTEGER);
  const most = Math.max(curve.share(bestPrice(curve, anyPrice, 0)), Number.EPSILON);
  const clearing = curve.priceAt(Math.min(most, Math.max(1, stock) / arrivals));
  const points = gridPoints(factorSpace(problem, clearing));
  const busiest = Math.max(...points.map(({ traffic }) => traffic));
  const overSalvage = curve.share(bestPrice(curve, anyPrice, salvage)) || most;
  const least = FEWEST_BUYERS * Math.min(overSalvage, 1 / (arrivals * busiest));
  const { logShares, slopes } = revenueHull(problem, Math.max(least, 1e-300), most);
  const salesAt = salesByLogDemand(sizesWithReturns(real));

  const profit = meanOver(points, ({ traffic, willingnessToPay }) => {
    const logArrivals = Math.log(traffic * arrivals);
    let [total, sold] = [0, 0];
    for (let i = 0; i < slopes.length && willingnessToPay * slopes[i] > salvage; i++) {
      const sales = salesAt(logArrivals + logShares[i]);
      total += (willingnessToPay * slopes[i] - salvage) * (sales - sold);
      sold = sales;
    }
    return total;
  });
  return leftovers + profit * (1 + CHORD_ERROR);
}
