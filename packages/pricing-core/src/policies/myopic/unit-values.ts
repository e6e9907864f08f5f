/*
 * Gallego and van Ryzin's equation, for x units and t arrivals still to come:
 *
 *     ∂V(x, t)/∂t = max over p of S(p) × (p − salvage − (V(x, t) − V(x−1, t))),      V(0, t) = V(x, 0) = 0.
 */
import type { Problem } from '../../problem/problem.ts';

/** Prices in ascending order, each of which is the best for some value of a unit, with their shares. */
interface Hull {
  margins: number[];
  shares: number[];
}

/** The gap between the hull's prices, in the log of the share who buy. It costs about 1e-5 of the value. */
const HULL_GAP = 0.01;
/** The hull ends at a price with this many buyers a season, and spans at least this ratio of shares. */
const [BUYERS_AT_TOP, LEAST_SPAN] = [1e-3, 100];
const STEPS_PER_KNOT = 3;
/** Stock levels are solved one by one up to the inverse of this, and then this far apart. */
const STOCK_SPACING = 0.005;

function revenueHull({ curve, salvage, arrivals, prices }: Problem, lowest: number): Hull {
  const hull: Hull = { margins: [], shares: [] };
  const { margins, shares } = hull;
  const slopeTo = (i: number, margin: number, share: number): number =>
    (shares[i] * margins[i] - share * margin) / (shares[i] - share);
  const leastShare = Math.min(BUYERS_AT_TOP / arrivals, curve.share(lowest) / LEAST_SPAN);
  let price = lowest;
  for (let aim = curve.share(lowest); aim > leastShare; aim *= Math.exp(-HULL_GAP)) {
    const [margin, share] = [price - salvage, curve.share(price)];
    price = Math.min(prices.highest, curve.priceAt(aim * Math.exp(-HULL_GAP)));
    if (share === 0 || share >= (shares.at(-1) ?? Infinity)) continue;
    for (let last = shares.length - 1; last > 0; last--) {
      if (slopeTo(last, margin, share) > slopeTo(last - 1, margin, share)) break;
      margins.pop();
      shares.pop();
    }
    margins.push(margin);
    shares.push(share);
  }
  return hull;
}

function stockNodes(stockKnots: number[]): number[] {
  const nodes = [0];
  for (const knot of stockKnots) {
    for (let stock = nodes[nodes.length - 1]; stock < knot;) {
      stock = Math.min(knot, stock + Math.max(1, Math.floor(stock * STOCK_SPACING)));
      nodes.push(stock);
    }
  }
  return nodes;
}

/**
 * Solves value[x] = base[x] + arrivals × max over prices of share × (margin − what the xth unit adds). Each
 * level needs only the one under it, so this implicit step is one sweep, and is stable however long it is.
 */
function implicitStep(
  values: Float64Array,
  nodes: number[],
  arrivals: number,
  { margins, shares }: Hull,
): void {
  let best = shares.length - 1;
  for (let node = 1; node < nodes.length; node++) {
    const perUnit = 1 / (nodes[node] - nodes[node - 1]);
    const [base, below] = [values[node], values[node - 1] * perUnit];
    const valueAt = (i: number): number =>
      (base + arrivals * shares[i] * (margins[i] + below)) / (1 + arrivals * shares[i] * perUnit);
    let value = valueAt(best);
    for (let next; best > 0 && (next = valueAt(best - 1)) >= value; best--) value = next;
    for (let next; best + 1 < shares.length && (next = valueAt(best + 1)) > value; best++) value = next;
    values[node] = value;
  }
}

/**
 * Integrates back from the season's end by the second-order backward
 * difference formula. Gives what one more unit adds at each knot, and the value of the whole stock, both over salvage.
 */
export function unitValues(
  problem: Problem,
  { lowest, trafficKnots, stockKnots }: { lowest: number; trafficKnots: number[]; stockKnots: number[] },
): { perUnit: number[][]; total: number } {
  const hull = revenueHull(problem, lowest);
  const nodes = stockNodes(stockKnots);
  const knotNodes = stockKnots.map((knot) => nodes.indexOf(knot));
  let now = new Float64Array(nodes.length);
  let before = new Float64Array(nodes.length);
  let lastWidth = Infinity;
  const perUnit = [stockKnots.map(() => 0)];
  for (let knot = 1; knot < trafficKnots.length; knot++) {
    const width = (trafficKnots[knot] - trafficKnots[knot - 1]) / STEPS_PER_KNOT;
    for (let step = 1; step <= STEPS_PER_KNOT; step++) {
      const ratio = width / lastWidth;
      const carried = ratio ** 2 / (1 + 2 * ratio);
      for (let i = 1; i < nodes.length; i++) before[i] = now[i] + carried * (now[i] - before[i]);
      const arrivals = (width * Math.exp(trafficKnots[knot - 1] + step * width)) / hull.shares[0];
      implicitStep(before, nodes, (arrivals * (1 + ratio)) / (1 + 2 * ratio), hull);
      [now, before, lastWidth] = [before, now, width];
    }
    const values = now;
    perUnit.push(knotNodes.map((i) => Math.max(0, values[i] - values[i - 1]) / (nodes[i] - nodes[i - 1])));
  }
  return { perUnit, total: now[nodes.length - 1] };
}
