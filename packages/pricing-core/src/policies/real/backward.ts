/*
 * For each factor k, with x units left and period i sold at the level l:
 *
 *     W_i(k, l, x) = E[ (margin_l + credit_i(k)) × sold + V_{i+1}(k, l less its slide, x − sold + returned) ]
 *     V_i(k, l, x) = W_i(k, max(l, rung_i(x)), x).
 *
 * The seller cannot see k, so one rung must serve every factor and every last price. With P_i the chances from the
 * forward pass, taking the rung from l − 1 up to l gains
 *
 *     gain_i(l, x) = Σ_k Σ_{m < l} P_i(k, m, x) × (W_i(k, l, x) − W_i(k, l − 1, x)),
 *
 * and each period's thresholds are set where that turns positive. `credit` is what a sale's chance of coming back
 * in time to be sold again is worth.
 */
import { chooseThresholds, type Gains } from './choose-thresholds.ts';
import type { Course } from './forward.ts';
import { type Model, netMargin } from './model.ts';
import { fillReached, type Table } from './table.ts';

/** Every season counts this much at the levels under its own too, so that rungs which nobody is under still make sense. */
const STRAY_WEIGHT = 1e-3;
/** A node that is less likely than this borrows the belief of the nearest one with more stock. */
const UNREACHED = 1e-9;

/** W for one factor and level, from the values `after` the period. */
function expectOverSales(
  { moves }: Model,
  into: Float64Array,
  at: number,
  after: Float64Array,
  from: number,
  margin: number,
): void {
  const { fewNode, fewAlong, manyNode, manyAlong, manyChance, sold } = moves;
  for (let node = 0; node < sold.length; node++) {
    const [f, m] = [from + fewNode[node], from + manyNode[node]];
    const few = after[f] + fewAlong[node] * (after[f + 1] - after[f]);
    const many = after[m] + manyAlong[node] * (after[m + 1] - after[m]);
    into[at + node] = margin * sold[node] + few + manyChance[node] * (many - few);
  }
}

function gainsOf({ lattice, levels }: Model, selling: Float64Array, chances: Float32Array): Gains {
  const nodes = lattice.stocks.length;
  const block = levels.length * nodes;
  const byFactor = new Float64Array(lattice.factors.length * nodes);
  const byNode = new Float64Array(nodes);
  lattice.factors.forEach(({ weight }, factor) => {
    for (let cell = factor * block, end = cell + block; cell < end; cell += nodes) {
      for (let node = 0; node < nodes; node++) byFactor[factor * nodes + node] += chances[cell + node];
    }
    for (let node = 0; node < nodes; node++) byNode[node] += weight * byFactor[factor * nodes + node];
  });

  const [gain, weights] = [new Float64Array(block), new Float64Array(block)];
  let source = Math.max(
    0,
    byNode.findLastIndex((chance) => chance > UNREACHED),
  );
  for (let node = nodes - 1; node >= 0; node--) {
    if (byNode[node] > UNREACHED) source = node;
    const scale = source === node ? 1 : UNREACHED / Math.max(UNREACHED, byNode[source]);
    for (let factor = 0; factor < lattice.factors.length; factor++) {
      if (byFactor[factor * nodes + source] === 0) continue;
      const weight = scale * lattice.factors[factor].weight;
      let under = weight * STRAY_WEIGHT * byFactor[factor * nodes + source];
      for (let cell = nodes + node, at = factor * block + node; cell < block; cell += nodes, at += nodes) {
        under += weight * chances[at - node + source];
        gain[cell] += under * (selling[at + nodes] - selling[at]);
        weights[cell] += under;
      }
    }
  }
  return { gain, weights };
}

/** V from W. */
function applyRungs(into: Float64Array, selling: Float64Array, reached: Float64Array, nodes: number): void {
  const block = reached.length - nodes;
  for (let base = 0; base < into.length; base += block) {
    for (let node = 0; node < nodes; node++) {
      let rise = 0;
      for (let cell = block - nodes + node; cell >= nodes; cell -= nodes) {
        into[base + cell] = selling[base + cell] + rise;
        rise += reached[cell] * (selling[base + cell] - selling[base + cell - nodes]);
      }
      into[base + node] = selling[base + node] + rise;
    }
  }
}

/** What one more unit on hand adds for one factor, on average over its seasons. */
function unitValue(
  { lattice, levels }: Model,
  values: Float64Array,
  chances: Float32Array,
  factor: number,
): number {
  const { stocks } = lattice;
  const nodes = stocks.length;
  let sum = 0;
  for (let level = 0, at = factor * levels.length * nodes; level < levels.length; level++, at += nodes) {
    for (let node = 0; node < nodes; node++) {
      if (chances[at + node] === 0) continue;
      const under = Math.min(node, nodes - 2);
      sum +=
        (chances[at + node] * (values[at + under + 1] - values[at + under])) /
        (stocks[under + 1] - stocks[under]);
    }
  }
  return sum;
}

/** The best table against the seasons of `course`, from the last period back. */
export function backward(model: Model, course: Course): Table {
  const { problem, lattice, levels, demand, slidTo, moves } = model;
  const { factors, periods } = lattice;
  const nodes = lattice.stocks.length;
  const block = levels.length * nodes;
  const [values, selling] = [
    new Float64Array(factors.length * block),
    new Float64Array(factors.length * block),
  ];
  const [reached, blend] = [new Float64Array(block + nodes), new Float64Array(nodes)];
  const awayValue = new Float64Array(factors.length);
  const thresholds: Float64Array[] = [];

  for (let period = periods.length - 1; period >= 0; period--) {
    const { arrivals, netShare, awayShare, backShare } = periods[period];
    for (let factor = 0; factor < factors.length; factor++) {
      for (let level = 0; level < levels.length; level++) {
        moves.fill(
          demand[factor][level] * arrivals * netShare,
          course.restocks[period][factor],
          0,
          nodes - 1,
        );
        const margin = netMargin(model, period, level) + awayShare * awayValue[factor];
        const { level: under, along } = slidTo[period][level];
        const [at, from] = [factor * block + level * nodes, factor * block + under * nodes];
        if (along === 0) expectOverSales(model, selling, at, values, from, margin);
        else {
          for (let node = 0; node < nodes; node++) {
            blend[node] = values[from + node] + along * (values[from + nodes + node] - values[from + node]);
          }
          expectOverSales(model, selling, at, blend, 0, margin);
        }
      }
    }
    const chances = course.chances[period];
    thresholds[period] = chooseThresholds(model, gainsOf(model, selling, chances), thresholds.at(period + 1));
    fillReached(reached, thresholds[period], lattice);
    applyRungs(values, selling, reached, nodes);
    if (problem.real.returns.share === 0) continue;
    factors.forEach((_, factor) => {
      awayValue[factor] += backShare * (unitValue(model, values, chances, factor) - awayValue[factor]);
    });
  }
  return { levels, elapsed: periods.map(({ elapsed }) => elapsed), thresholds };
}
