import { clamp } from '../../numerics/search.ts';
import type { Model } from './model.ts';

/** By level and node: what taking the rung up to that level gains, and the chance of the seasons that it concerns. */
export interface Gains {
  gain: Float64Array;
  weights: Float64Array;
}

/** A rise must gain more than this part of the price, or flat values would step up at random. */
const TIE = 1e-9;

/** The rung at each node that gains most in all, never falling as stock sells (Viterbi's algorithm). */
function bestRungs({ levels, lattice }: Model, { gain, weights }: Gains): Int32Array {
  const [count, nodes] = [levels.length, lattice.stocks.length];
  const cameFrom = new Uint8Array(count * nodes);
  const scores = new Float64Array(count);
  for (let node = nodes - 1; node > 0; node--) {
    let [best, most, gained] = [0, -Infinity, 0];
    for (let level = 0, cell = node; level < count; level++, cell += nodes) {
      if (scores[level] > most) [best, most] = [level, scores[level]];
      gained += gain[cell] - TIE * levels[level] * weights[cell];
      cameFrom[cell] = best;
      scores[level] = most + gained;
    }
    // Scores are kept near 0, so that the tiny gains of unlikely nodes are not lost in rounding.
    let top = -Infinity;
    for (let level = 0; level < count; level++) top = Math.max(top, scores[level]);
    for (let level = 0; level < count; level++) scores[level] -= top;
  }
  const rungs = new Int32Array(nodes).fill(count);
  for (let node = 1, level = scores.indexOf(0); node < nodes; level = cameFrom[level * nodes + node++])
    rungs[node] = level;
  return rungs;
}

/** Moves the thresholds from level `first` on as little as it can, so that each rise has the sales it needs. */
function spaceOut({ problem, levels }: Model, row: Float64Array, weights: number[], first: number): void {
  // A level stands for the stepping stones around it, so it is reached midway from the one before.
  const salesFor = (level: number): number => {
    const rise = Math.log(Math.sqrt(levels[level] * levels[level - 1]) / levels[first - 1]);
    return Math.max(1, 0.5 + rise / Math.log1p(problem.prices.maxStep));
  };
  // With the sales added back the thresholds need only descend, and neighbours that do not are pooled.
  const pools: { sum: number; weight: number; count: number }[] = [];
  const meanOf = (pool: (typeof pools)[number]): number => pool.sum / pool.weight;
  for (let level = first; level < levels.length && row[level] >= 1; level++) {
    const pool = { sum: weights[level] * (row[level] + salesFor(level)), weight: weights[level], count: 1 };
    for (let last = pools.at(-1); last && meanOf(last) < meanOf(pool); last = pools.at(-1)) {
      pools.pop();
      pool.sum += last.sum;
      pool.weight += last.weight;
      pool.count += last.count;
    }
    pools.push(pool);
  }
  let level = first;
  for (const pool of pools) {
    const highest = Math.min(meanOf(pool), problem.stock + 0.5);
    for (const end = level + pool.count; level < end; level++)
      row[level] = Math.max(0, highest - salesFor(level));
  }
}

/** One period's thresholds. None is under that of the period after it, so no rung rises with time. */
export function chooseThresholds(model: Model, gains: Gains, later: Float64Array | undefined): Float64Array {
  const { problem, levels, lattice } = model;
  const { stock, floor, prices } = problem;
  const { stocks, gaps } = lattice;
  const nodes = stocks.length;
  const rungs = bestRungs(model, gains);
  const meanGain = (cell: number): number => gains.gain[cell] / gains.weights[cell];
  const row = new Float64Array(levels.length).fill(Infinity);
  const weights = [0];
  for (let level = 1, node = nodes - 1; level < levels.length; level++) {
    while (rungs[node] < level) node--;
    const cell = level * nodes + node;
    let found = node === 0 ? 0 : stocks[node] + 0.5;
    if (node > 0 && node + 1 < nodes) {
      const [ahead, behind] = [meanGain(cell), -meanGain(cell + 1)];
      const along = ahead >= 0 && behind > 0 ? ahead / (ahead + behind) : 0.5;
      found = stocks[node] + clamp(along, 0, 0.999) * (stocks[node + 1] - stocks[node]);
    }
    // What later periods ask of unsold stock must not hold the opening price up.
    row[level] = Math.min(row[level - 1], Math.max(found, Math.min(later?.[level] ?? 0, stock - 0.5)));
    weights.push(gains.weights[cell] / gaps[node] + Number.EPSILON);
  }
  if (prices.maxStep < Infinity) {
    const opens = (level: number): boolean =>
      row[level] >= stock && (floor === 0 || levels[level] <= prices.stepFrom(floor));
    let first = 1;
    while (first < levels.length && opens(first)) first++;
    spaceOut(model, row, weights, first);
  }
  return row;
}
